package org.alidade.simulator.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.config.JobSettings;
import org.alidade.config.Settings;
import org.alidade.controller.store.StoredRecords;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.reduction.SolvedSetup;
import org.alidade.geodesy.AngleUnit;
import org.alidade.protocol.Topic;
import org.alidade.protocol.live.Status;
import org.alidade.simulator.crew.ConfirmedPoint;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.Replay;
import org.alidade.simulator.crew.Routine;
import org.alidade.simulator.crew.Routines;
import org.alidade.simulator.crew.ShotPace;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteTarget;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * A device, a site, and what a crew are to do there: checked, and ready to begin.
 *
 * @param control the marks that a plan shows as known
 * @param targets the other marks that it shows
 * @param work takes the crew, and where the lines of a field program's report go
 */
public record CrewPlan(
    String title,
    Settings settings,
    SimulatedSite site,
    List<Mark> control,
    List<SiteTarget> targets,
    BiConsumer<Crew, Consumer<String>> work) {

  /**
   * What holds for every outing of a run.
   *
   * @param shots how many to take; {@link Long#MAX_VALUE} for no end
   * @param hertz shots a second, at most
   * @param realTime whether the sensors take as long as real ones
   * @param results is told of each detail point, on the crew's thread
   */
  public record Terms(
      long shots, double hertz, boolean realTime, long seed, Consumer<ConfirmedPoint> results) {}

  /** The scenario's field program, or else a detail survey of its site. */
  public static CrewPlan of(String title, Scenario scenario, Settings settings, Terms terms) {
    SimulatedSite site = SimulatedSite.of(scenario, settings, terms.seed());
    Crew.checkFaults(settings, site);
    Routine routine = Routines.of(site).filter(any -> terms.shots() > 0).orElse(null);
    return new CrewPlan(
        title,
        settings,
        site,
        site.controlWith(settings.job().control()).marks(),
        site.detail(),
        (crew, report) -> {
          if (routine == null) {
            crew.survey(
                firstShot(crew), terms.shots(), new ShotPace(terms.hertz()), terms.results());
          } else {
            routine.run(crew, terms.shots(), report);
          }
        });
  }

  /** A replay of a field book, which is read to its end now and not needed afterwards. */
  public static CrewPlan replay(
      Path file, @Nullable AngleUnit angles, Scenario scenario, Settings settings, Terms terms) {
    JobSettings job = settings.job();
    Booked booked = new Booked();
    try (FieldBook book = FieldBook.open(file, new AssumedUnits(job.frame().unit(), angles))) {
      Reduction.of(book, new Reduction.Options(job.control(), job.frame())).run(booked);
    }
    if (booked.targets.isEmpty()) {
      throw new InputException(file + ": there is no shot with a distance to replay");
    }
    return new CrewPlan(
        String.valueOf(file.getFileName()),
        settings,
        SimulatedSite.of(scenario, settings, terms.seed()),
        booked.stations,
        booked.targets,
        (crew, report) -> {
          Replay replay =
              new Replay(crew, terms.shots(), new ShotPace(terms.hertz()), terms.results());
          booked.steps.forEach(step -> step.accept(replay));
        });
  }

  /** A job with no points yet starts at the site's first target; any other, past all its names. */
  private static long firstShot(Crew crew) {
    Status status = crew.firmware().status();
    try (StoredRecords records = crew.firmware().openRecords()) {
      return records.newest(status.job().name(), Topic.POINT).isEmpty() ? 0 : status.seq();
    }
  }

  /** A reduced field book, held in memory. */
  private static final class Booked implements Reduction.Listener {
    private static final int MOST_STEPS = 100_000;

    private final List<Consumer<Reduction.Listener>> steps = new ArrayList<>();
    private final List<Mark> stations = new ArrayList<>();
    private final List<SiteTarget> targets = new ArrayList<>();

    @Override
    public void setUp(SolvedSetup stationing) {
      add(replay -> replay.setUp(stationing));
      stations.add(stationing.setup().station());
    }

    @Override
    public void shot(ReducedShot shot) {
      add(replay -> replay.shot(shot));
      Mark mark =
          new Mark(shot.sighting().target(), shot.easting(), shot.northing(), shot.height());
      targets.add(
          new SiteTarget(mark, shot.sighting().code(), shot.sighting().targetHeight(), false));
    }

    @Override
    public void note(String message) {
      add(replay -> replay.note(message));
    }

    private void add(Consumer<Reduction.Listener> step) {
      if (steps.size() == MOST_STEPS) {
        throw new InputException(
            "The page shows field books of up to 100,000 shots. Replay this one without it");
      }
      steps.add(step);
    }
  }
}
