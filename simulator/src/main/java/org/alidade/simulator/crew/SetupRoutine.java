package org.alidade.simulator.crew;

import java.util.List;
import java.util.function.Consumer;
import org.alidade.config.toml.ConfigTable;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.GuidedSetup;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Centre;
import org.alidade.protocol.record.Coordinates;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.simulator.site.SiteTarget;
import org.alidade.survey.station.Mark;

/**
 * Sets up on the site's first station by each method in turn, on all its other control. Points that
 * the firmware finds mistaken are dropped, as an operator would.
 */
final class SetupRoutine implements Routine {
  private static final String HEADER =
      "method,point,miss_easting,miss_northing,miss_height,sigma_easting,sigma_northing,sigma_height,dropped";

  /** Metres along the grid's axes from the mark to where a station that is not over it stands. */
  private static final double[] ASIDE = {2.4, -1.8};

  private final SimulatedSite site;
  private final SiteStation stand;
  private final String moved;
  private final double movedBy;

  SetupRoutine(ConfigTable program, SimulatedSite site) {
    this.site = site;
    stand = site.stands().get(0);
    moved = program.choice("moved", site.control().stream().map(Mark::name).toList()).orElse("");
    movedBy = program.number("moved_m", 0.1, -1000, 1000);
  }

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    lines.accept(HEADER);
    Mark mark = stand.station();
    Mark aside =
        new Mark("ASIDE", mark.easting() + ASIDE[0], mark.northing() + ASIDE[1], mark.height());
    double height = crew.units().length(stand.instrumentHeight());
    Coordinates plan = crew.units().coordinates(mark.withHeight(Double.NaN));

    begin(crew, mark, new GuidedSetup.BeginKnown(new Command.Occupied(mark.name(), null, height)));
    lines.accept("known," + finish(crew));

    begin(crew, mark, new GuidedSetup.BeginKnown(new Command.Occupied(mark.name(), plan, height)));
    double pole = crew.units().length(stand.targetHeight());
    Mark benchmark = stand.backsight();
    sight(crew, new GuidedSetup.SightBenchmark(benchmark.name(), pole, Double.NaN), benchmark);
    lines.accept("height," + finish(crew));

    begin(crew, aside, new GuidedSetup.BeginFree("FREE", height, null));
    lines.accept("free," + finish(crew));

    begin(
        crew, aside, new GuidedSetup.BeginFree("ECC", height, new Centre(mark.name(), Double.NaN)));
    sight(crew, new GuidedSetup.SightControl(mark.name(), pole, false), mark);
    lines.accept("eccentric," + finish(crew));
  }

  private void begin(Crew crew, Mark place, Command begin) {
    crew.tripod().setUp(place, stand.instrumentHeight());
    crew.order("The setup", begin);
  }

  /** Sights the control, accepts, and measures the first target to see how good the setup is. */
  private String finish(Crew crew) {
    double pole = crew.units().length(stand.targetHeight());
    for (Mark mark : site.control()) {
      if (!mark.name().equals(stand.station().name())) {
        sight(crew, new GuidedSetup.SightControl(mark.name(), pole, false), mark);
      }
    }
    List<String> suspects = crew.order("The review", new GuidedSetup.Review()).texts("suspects");
    suspects.forEach(name -> crew.order("Dropping " + name, new GuidedSetup.Drop(name)));
    crew.order("The setup", new GuidedSetup.Accept(false));
    SiteTarget target = site.target(0);
    JsonIn point = MissColumns.measure(crew, target.mark(), target.targetHeight());
    return MissColumns.of(crew, point, target.mark())
        + ","
        + MissColumns.text(String.join(" ", suspects));
  }

  private void sight(Crew crew, Command command, Mark mark) {
    double shift = mark.name().equals(moved) ? movedBy : 0;
    Mark truth = new Mark(mark.name(), mark.easting() + shift, mark.northing(), mark.height());
    crew.order("The sight to " + mark.name(), command, truth, stand.targetHeight(), false);
  }
}
