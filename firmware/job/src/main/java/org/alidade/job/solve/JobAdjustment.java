package org.alidade.job.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.alidade.geodesy.angle.Angles;
import org.alidade.job.Job;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.AdjustmentEntry;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Flag;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.Ellipse;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Residual;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.adjustment.Statistics;

/** The least-squares adjustment of a job's sights. */
public final class JobAdjustment implements AdjustedPositions {
  private final Job job;
  private final JobNetwork sights;
  private final Adjustment adjustment;
  private final List<String> warnings;

  private JobAdjustment(Job job, JobNetwork sights, Adjustment adjustment) {
    this.job = job;
    this.sights = sights;
    this.adjustment = adjustment;
    warnings = Stream.concat(sights.warnings().stream(), adjustment.warnings().stream()).toList();
  }

  /** Adjusts all that was stored before the record with this {@code seq}. */
  public static JobAdjustment of(Job job, long before) {
    JobNetwork sights = JobNetwork.of(job, before);
    Adjustment adjustment = Adjustment.of(sights.network());
    for (Residual suspect : adjustment.suspects()) {
      job.records()
          .current(suspect.observation().set())
          .ifPresent(set -> sights.doubts.suspected(set.origin()));
    }
    sights.doubts.spread();
    return new JobAdjustment(job, sights, adjustment);
  }

  /** What the operator must know of it. */
  public List<String> warnings() {
    return warnings;
  }

  /** Whether an observation fails data snooping. */
  public boolean hasSuspects() {
    return !adjustment.suspects().isEmpty();
  }

  @Override
  public List<Placed> positions() {
    Map<String, NetworkPlaces.Place> places = sights.places.byKey();

    List<Placed> positions = new ArrayList<>();
    for (AdjustmentEntry.Point point : points()) {
      NetworkPlaces.Place place = Objects.requireNonNull(places.get(point.point()));
      // A typed benchmark is no point of the job.
      if (!place.records.isEmpty()) {
        positions.add(
            new Placed(
                place.name,
                point.position(),
                point.sigma(),
                List.copyOf(place.records),
                List.copyOf(sights.doubts.of(place))));
      }
    }
    return positions;
  }

  @Override
  public Derivation.Computed derivation(String name, long seq) {
    return Derivation.Computed.adjusted(name, seq);
  }

  @Override
  public boolean isOutdated() {
    return sights.doubts.mentions(Flag.OUTDATED);
  }

  @Override
  public List<AdjustmentEntry> records() {
    Statistics whole = adjustment.statistics();
    var figures =
        new AdjustmentEntry.Figures(
            whole.observations(),
            whole.degreesOfFreedom(),
            whole.ratio(),
            whole.lowestRatio(),
            whole.highestRatio(),
            adjustment.suspects().size());
    List<AdjustmentEntry.Point> points = points();
    List<AdjustmentEntry.Residual> residuals =
        adjustment.residuals().stream()
            .filter(residual -> !Double.isNaN(residual.standardized()))
            .sorted(Comparator.comparingDouble(residual -> -Math.abs(residual.standardized())))
            .map(this::residual)
            .toList();
    int count = 1 + (Math.max(points.size(), residuals.size()) - 1) / AdjustmentEntry.MOST_ROWS;
    List<AdjustmentEntry> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(
          new AdjustmentEntry(
              i + 1, count, figures, page(points, i), page(residuals, i), warnings));
    }
    return parts;
  }

  private List<AdjustmentEntry.Point> points() {
    return adjustment.points().stream()
        .filter(point -> point.isAdjusted() && point.plan() != Role.UNUSED)
        .map(point -> point(point, adjustment.statistics().ellipseFactor()))
        .toList();
  }

  private static <T> List<T> page(List<T> rows, int page) {
    int from = Math.min(rows.size(), page * AdjustmentEntry.MOST_ROWS);
    return rows.subList(from, Math.min(rows.size(), from + AdjustmentEntry.MOST_ROWS));
  }

  private AdjustmentEntry.Point point(AdjustedPoint point, double toRegion) {
    JobUnits units = job.units();
    Ellipse region = point.ellipse().times(toRegion);
    double sigmaHeight = Double.isNaN(point.height()) ? Double.NaN : point.sigmaHeight();
    return new AdjustmentEntry.Point(
        point.name(),
        units.coordinates(point.mark()),
        units.coordinates(point.sigmaEasting(), point.sigmaNorthing(), sigmaHeight),
        units.length(region.major()),
        units.length(region.minor()),
        Math.toDegrees(region.bearing()));
  }

  private AdjustmentEntry.Residual residual(Residual residual) {
    Observation of = residual.observation();
    boolean angular = of.kind().isAngular();
    double value =
        angular ? Angles.toArcseconds(residual.value()) : job.units().length(residual.value());
    return new AdjustmentEntry.Residual(
        of.kind().words(),
        of.from(),
        of.to(),
        of.set(),
        angular,
        value,
        residual.redundancy(),
        residual.standardized());
  }
}
