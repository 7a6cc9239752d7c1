package org.alidade.simulator.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.config.toml.ConfigTable;
import org.alidade.geodesy.Decimals;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.ClosureCommands;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.json.JsonIn;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.survey.station.Mark;

/**
 * Traverses from the site's first station through its listed targets: to its second station if it
 * has one, and else back to the first. It is then adjusted by both methods.
 */
final class TraverseRoutine implements Routine {
  private static final String HEADER =
      "method,point,miss_easting,miss_northing,miss_height,sigma_easting,sigma_northing,sigma_height,angular_arcsec,linear,ratio";

  private final SiteStation first;
  private final SiteStation last;
  private final List<Mark> route = new ArrayList<>();

  TraverseRoutine(ConfigTable program, SimulatedSite site) {
    first = site.stands().get(0);
    last = site.stands().get(Math.min(1, site.stands().size() - 1));
    route.add(first.station());
    int stations = program.integer("stations", 3, 2, 98);
    for (int i = 0; i < stations; i++) {
      route.add(site.target(i).mark());
    }
    route.add(last.station());
  }

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    lines.accept(HEADER);
    crew.setUp(first);
    for (int i = 1; i < route.size(); i++) {
      MissColumns.measure(crew, route.get(i), first.targetHeight());
      crew.tripod().setUp(route.get(i), first.instrumentHeight());
      setUp(crew, route.get(i), route.get(i - 1));
    }
    MissColumns.measure(crew, last.backsight(), last.targetHeight());
    List<String> names = route.stream().map(Mark::name).toList();
    for (boolean leastSquares : new boolean[] {false, true}) {
      JsonIn reply =
          crew.order(
              "The traverse",
              new ClosureCommands.CloseTraverse(names, leastSquares, leastSquares, false));
      List<JsonIn> adjusted = reply.objects("adjusted");
      for (int i = 0; i < adjusted.size(); i++) {
        lines.accept(
            String.join(
                ",",
                reply.text("method"),
                MissColumns.of(crew, adjusted.get(i), route.get(i + 1)),
                Decimals.of(reply.object("angular_arcsec").number("misclosure"), 1),
                Decimals.of(reply.object("linear").number("misclosure"), 4),
                Decimals.of(reply.numberOrNaN("ratio"), 0)));
      }
    }
  }

  /** The last setup sees the whole misclosure on its backsight, so it may have to be forced. */
  private void setUp(Crew crew, Mark station, Mark backsight) {
    JobUnits units = crew.units();
    Command setup =
        new Command.SetUpOnBacksight(
            new Command.Occupied(station.name(), null, units.length(first.instrumentHeight())),
            backsight.name(),
            units.length(first.targetHeight()),
            false,
            station.equals(last.station()));
    crew.order("The setup on " + station.name(), setup, backsight, first.targetHeight(), false);
  }
}
