package org.alidade.controller.program.adjustment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.geodesy.angle.Angles;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Adjust;
import org.alidade.protocol.record.AdjustmentEntry;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.Ellipse;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Residual;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.adjustment.Statistics;

/** Adjusts the job's sights as one network. It needs neither a setup nor the instrument. */
public record AdjustmentProgram(OpenJob job, JobStore store) {
  public Outcome adjust(Adjust command, Transaction transaction) {
    JobNetwork sights = JobNetwork.of(job, store.records());
    Adjustment adjustment = Adjustment.of(sights.network());
    List<String> warnings = new ArrayList<>(sights.warnings());
    warnings.addAll(adjustment.warnings());
    List<AdjustmentEntry> parts = parts(adjustment, warnings);
    List<Long> stored = parts.stream().map(part -> transaction.add(job.header(), part)).toList();
    Outcome outcome = Outcome.stored(stored.get(0), parts.get(0), transaction).warning(warnings);
    if (!command.apply()) {
      return outcome;
    }
    if (!adjustment.suspects().isEmpty() && !command.force()) {
      return outcome.failed(
          "the points were not applied, since an observation is suspect. Correct or withdraw it, or send force");
    }
    for (AdjustmentEntry part : parts) {
      part.points().forEach(point -> transaction.add(job.header(), applied(point, stored.get(0))));
    }
    return outcome;
  }

  private List<AdjustmentEntry> parts(Adjustment adjustment, List<String> warnings) {
    Statistics whole = adjustment.statistics();
    var figures =
        new AdjustmentEntry.Figures(
            whole.observations(),
            whole.degreesOfFreedom(),
            whole.ratio(),
            whole.lowestRatio(),
            whole.highestRatio(),
            adjustment.suspects().size());
    List<AdjustmentEntry.Point> points =
        adjustment.points().stream()
            .filter(point -> point.isAdjusted() && point.plan() != Role.UNUSED)
            .map(point -> point(point, whole.ellipseFactor()))
            .toList();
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

  private static <T> List<T> page(List<T> rows, int page) {
    int from = Math.min(rows.size(), page * AdjustmentEntry.MOST_ROWS);
    return rows.subList(from, Math.min(rows.size(), from + AdjustmentEntry.MOST_ROWS));
  }

  private AdjustmentEntry.Point point(AdjustedPoint point, double toRegion) {
    JobUnits units = job.transcript();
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
        angular ? Angles.toArcseconds(residual.value()) : job.transcript().length(residual.value());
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

  /** It is made from its own name, so that correcting that point's shot marks it as stale. */
  private PointEntry applied(AdjustmentEntry.Point point, long adjustment) {
    String name = point.point();
    String code =
        job.standing()
            .named(Topic.POINT, name, Long.MAX_VALUE)
            .map(record -> record.fields().text("code", ""))
            .orElse("");
    Derivation origin =
        new Derivation.Computed("adjustment", List.of(name), "record " + adjustment);
    return new PointEntry(name, code, point.position(), point.sigma(), 0, null, origin, List.of());
  }
}
