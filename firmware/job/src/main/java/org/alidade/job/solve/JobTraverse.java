package org.alidade.job.solve;

import static org.alidade.geodesy.angle.Angles.toArcseconds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.record.SetupPoints;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Closure;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.TraverseEntry;
import org.alidade.survey.mark.FoundPosition;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.traverse.AdjustedTraverse;
import org.alidade.survey.traverse.Leg;
import org.alidade.survey.traverse.Traverse;

/** A traverse over stations that have been occupied, closed and adjusted. */
public final class JobTraverse implements AdjustedPositions {
  /** A misclosure passes within this many of its sigmas, or else within the job's tolerance. */
  private static final double SIGMAS = 3;

  private final Job job;
  private final long before;
  private final List<String> stations;
  private final Traverse.Method method;
  private final TraverseRoute route;
  private final AdjustedTraverse result;

  /** Closes it over the records before that {@code seq}, or says which sight is missing. */
  public JobTraverse(Job job, long before, List<String> stations, Traverse.Method method) {
    this.job = job;
    this.before = before;
    this.stations = List.copyOf(stations);
    this.method = method;
    route = TraverseRoute.along(new StationSights.Finder(job, before), stations);
    result = route.traverse().adjust(job.frame(), job.precision(), method);
  }

  /** A stored one, whose stations may have been renamed. */
  static JobTraverse again(Job job, StoredRecord record) {
    JsonIn in = record.fields();
    List<String> stored = in.texts("stations");
    Map<String, String> renamed = new HashMap<>();
    List<JsonIn> setups = in.objects("setups");
    for (int i = 0; i < setups.size(); i++) {
      String was = stored.get(i);
      job.setup(setups.get(i).integer("seq")).ifPresent(setup -> renamed.put(was, setup.name()));
    }
    return new JobTraverse(
        job,
        record.seq(),
        stored.stream().map(name -> renamed.getOrDefault(name, name)).toList(),
        Traverse.Method.valueOf(in.text("method").toUpperCase(Locale.ROOT)));
  }

  /** What the operator must know of it, the {@link #excesses} first. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(excesses());
    warnings.addAll(result.warnings());
    if (Double.isNaN(result.angular().misclosure())) {
      warnings.add("no angle closes it. Set up on the last station, and measure a control point");
    }
    return warnings;
  }

  @Override
  public List<TraverseEntry> records() {
    return List.of(entry());
  }

  @Override
  public List<Placed> positions() {
    TraverseEntry entry = entry();
    return entry.adjusted().stream()
        .map(
            one ->
                new Placed(
                    one.point(),
                    one.position(),
                    one.sigma(),
                    replacedBy(one.point()),
                    entry.flags()))
        .toList();
  }

  @Override
  public Derivation.Computed derivation(String name, long seq) {
    return Derivation.Computed.traversed(entry(), seq);
  }

  @Override
  public boolean isOutdated() {
    return flags().contains(Flag.OUTDATED.text());
  }

  /** The shots of a new station, and its setup if that was not made on them. */
  private List<Source> replacedBy(String name) {
    JobRecord<SetupEntry> setup = route.visits().get(stations.indexOf(name)).setup();
    Set<Source> records = new LinkedHashSet<>(setup.provenance().sourcesOf(name));
    if (records.isEmpty()) {
      job.occupation(setup).forEach(part -> records.add(part.asSource()));
    }
    double reach = job.units().length(FoundPosition.SAME_PLACE);
    job.points(name).stream()
        .filter(
            shot ->
                shot.origin() < before
                    && !shot.isAdjusted()
                    && shot.position().distanceTo(setup.position()) <= reach)
        .forEach(shot -> records.add(shot.asSource()));
    return records.stream().filter(source -> source.given() == null).toList();
  }

