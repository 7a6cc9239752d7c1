package org.alidade.simulator.crew;

import java.util.List;
import java.util.function.Consumer;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.CogoCommands;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Construction;
import org.alidade.protocol.record.Coordinates;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.survey.station.Mark;

/**
 * Surveys the site's first three targets as the corners of a plot: one directly, with the height of
 * a wire over it; one by a taped offset; and one by its distances from those two.
 */
record CogoRoutine(SimulatedSite site) implements Routine {
  private static final double POLE = 1.8;
  private static final double WIRE = 9.5;
  private static final double FORWARD = 0.8;
  private static final double RIGHT = -1.2;

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    crew.setUp(site.stand(0));
    lines.accept(TruthTable.HEADER);
    TruthTable rows = new TruthTable(lines);
    JobUnits units = crew.units();
    Mark a = site.target(0).mark();
    Mark b = site.target(1).mark();
    Mark c = site.target(2).mark();

    crew.order("The first corner", shot(crew, a), a, POLE, false);
    Command wire = new CogoCommands.Remote(a.name(), null, "", 0, false);
    JsonIn height = crew.order("The wire", wire, a, WIRE, false);
    rows.add("remote height", height.number("above_base"), units.length(WIRE));

    rows.add("offset " + b.name(), Coordinates.read(offset(crew, b)), units.coordinates(b));
    JsonIn line = crew.order("The inverse", new CogoCommands.Inverse(a.name(), b.name()));
    rows.add("grid distance", line.number("grid_distance"), units.length(distance(a, b)));

    double area =
        ((c.easting() - a.easting()) * (b.northing() - a.northing())
                - (c.northing() - a.northing()) * (b.easting() - a.easting()))
            / 2;
    Command intersect =
        new CogoCommands.Intersect(
            new Construction.Distance(a.name(), units.length(distance(a, c)), false),
            new Construction.Distance(b.name(), units.length(distance(b, c)), false),
            c.name(),
            "",
            area * walker(crew).handedness() > 0 ? "right" : "left",
            units.length(c.height()));
    JsonIn corner = crew.order("The intersection", intersect);
    rows.add("intersection easting", corner.number("easting"), units.length(c.easting()));
    rows.add("intersection northing", corner.number("northing"), units.length(c.northing()));

    JsonIn plot =
        crew.order("The area", new CogoCommands.Area(List.of(a.name(), b.name(), c.name())));
    rows.add("grid area", plot.number("grid_area"), units.length(units.length(Math.abs(area))));
  }

  /** The pole's own line of sight sets the directions, so its place is found by trial. */
  private JsonIn offset(Crew crew, Mark corner) {
    PoleCarrier walker = walker(crew);
    Mark pole = corner;
    for (int trial = 0; trial < 20; trial++) {
      Mark reached = walker.moved(pole, FORWARD, RIGHT, 0);
      pole =
          new Mark(
              corner.name(),
              pole.easting() + corner.easting() - reached.easting(),
              pole.northing() + corner.northing() - reached.northing(),
              corner.height());
    }
    JobUnits units = crew.units();
    Command taped =
        new CogoCommands.MeasureOffset(
            shot(crew, corner), units.length(FORWARD), units.length(RIGHT), 0);
    return crew.order("The offset shot", taped, pole, POLE, false);
  }

  private PoleCarrier walker(Crew crew) {
    return new PoleCarrier(crew, site.stand(0).station());
  }

  private static Command.Measure shot(Crew crew, Mark mark) {
    return new Command.Measure(mark.name(), "", crew.units().length(POLE));
  }

  private static double distance(Mark from, Mark to) {
    return Math.hypot(to.easting() - from.easting(), to.northing() - from.northing());
  }
}
