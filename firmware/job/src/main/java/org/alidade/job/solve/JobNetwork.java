package org.alidade.job.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.solve.NetworkPlaces.Place;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;
import org.alidade.survey.adjustment.Fieldwork;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.setup.Backsight;
import org.jspecify.annotations.Nullable;

/**
 * Reads a job's current setups, shots and sets as one network, in which each set's number is the
 * {@code seq} of its record. Control is fixed, and so is a point that a setup took as known before
 * anything had measured it.
 */
final class JobNetwork {
  /** These take about 8 MB, a quarter of the firmware's heap. */
  private static final int MOST_SIGHTS = 1500;

  final NetworkPlaces places;
  final NetworkDoubts doubts = new NetworkDoubts();
  private final Job job;
  private final long before;
  private final Fieldwork work;

  /** The names that setups and sets use. */
  private final Set<String> tied = new HashSet<>();

  /** Null to take every shot. Otherwise the names whose only shot is more than a side shot. */
  private final @Nullable Set<String> keptNames;

  private int sights;
  private int doubtful;

  /**
   * All that was stored before that {@code seq} or, if that is too much, the same without its side
   * shots.
   */
  static JobNetwork of(Job job, long before) {
    JobNetwork network = new JobNetwork(job, before, null).read();
    if (network.sights > MOST_SIGHTS) {
      network = new JobNetwork(job, before, network.tied).read();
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

  private JobNetwork(Job job, long before, @Nullable Set<String> keptNames) {
    this.job = job;
    this.before = before;
    this.keptNames = keptNames;
    work = new Fieldwork(job.frame(), job.precision());
    places = new NetworkPlaces(job);
  }

  Network network() {
    return work.network();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (keptNames != null) {
      warnings.add(
          "points shot only once are not adjusted, and only follow their stations: the job has over "
              + MOST_SIGHTS
              + " sights");
    }
    if (doubtful > 0) {
      warnings.add("left out " + doubtful + " of the shots, since their orientation was in doubt");
    }
    places.reused().stream()
        .limit(5)
        .forEach(
            name ->
                warnings.add(
                    name + " names more than one place, and each is taken as a point of its own"));
    return warnings;
  }

  private JobNetwork read() {
    job.records()
        .forEach(
            Topic.SETUP,
            1,
            before - 1,
            record ->
                record
                    .as(SetupEntry.class)
                    .ifPresent(
                        setup -> {
                          List<JobRecord<SetupEntry>> occupation =
                              job.occupation(setup).stream()
                                  .filter(one -> one.origin() < before)
                                  .toList();
                          if (occupation.get(occupation.size() - 1).origin() == setup.origin()) {
                            addOccupation(setup, occupation);
                          }
                        }));
    return this;
  }

  /** The {@code last} setup of an occupation holds the sights of them all. */
  private void addOccupation(JobRecord<SetupEntry> last, List<JobRecord<SetupEntry>> all) {
    SetupEntry entry = last.entry();
    SetupSights basis = entry.basis();
    double instrumentHeight = job.units().metres(basis.instrumentHeight());
    Place station = station(last, all);
    work.setUp(station.key, Math.toIntExact(last.seq()), instrumentHeight, basis.given() != null);
    if (basis.bearing() != null) {
      work.orient(entry.solution().orientationRad());
    }
    List<Backsight> backsights = new SetupSolver(job).problem(basis).backsights();
    for (int i = 0; i < backsights.size(); i++) {
      ControlSight sight = basis.backsights().get(i);
      add(
          known(last, sight.point(), sight.known()),
          backsights.get(i).targetHeight(),
          backsights.get(i).lineOfSight());
    }
    basis
        .benchmarks()
        .forEach(sight -> add(known(last, sight.point(), sight.known()), sight.observation()));
    for (JobRecord<SetupEntry> setup : all) {
      job.records()
          .forEachFrom(
              setup.origin(),
              Topic.POINT,
              this::isWanted,
              shot -> shot.as(PointEntry.class).ifPresent(point -> addShot(last.origin(), point)));
    }
    for (JobRecord<SetupEntry> setup : all) {
      job.records()
          .forEachFrom(
              setup.origin(),
              Topic.SETS,
              any -> true,
              record ->
                  record
                      .as(SetsEntry.class)
                      .filter(sets -> sets.origin() < before)
                      .ifPresent(
                          sets -> {
                            work.setUp(
                                station.key,
                                Math.toIntExact(sets.seq()),
                                instrumentHeight,
                                basis.given() != null);
                            doubts.rests(sets.origin(), station, job.references().causesOf(sets));
                            sets.entry().means().forEach(mean -> addMean(sets, mean));
                          }));
    }
  }

  private Place station(JobRecord<SetupEntry> last, List<JobRecord<SetupEntry>> all) {
    SetupSights basis = last.entry().basis();
    Coordinates given = basis.given();
    Place place;
    if (given == null) {
      tied.add(basis.station());
      place =
          places
              .met(basis.station(), last.position(), true)
              .orElseGet(() -> measured(basis.station(), last.position()));
      doubts.rests(last.origin(), place, job.references().causesOf(last));
    } else {
      place =
          known(
              last,
              basis.station(),
              basis.benchmarks().isEmpty()
                  ? given
                  : new Coordinates(given.easting(), given.northing(), Double.NaN));
    }
    all.stream()
        .filter(setup -> setup.provenance().sourcesOf(basis.station()).isEmpty())
        .forEach(setup -> place.records.add(setup.asSource()));
    return place;
  }

  /** A point that {@code setup} took as known. */
  private Place known(JobRecord<SetupEntry> setup, String name, Coordinates at) {
    tied.add(name);
    List<Source> sources = setup.provenance().sourcesOf(name);
    Place place = places.met(name, at, false).orElse(null);
    if (place == null) {
      place = measured(name, at);
      if (!place.fixed
          && sources.stream()
              .noneMatch(source -> source.origin() > setup.origin() && source.origin() < before)) {
        place.fixed = true;
        work.declare(fixed(place.key, at));
        doubts.fixed(place, job.references().now(sources).map(JobMark::flags).orElse(List.of()));
      }
    }
    sources.stream().filter(source -> source.given() == null).forEach(place.records::add);
    doubts.rests(setup.origin(), place, job.references().causesOf(setup));
    return place;
  }

  private NetworkPoint fixed(String key, Coordinates at) {
    // A benchmark whose height was typed in has no place in plan.
    return Double.isNaN(at.easting())
        ? new NetworkPoint(
            key, Double.NaN, Double.NaN, job.units().metres(at.height()), Role.ADJUSTED, Role.FIXED)
        : NetworkPoint.fixed(job.units().mark(key, at));
  }

  /** A place that is met for the first time; it is new unless it is control. */
  private Place measured(String name, Coordinates at) {
    Place place = places.add(name, at);
    job.given(Kind.CONTROL, name)
        .ifPresent(
            control -> {
              place.fixed = true;
              work.declare(fixed(place.key, control.position()));
            });
    return place;
  }

  private boolean isWanted(String name) {
    return sights <= MOST_SIGHTS
        && (keptNames == null
            || keptNames.contains(name)
            || job.isControl(name)
            || job.records().isShotTwice(name));
  }

  /** An offset shot is left out: its sight ends at the pole, not at the point. */
  private void addShot(long setup, JobRecord<PointEntry> shot) {
    PointEntry point = shot.entry();
    Pointing observation = point.observation();
    List<String> causes = job.references().causesOf(shot);
    if (shot.origin() >= before || observation == null) {
      return;
    }
    if (Flags.showing(causes).contains(Flag.ORIENTATION_IN_DOUBT.text())) {
      doubtful++;
    } else if (point.isOnTheMark()) {
      Place place =
          places
              .met(point.point(), point.position(), false)
              .orElseGet(() -> measured(point.point(), point.position()));
      place.records.add(shot.asSource());
      doubts.sighted(setup, place, causes);
      add(place, observation);
    }
  }

  /** A mean weighs as one pointing, since repeating does nothing for centring and heights. */
  private void addMean(JobRecord<SetsEntry> sets, SetsEntry.Mean mean) {
    String name = mean.point();
    tied.add(name);
    Coordinates at =
        job.references()
            .now(sets.provenance().sourcesOf(name))
            .map(JobMark::position)
            .orElse(Coordinates.UNKNOWN);
    Place place = places.met(name, at, false).orElseGet(() -> measured(name, at));
    place.records.add(new Source(name, sets.origin()));
    doubts.sighted(sets.origin(), place, List.of());
    add(
        place,
        mean.targetHeightM(),
        LineOfSight.ofDegrees(mean.hz().value(), mean.v().value(), mean.slope().value(), 0));
  }

  private void add(Place target, Pointing observation) {
    add(target, observation.raw().targetHeightM(), JobUnits.lineOfSight(observation));
  }

  private void add(Place target, double height, LineOfSight sight) {
    if (++sights <= MOST_SIGHTS) {
      work.sight(
          target.key, height, sight.direction(), sight.zenith(), sight.slope(), sight.tiltSigma());
    }
  }
}
