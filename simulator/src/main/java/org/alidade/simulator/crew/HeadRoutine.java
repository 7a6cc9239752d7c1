package org.alidade.simulator.crew;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.alidade.config.toml.ConfigTable;
import org.alidade.protocol.command.HeadCommands;
import org.alidade.protocol.json.JsonIn;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.Tripod;
import org.alidade.survey.station.Mark;

/** Commissions and calibrates a sensor head as the device directs, and then surveys with it. */
final class HeadRoutine implements Routine {
  private static final double HEIGHT = 1.5;
  private static final double TIP = Math.toRadians(10.0 / 60);

  /** How long it takes to aim by hand. */
  private static final long AIMING_NANOS = 30_000_000_000L;

  /** A target from the first stand: degrees clockwise of the pegs, metres away and metres up. */
  private record Spot(String name, double degrees, double away, double up) {}

  private static final List<Spot> YARD =
      List.of(
          new Spot("A", 0, 3, -0.1),
          new Spot("B", 0, 43, 0.2),
          new Spot("C", 55, 35, 0.5),
          new Spot("D", 100, 16, 9),
          new Spot("E", 140, 2.6, 1.6),
          new Spot("F", 185, 40, -0.6),
          new Spot("G", 220, 2.5, -1.5),
          new Spot("H", 265, 18, 10),
          new Spot("J", 305, 32, 0));

  private final SimulatedSite site;
  private final int points;

  HeadRoutine(ConfigTable table, SimulatedSite site) {
    this.site = site;
    points = table.integer("points", 20, 0, 1_000_000);
  }

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    commission(crew, site);
    calibrate(crew, site, Set.of());
    crew.order("The calibration", new HeadCommands.Finish());
    YARD.forEach(spot -> crew.tripod().remove(spot.name()));
    lines.accept(TruthTable.HEADER);
    TruthTable table = new TruthTable(lines);
    crew.survey(
        0,
        Math.min(count, points),
        new ShotPace(Double.POSITIVE_INFINITY),
        point -> table.add(point.point(), point.position(), point.truth()));
  }

  /** Goes through the commissioning, and stores it. */
  static JsonIn commission(Crew crew, SimulatedSite site) {
    List<Runnable> steps = commissioningMoves(site);
    JsonIn reply =
        crew.order("The commissioning", new HeadCommands.Begin(HeadCommands.Procedure.COMMISSION));
    for (int step = 0; reply.has("step"); step++) {
      reply = crew.order("The commissioning", new HeadCommands.Take(), steps.get(step));
    }
    return crew.order("The commissioning", new HeadCommands.Finish());
  }

  /** Puts the marks out and the tripod up, and gives the movement for each step. */
  static List<Runnable> commissioningMoves(SimulatedSite site) {
    Tripod tripod = site.tripod();
    YARD.forEach(spot -> tripod.place(mark(site, spot), HEIGHT));
    tripod.setUp(site.stand(0).station(), HEIGHT);
    return List.of(
        () -> tripod.aimAtPlaced("B", false),
        () -> tripod.turnBy(Math.toRadians(85), 0),
        () -> tripod.aimAtPlaced("B", true),
        () -> {
          tripod.aimAtPlaced("B", false);
          tripod.turnBy(0, Math.toRadians(-30));
        },
        () -> tripod.tip(TIP, 0),
        () -> tripod.tip(TIP, Math.PI / 2),
        () -> tripod.aimAtPlaced("B", false),
        () -> tripod.turnBy(Math.toRadians(85), 0));
  }

  /** Takes the sights of a calibration, except those to the {@code missing} targets. */
  static JsonIn calibrate(Crew crew, SimulatedSite site, Set<String> missing) {
    JsonIn reply =
        crew.order("The calibration", new HeadCommands.Begin(HeadCommands.Procedure.CALIBRATE));
    long stand = 0;
    while (reply.has("step")) {
      JsonIn step = reply.object("step");
      if (step.integer("stand") != stand) {
        stand = step.integer("stand");
        move(crew.tripod(), site, (int) stand);
      }
      String target = step.text("target");
      reply =
          missing.contains(target)
              ? crew.order("Leaving out " + target, new HeadCommands.Skip())
              : crew.order(
                  "The sight to " + target,
                  new HeadCommands.Take(),
                  () -> {
                    crew.board().ageTiltZero(AIMING_NANOS);
                    crew.tripod().aimAtPlaced(target, step.integer("face") == 2);
                  });
    }
    return reply;
  }

  private static void move(Tripod tripod, SimulatedSite site, int stand) {
    switch (stand) {
      case 1 -> tripod.setUp(site.stand(0).station(), HEIGHT);
      case 2, 3 -> tripod.knock(Math.toRadians(58), 0);
      default -> tripod.setUp(mark(site, new Spot("stand", 0.5, stand == 4 ? 23 : 46, 0)), HEIGHT);
    }
  }

  private static Mark mark(SimulatedSite site, Spot spot) {
    Mark from = site.stand(0).station();
    double bearing = Math.toRadians(spot.degrees());
    return new Mark(
        spot.name(),
        from.easting() + spot.away() * Math.sin(bearing),
        from.northing() + spot.away() * Math.cos(bearing),
        from.height() + spot.up());
  }
}
