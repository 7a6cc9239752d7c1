package org.alidade.controller.program.adjustment;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.alidade.InputException;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.setup.SetupSolver;
import org.alidade.controller.store.StoredRecord;
import org.alidade.controller.store.StoredRecords;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.adjustment.Fieldwork;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.setup.SetupProblem;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Reads a job's standing setups, shots and sets as one network, in which each set's number is the
 * {@code seq} of its record. Control is fixed, and so is a point that a setup took as known before
 * anything had measured it.
 */
final class JobNetwork {
  /** These take about 8 MB, a quarter of the firmware's heap. */
  private static final int MOST_SIGHTS = 1500;

  private final OpenJob job;
  private final Fieldwork work;
  private final Set<String> met = new HashSet<>();

  private final Map<Long, List<StoredRecord>> setsBySetup = new HashMap<>();

  /** The names that setups and sets use. */
  private final Set<String> tied = new HashSet<>();

  /** Null to take every shot. Otherwise the names whose only shot is more than a side shot. */
  private final @Nullable Set<String> keptNames;

  private int sights;
  private int doubtful;

  /** The whole job or, if that is too large, the job without its side shots. */
  static JobNetwork of(OpenJob job, StoredRecords records) {
    JobNetwork network = new JobNetwork(job, records, null);
    if (network.sights > MOST_SIGHTS) {
      network = new JobNetwork(job, records, network.tied);
    }
    if (network.sights == 0) {
      throw new InputException("the job has no sights to adjust. Set up and measure first");
    }
    if (network.sights > MOST_SIGHTS) {
      throw new InputException(
          "the job has more than %s sights besides its side shots. Export it and use alidade adjust"
              .formatted(MOST_SIGHTS));
    }
    return network;
  }

  private JobNetwork(OpenJob job, StoredRecords records, @Nullable Set<String> keptNames) {
    this.job = job;
    this.keptNames = keptNames;
    work = new Fieldwork(job.settings().frame(), job.precision());
    Map<Long, StoredRecord> sets = new TreeMap<>();
    for (StoredRecord record : records.all(job.header().name(), Topic.SETS)) {
      JsonIn fields = record.fields();
      sets.remove(fields.has("supersedes") ? fields.integer("supersedes") : 0);
      if (fields.has("setup")) {
        sets.put(record.seq(), record);
      }
    }
    for (StoredRecord record : sets.values()) {
      job.standing()
          .inPlaceOf(record.fields().integer("setup"))
          .ifPresent(
              setup ->
                  setsBySetup.computeIfAbsent(setup.seq(), seq -> new ArrayList<>()).add(record));
    }
    job.standing().forEach(Topic.SETUP, 1, Long.MAX_VALUE, this::addSetup);
  }

  Network network() {
    return work.network();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (keptNames != null) {
      warnings.add(
          "points shot only once are not adjusted: the job has over " + MOST_SIGHTS + " sights");
    }
    if (doubtful > 0) {
      warnings.add("left out " + doubtful + " of the shots, since their orientation was in doubt");
    }
    return warnings;
  }

  private void addSetup(StoredRecord record) {
    SetupEntry entry = SetupEntry.read(record.fields());
    SetupProblem problem = new SetupSolver(job).problem(entry.basis());
    Mark known = problem.known();
    boolean transferred = !entry.basis().benchmarks().isEmpty();
    meet(entry.station(), known != null && transferred ? known.withHeight(Double.NaN) : known);
    work.setUp(
        entry.station(), Math.toIntExact(record.seq()), problem.instrumentHeight(), known != null);
    if (entry.basis().bearing() != null) {
      work.orient(entry.solution().orientationRad());
    }
    for (Backsight sight : problem.backsights()) {
      meet(sight.target().name(), sight.target());
      add(sight.target().name(), sight.targetHeight(), sight.lineOfSight());
    }
    entry.basis().benchmarks().forEach(this::addBenchmark);
    job.standing().forEachFrom(record.origin(), this::addShot);
    for (StoredRecord sets : setsBySetup.getOrDefault(record.seq(), List.of())) {
      work.setUp(
          entry.station(), Math.toIntExact(sets.seq()), problem.instrumentHeight(), known != null);
      sets.fields().objects("means").forEach(this::addMean);
    }
  }

  private void addBenchmark(BenchmarkSight sight) {
    String name = sight.point();
    if (!Double.isNaN(sight.known().easting())) {
      meet(name, job.transcript().mark(name, sight.known()));
    } else if (met.add(name)) {
      double height = job.transcript().metres(sight.known().height());
      work.declare(
          new NetworkPoint(name, Double.NaN, Double.NaN, height, Role.ADJUSTED, Role.FIXED));
    }
    add(name, sight.observation());
  }

  /** An offset shot is left out: its sight ends at the pole, not at the point. */
  private void addShot(StoredRecord record) {
    PointEntry point = PointEntry.read(record.fields());
    Pointing observation = point.observation();
    if (point.flags().contains(Flag.ORIENTATION_IN_DOUBT.text())) {
      doubtful++;
    } else if (observation != null
        && (point.origin() instanceof Derivation.Shot
            || point.origin() instanceof Derivation.Staked)
        && !isLeftAside(point.point(), record.origin())) {
      if (sights < MOST_SIGHTS) {
        fix(point.point(), null);
      }
      add(point.point(), observation);
    }
  }

  private boolean isLeftAside(String name, long origin) {
    if (keptNames == null
        || keptNames.contains(name)
        || job.marks().given(ControlEntry.Kind.CONTROL, name).isPresent()) {
      return false;
    }
    Optional<StoredRecord> other = job.standing().named(Topic.POINT, name, Long.MAX_VALUE);
    while (other.isPresent()
        && (other.get().origin() == origin || !other.get().fields().has("raw"))) {
      other = job.standing().named(Topic.POINT, name, other.get().origin());
    }
    return other.isEmpty();
  }

  /** A mean weighs as one pointing, since repeating does nothing for centring and heights. */
  private void addMean(JsonIn mean) {
    meet(mean.text("point"), null);
    add(
        mean.text("point"),
        mean.numberOrNaN("target_height_m"),
        new LineOfSight(
            toRadians(mean.object("hz").number("deg")),
            toRadians(mean.object("v").number("deg")),
            mean.object("slope").numberOrNaN("m"),
            0));
  }

  private void add(String target, Pointing observation) {

    add(target, observation.raw().targetHeightM(), JobUnits.lineOfSight(observation));
  }

  private void add(String target, double height, LineOfSight sight) {
    if (++sights <= MOST_SIGHTS) {
      work.sight(
          target, height, sight.direction(), sight.zenith(), sight.slope(), sight.tiltSigma());
    }
  }

  private void meet(String name, @Nullable Mark takenAsKnown) {
    tied.add(name);
    fix(name, takenAsKnown);
  }

  private void fix(String name, @Nullable Mark takenAsKnown) {
    if (met.add(name)) {
      job.marks()
          .given(ControlEntry.Kind.CONTROL, name)
          .or(() -> Optional.ofNullable(takenAsKnown))
          .ifPresent(mark -> work.declare(NetworkPoint.fixed(mark)));
    }
  }
}
