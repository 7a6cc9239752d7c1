package org.alidade.job.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.setup.SetupProblem;
import org.alidade.survey.traverse.Aim;
import org.alidade.survey.traverse.Round;

/**
 * A stored setup, with what was sighted from it: its backsights and its plain shots, as mended.
 *
 * @param causes the doubts of the records that the sights come from, less what those inherited
 */
public record StationSights(JobRecord<SetupEntry> setup, Round round, List<String> causes) {
  /** Finds them among the records before one {@code seq}. */
  public record Finder(Job job, long before) {
    /**
     * The newest setup on {@code station} that is {@code suitable}, with its sights to the points
     * that are {@code wanted} and to its backsights.
     */
    Optional<StationSights> newest(
        String station, Predicate<String> wanted, Predicate<StationSights> suitable) {
      List<JobRecord<SetupEntry>> setups = new ArrayList<>(job.setups(station));
      Collections.reverse(setups);
      return setups.stream()
          .filter(setup -> setup.origin() < before)
          .map(setup -> of(setup, wanted))
          .filter(suitable)
          .findFirst();
    }

    /** The newest setup on {@code station} from which both points were sighted. */
    public StationSights between(String one, String station, String other) {
      return newest(
              station,
              name -> name.equals(one) || name.equals(other),
              visit -> visit.round.sights(one) && visit.round.sights(other))
          .orElseThrow(
              () ->
                  new InputException(
                      "stations: no setup on \"%s\" has sights to both \"%s\" and \"%s\". Set up there on one, and measure the other"
                          .formatted(station, one, other)));
    }

    private StationSights of(JobRecord<SetupEntry> setup, Predicate<String> wanted) {
      SetupEntry entry = setup.entry();
      List<Aim> aims = new ArrayList<>();
      List<String> causes = new ArrayList<>(job.references().causesOf(setup));
      entry.backsights().forEach(sight -> aims.add(aim(sight.point(), sight.observation())));
      for (JobRecord<SetupEntry> part : job.occupation(setup)) {
        job.records()
            .forEachFrom(
                part.origin(),
                Topic.POINT,
                wanted,
                shot -> {
                  PointEntry point = (PointEntry) shot.entry();
                  Pointing observation = point.observation();
                  if (shot.origin() < before && observation != null && point.isOnTheMark()) {
                    aims.add(aim(point.point(), observation));
                    causes.addAll(job.references().causesOf(shot));
                  }
                });
      }
      SetupProblem problem = new SetupSolver(job).problem(entry.basis());
      return new StationSights(
          setup,
          new Round(entry.station(), problem.instrumentHeight(), aims, problem.bearing()),
          causes);
    }
  }

  /** The flags of what is closed over these sights. The closure itself tests their fit. */
  public static List<String> flagsOf(List<StationSights> visits) {
    return Flags.without(allFlagsOf(visits), NetworkDoubts.TESTED);
  }

  /** The same, with those of sights that have missed a known point. */
  static List<String> allFlagsOf(List<StationSights> visits) {
    return Flags.showing(
        Flags.handedOn(visits.stream().flatMap(visit -> visit.causes.stream()).toList()));
  }

  /** The {@code seq} of its setup. */
  public long seq() {
    return setup.seq();
  }

  /** That setup. */
  public SetupEntry entry() {
    return setup.entry();
  }

  private static Aim aim(String target, Pointing observation) {
    return new Aim(target, observation.raw().targetHeightM(), JobUnits.lineOfSight(observation));
  }
}