  /** The doubts of its sights, and of the points that it starts from and is oriented on. */
  private List<String> flags() {
    // Least squares also takes sights that no closure tests, such as the height of a reference.
    List<String> flags =
        result.warnings().isEmpty()
            ? StationSights.flagsOf(route.visits())
            : StationSights.allFlagsOf(route.visits());
    for (StationSights visit : route.visits()) {
      for (String name : new SetupPoints(visit.entry().basis()).all().keySet()) {

        if (!route.traverse().between().contains(name)
            && (name.equals(stations.get(0)) || route.traverse().references().containsKey(name))) {
          flags =
              Flags.union(
                  flags,
                  job.references()
                      .now(visit.setup().provenance().sourcesOf(name))
                      .map(JobMark::flags)
                      .orElse(List.of()));
        }
      }
    }
    return flags;
  }

  /** Each misclosure and each spread that is over its limit, in words. */
  public List<String> excesses() {
    Tolerances most = job.tolerances();
    List<String> excesses = new ArrayList<>();
    if (angular(job, result.angular()).fails()) {
      excesses.add("the angular misclosure is over its limit");
    }
    if (length(result.linear(), most.distance()).fails()) {
      excesses.add("the linear misclosure is over its limit");
    }
    if (length(result.height(), most.height()).fails()) {
      excesses.add("the height misclosure is over its limit");
    }
    for (Leg leg : result.legs()) {
      String line = " between %s and %s disagree".formatted(leg.from(), leg.to());
      if (leg.directionSpread() > most.direction()) {
        excesses.add("the directions" + line);
      }
      if (leg.lengthSpread() > most.distance()) {
        excesses.add("the distances" + line);
      }
      if (leg.riseSpread() > most.height()) {
        excesses.add("the height differences" + line);
      }
    }
    return excesses;
  }

  /** Its record. */
  public TraverseEntry entry() {
    JobUnits units = job.units();
    Tolerances most = job.tolerances();
    List<String> flags = new ArrayList<>(flags());
    if (!excesses().isEmpty()) {
      flags.add(Flag.TRAVERSE_OUT_OF_TOLERANCE.text());
    }
    return new TraverseEntry(
        stations,
        route.visits().stream().map(StationSights::seq).toList(),
        method.name().toLowerCase(Locale.ROOT),
        result.angles(),
        angular(job, result.angular()),
        length(result.linear(), most.distance()),
        length(result.height(), most.height()),
        units.coordinates(
            result.easting().misclosure(),
            result.northing().misclosure(),
            result.height().misclosure()),
        result.varianceFactor(),
        result.legs().stream().map(this::line).toList(),
        result.stations().stream().map(this::adjusted).toList(),
        flags);
  }

  private TraverseEntry.Line line(Leg leg) {
    JobUnits units = job.units();
    return new TraverseEntry.Line(
        leg.from(),
        leg.to(),
        units.length(leg.length()),
        units.length(leg.lengthSpread()),
        units.length(leg.riseSpread()),
        toArcseconds(leg.directionSpread()));
  }

  private TraverseEntry.Adjusted adjusted(AdjustedTraverse.NewStation station) {
    GridSigma sigma = station.sigma();
    return new TraverseEntry.Adjusted(
        station.mark().name(),
        job.units().coordinates(station.mark()),
        job.units().coordinates(sigma.easting(), sigma.northing(), sigma.height()));
  }

  /** An angular misclosure beside its limit in this job. */
  public static Closure angular(Job job, AdjustedTraverse.Closure closure) {
    double limit = limit(closure, job.tolerances().direction());
    return new Closure(
        toArcseconds(closure.misclosure()), toArcseconds(closure.sigma()), toArcseconds(limit));
  }

  private Closure length(AdjustedTraverse.Closure closure, double tolerance) {
    JobUnits units = job.units();
    return new Closure(
        units.length(closure.misclosure()),
        units.length(closure.sigma()),
        units.length(limit(closure, tolerance)));
  }

  private static double limit(AdjustedTraverse.Closure closure, double tolerance) {
    return Math.max(SIGMAS * closure.sigma(), tolerance);
  }
}
