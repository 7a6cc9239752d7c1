package org.alidade.simulator.crew;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.config.toml.ConfigTable;
import org.alidade.config.toml.KeyUnit;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.geodesy.Decimals;
import org.alidade.instruments.Board;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Monitor;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.survey.station.Mark;

/** The crew set up, start monitoring and go home. The hours pass by the board's clock. */
final class MonitoringRoutine implements Routine {
  private static final String HEADER =
      "hour,cycle,point,state,alarm,d_easting,d_northing,d_height,"
          + "true_easting,true_northing,true_height,sigma_easting,sigma_northing,sigma_height";
  private static final double HOUR_NANOS = 3600e9;
  private static final long POLL = Duration.ofMillis(5).toNanos();
  private static final Coordinates NOTHING = new Coordinates(Double.NaN, Double.NaN, Double.NaN);

  private final SimulatedSite site;
  private final Map<String, Mark> marks;
  private final List<String> references;
  private final List<String> targets;
  private final double interval;
  private final double threshold;
  private final double hours;

  MonitoringRoutine(ConfigTable program, SimulatedSite site) {
    this.site = site;
    marks = site.control().stream().collect(Collectors.toMap(Mark::name, mark -> mark));
    references = names(program, "references");
    targets = names(program, "targets");
    interval = program.number("interval_s", 3600, 1, 86_400);
    threshold = program.measure("threshold", KeyUnit.MILLIMETRE, 0.002, 0.01, 1000);
    hours = program.number("hours", 24, 0, 100_000);
  }

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    lines.accept(HEADER);
    start(crew);
    Board clock = crew.clock();
    long printed = 0;
    for (long shown = 0; shown < count && crew.firmware().isRunning(); ) {
      JsonIn report = crew.ask(new Monitor.Report());
      if (!report.bool("running", false)) {
        return;
      }
      double wait = report.number("next_s");
      if (wait == 0 || report.integer("cycles") == printed) {
        LockSupport.parkNanos(POLL);
        continue;
      }
      printed = report.integer("cycles");
      report.objects("prisms").forEach(prism -> lines.accept(row(crew, prism)));
      if (++shown < count && site.tripod().hour() + wait / 3600 < hours) {
        crew.strikeNext();
        // A little over, since the reply rounds.
        clock.pause(Math.round(1e9 * (wait + 0.001)));
      } else {
        break;
      }
    }
    crew.ask(new Command.StopTracking());
  }

  private void start(Crew crew) {
    SiteStation stand = site.stand(0);
    Stream.concat(references.stream(), targets.stream())
        .map(marks::get)
        .forEach(mark -> site.tripod().place(mark, stand.targetHeight()));
    crew.setUp(stand);
    crew.strikeNext();
    Board clock = crew.clock();
    long start = clock.nanoTime();
    site.tripod().keepTime(() -> (clock.nanoTime() - start) / HOUR_NANOS);
    double height = crew.units().length(stand.targetHeight());
    double limit = crew.units().length(threshold);
    crew.order(
        "Monitoring",
        new Monitor(references, targets, height, interval, limit, Double.NaN, 4, true));
  }

  private String row(Crew crew, JsonIn prism) {
    double hour = site.tripod().hour();
    Mark start = Objects.requireNonNull(marks.get(prism.text("point")));
    Mark now = site.changes().moved(start, hour);
    StringBuilder row = new StringBuilder(Decimals.of(hour, 2));
    PointCsv.appendText(row.append(',').append(prism.integer("cycle")).append(','), start.name());
    row.append(',').append(prism.text("state")).append(',').append(prism.bool("alarm", false));
    Coordinates truth =
        crew.units()
            .coordinates(
                now.easting() - start.easting(),
                now.northing() - start.northing(),
                now.height() - start.height());
    return ConfirmedPoint.append(
        row, List.of(read(prism, "displacement"), truth, read(prism, "sigma")));
  }

  private static Coordinates read(JsonIn prism, String field) {
    return prism.has(field) ? Coordinates.read(prism.object(field)) : NOTHING;
  }

  private List<String> names(ConfigTable program, String key) {
    String text = program.require(key, "\"P1, P2, P3\"").text(key, "");
    List<String> names = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    for (String name : names) {
      if (!text.isEmpty() && !marks.containsKey(name)) {
        program.problem(key, "no [[control]] is called \"" + name + "\". List the mark there");
      }
    }
    return names;
  }
}
