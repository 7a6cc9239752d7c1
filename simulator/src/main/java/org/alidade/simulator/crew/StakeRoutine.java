package org.alidade.simulator.crew;

import java.util.List;
import java.util.function.Consumer;
import org.alidade.config.toml.ConfigTable;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.StakeCommands;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.survey.station.Mark;

/**
 * Stakes each {@code [[program.peg]]}. The pole starts some paces off and goes only where the
 * firmware says, so where it ends beside the peg's true place shows the whole loop.
 */
final class StakeRoutine implements Routine {
  private static final double POLE = 1.8;
  private static final int STEPS = 3;
  private static final double FAR = 1e9;

  /** The true place is in the job's unit. */
  private record Peg(String name, Coordinates truth, StakeCommands.Goal goal) {}

  private final SimulatedSite site;
  private final List<Peg> pegs;

  StakeRoutine(ConfigTable program, SimulatedSite site) {
    this.site = site;
    pegs = program.tables("peg").stream().map(StakeRoutine::peg).toList();
    if (pegs.isEmpty()) {
      program.problem("name", "there is nothing to stake. Add a [[program.peg]]");
    }
  }

  private static Peg peg(ConfigTable table) {
    String name = table.require("name", "\"P1\"").text("name", "");
    Coordinates truth =
        new Coordinates(given(table, "easting"), given(table, "northing"), given(table, "height"));
    if (!table.has("from")) {
      return new Peg(name, truth, new StakeCommands.Point(name, truth));
    }
    return new Peg(
        name,
        truth,
        new StakeCommands.OnLine(
            table.text("from", ""),
            table.require("to", "\"B\"").text("to", ""),
            null,
            table.number("radius", Double.NaN, -FAR, FAR),
            0,
            given(table, "chainage"),
            table.number("offset", 0, -FAR, FAR)));
  }

  private static double given(ConfigTable table, String key) {
    return table.require(key, "100.0").number(key, 0, -FAR, FAR);
  }

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    crew.setUp(site.stand(0));
    lines.accept(TruthTable.HEADER);
    pegs.stream().limit(count).forEach(peg -> stake(crew, peg, new TruthTable(lines)));
  }

  private void stake(Crew crew, Peg peg, TruthTable rows) {
    JobUnits units = crew.units();
    double targetHeight = units.length(POLE);
    String what = "Staking " + peg.name();
    crew.order(what, new StakeCommands.Begin(peg.goal(), Double.NaN, targetHeight, true));
    Mark truth = units.mark(peg.name(), peg.truth());
    PoleCarrier walker = new PoleCarrier(crew, site.stand(0).station());
    Mark pole = walker.moved(truth, 1.7, -2.4, 0.3);
    for (int step = 0; step < STEPS; step++) {
      JsonIn told =
          crew.order(what, new StakeCommands.Check(targetHeight), pole, POLE, false)
              .object("stake");
      pole =
          walker.moved(
              pole,
              units.metres(told.number("forward")),
              units.metres(told.number("right")),
              units.metres(told.number("fill")));
    }
    Command store = new StakeCommands.Store(new Command.Measure(peg.name(), "PEG", targetHeight));
    crew.order(what, store, pole, POLE, false);
    rows.add(peg.name(), units.coordinates(pole), peg.truth());
  }
}
