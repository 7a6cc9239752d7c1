package org.alidade.simulator.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.cli.device.WireLogOption;
import org.alidade.config.Settings;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.geodesy.AngleUnit;
import org.alidade.simulator.crew.ConfirmedPoint;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.Replay;
import org.alidade.simulator.crew.Routine;
import org.alidade.simulator.crew.Routines;
import org.alidade.simulator.crew.ShotPace;
import org.alidade.simulator.live.BrokerReceipts;
import org.alidade.simulator.live.CrewPlan;
import org.alidade.simulator.live.CrewRunner;
import org.alidade.simulator.page.PageContext;
import org.alidade.simulator.page.SimulatorPage;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.threads.Shutdown;
import org.alidade.threads.StartedParts;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code alidade simulate}. */
@Command(
    name = "simulate",
    sortOptions = false,
    description =
        "Run the firmware on an emulated instrument. Prints each point with its miss from the"
            + " truth, as CSV.")
final class SimulateCommand implements Callable<Integer> {
  private static final String HEADER =
      "point,easting,northing,height,miss_easting,miss_northing,miss_height,"
          + "sigma_easting,sigma_northing,sigma_height";

  @Spec private CommandSpec spec;

  @Mixin private SiteOptions options;

  @Option(
      names = "--replay",
      paramLabel = "FIELDBOOK",
      description = "Aim at each reading of a field book instead, and end after the last.")
  private @Nullable Path replay;

  @Option(
      names = "--angles",
      paramLabel = "deg|gon|dms|mil",
      description = "The unit of a replayed CSV's angles (default: deg).")
  private @Nullable AngleUnit angles;

  @Mixin private ShotsOption shots;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Shots a second (default: the instrument's own pace).")
  private @Nullable Double rate;

  @Option(
      names = "--http",
      paramLabel = "PORT",
      description = "Serve the simulator's page on this loopback port; 0 for a free one.")
  private @Nullable Integer port;

  @Mixin private WireLogOption wireLog;

  @Override
  public Integer call() throws IOException {
    long count = shots.count();
    if (rate != null && !(rate >= 0.001)) {
      throw new InputException("--rate must be at least 0.001 shots a second");
    }
    double hertz = rate == null ? Double.POSITIVE_INFINITY : rate;
    Settings settings = options.settings();
    if (port != null) {
      serve(
          settings,
          new CrewPlan.Terms(count, hertz, rate == null, options.seed(), this::print),
          port);
      return 0;
    }
    ShotPace pace = new ShotPace(hertz);
    SimulatedSite site = options.site(settings);
    if (replay == null) {
      Routine routine = Routines.of(site).orElse(null);
      if (routine == null || count == 0) {
        shoot(settings, site, crew -> crew.survey(count, pace, this::print));
      } else {
        work(settings, site, crew -> routine.run(crew, count, this::print));
      }
      return 0;
    }
    try (FieldBook book =
        FieldBook.open(replay, new AssumedUnits(settings.job().frame().unit(), angles))) {
      Reduction reduction =
          Reduction.of(
              book, new Reduction.Options(settings.job().control(), settings.job().frame()));
      shoot(settings, site, crew -> reduction.run(new Replay(crew, count, pace, this::print)));
    }
    return 0;
  }

  private void serve(Settings settings, CrewPlan.Terms terms, int port) throws IOException {
    CrewPlan first =
        replay == null
            ? CrewPlan.of(settings.job().name(), options.scenario(), settings, terms)
            : CrewPlan.replay(replay, angles, options.scenario(), settings, terms);
    if (replay != null || Routines.of(first.site()).isEmpty()) {
      print(HEADER);
    }
    try (StartedParts parts = new StartedParts()) {
      BrokerReceipts receipts = parts.own(new BrokerReceipts(settings));
      CrewRunner stage =
          parts.own(new CrewRunner(first, terms, wireLog::aroundEmulated, this::print));
      PageContext around =
          new PageContext("Subscriber", receipts, List::of, any -> settings, () -> settings);
      SimulatorPage page = parts.own(new SimulatorPage(stage, around, port));
      Logger.info("The simulator's page is at {}", page.address());
      Shutdown.guard(parts::close, stage::awaitEnd);
    }
  }

  private void shoot(Settings settings, SimulatedSite site, Consumer<Crew> task)
      throws IOException {
    Consumer<Crew> heading = crew -> print(HEADER);
    work(settings, site, heading.andThen(task));
  }

  private void work(Settings settings, SimulatedSite site, Consumer<Crew> task) throws IOException {
    try (Crew crew =
        new Crew(settings, site, options.seed(), rate == null, wireLog::aroundEmulated)) {
      Shutdown.guard(
          crew::close,
          () -> {
            task.accept(crew);
            crew.awaitDelivery();
          });
    }
  }

  private void print(ConfirmedPoint result) {
    StringBuilder row = PointCsv.appendText(new StringBuilder(), result.point());
    print(ConfirmedPoint.append(row, List.of(result.position(), result.miss(), result.sigma())));
  }

  private void print(String row) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(row);
    out.flush();
  }
}
