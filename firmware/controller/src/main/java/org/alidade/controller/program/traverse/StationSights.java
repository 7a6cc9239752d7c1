package org.alidade.controller.program.traverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.alidade.InputException;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.setup.SetupSolver;
import org.alidade.controller.store.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.setup.SetupProblem;
import org.alidade.survey.traverse.Aim;
import org.alidade.survey.traverse.Round;

/**
 * A stored setup, with what was sighted from it: its backsights and its plain shots, as mended.
 *
 * @param flags those of the records that the sights come from
 */
record StationSights(long seq, SetupEntry entry, Round round, List<String> flags) {
  /**
   * The newest setup on {@code station} that is {@code suitable}, with its sights to the points
   * that are {@code wanted} and to its backsights.
   */
  static Optional<StationSights> newest(
      OpenJob job, String station, Predicate<String> wanted, Predicate<StationSights> suitable) {
    Optional<StoredRecord> record = job.standing().named(Topic.SETUP, station, Long.MAX_VALUE);
    while (record.isPresent()) {
      StationSights visit = of(job, record.get(), wanted);
      if (suitable.test(visit)) {
        return Optional.of(visit);
      }
      record = job.standing().named(Topic.SETUP, station, record.get().origin());
    }
    return Optional.empty();
  }

  /** The newest setup on {@code station} from which both points were sighted. */
  static StationSights between(OpenJob job, String one, String station, String other) {
    return newest(
            job,
            station,
            name -> name.equals(one) || name.equals(other),
            visit -> visit.round.sights(one) && visit.round.sights(other))
        .orElseThrow(
            () ->
                new InputException(
                    "stations: no setup on \"%s\" has sights to both \"%s\" and \"%s\". Set up there on one, and measure the other"
                        .formatted(station, one, other)));
  }

  /** What the visits' records are flagged with, but for the clock, which says nothing of angles. */
  static List<String> flagsOf(List<StationSights> visits) {
    return visits.stream()
        .flatMap(visit -> visit.flags.stream())
        .filter(flag -> !flag.equals(Flag.CLOCK_UNSYNCHRONISED.text()))
        .distinct()
        .toList();
  }

  private static StationSights of(OpenJob job, StoredRecord record, Predicate<String> wanted) {
    SetupEntry entry = SetupEntry.read(record.fields());
    List<Aim> aims = new ArrayList<>();
    List<String> flags = new ArrayList<>(entry.flags());
    entry.backsights().forEach(sight -> aims.add(aim(sight.point(), sight.observation())));
    job.standing()
        .forEachFrom(
            record.origin(),
            shot -> {
              PointEntry point = PointEntry.read(shot.fields());
              Pointing observation = point.observation();
              if (wanted.test(point.point()) && observation != null && isOnTheMark(point)) {
                aims.add(aim(point.point(), observation));
                flags.addAll(point.flags());
              }
            });
    SetupProblem problem = new SetupSolver(job).problem(entry.basis());
    Round round = new Round(entry.station(), problem.instrumentHeight(), aims, problem.bearing());
    return new StationSights(record.seq(), entry, round, flags);
  }

  private static boolean isOnTheMark(PointEntry point) {
    return point.origin() instanceof Derivation.Shot || point.origin() instanceof Derivation.Staked;
  }

  private static Aim aim(String target, Pointing observation) {

    return new Aim(target, observation.raw().targetHeightM(), JobUnits.lineOfSight(observation));
  }
}
