package org.alidade.simulator.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.geodesy.Decimals;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.command.JobCommand;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.simulator.site.SiteTarget;
import org.alidade.survey.station.Mark;

/**
 * Works with a wrong control coordinate, instrument height and target height, sets up on a point
 * that has all three errors, and then corrects each. The backsights take no distance, so nothing
 * shows at the time.
 */
record CorrectionRoutine(SimulatedSite site) implements Routine {
  private static final int POINTS = 3;
  private static final double CONTROL_ERROR = 0.27;
  private static final double INSTRUMENT_ERROR = 0.09;
  private static final double TARGET_ERROR = -0.5;
  private static final double SECOND_HEIGHT = 1.5;

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    JobUnits units = crew.units();
    SiteStation stand = site.stand(0);
    Mark station = stand.station();
    send(
        crew,
        new Mark(
            station.name(),
            station.easting() + CONTROL_ERROR,
            station.northing(),
            station.height()));
    long setup = setUp(crew, stand, INSTRUMENT_ERROR);
    List<SiteTarget> targets = IntStream.range(0, POINTS + 1).mapToObj(site::target).toList();
    SiteTarget change = targets.get(0);
    List<JsonIn> before = new ArrayList<>();
    for (SiteTarget target : targets.subList(0, POINTS)) {
      before.add(measure(crew, target, target.equals(change) ? TARGET_ERROR : 0));
    }
    setUp(
        crew,
        new SiteStation(change.mark(), SECOND_HEIGHT, stand.backsight(), stand.targetHeight()),
        0);
    before.add(measure(crew, targets.get(POINTS), 0));

    Correction.Which which = new Correction.Which(null, before.get(0).integer("seq"));
    crew.order(
        "The target height",
        new Correction.Correct(
            which, null, null, null, units.length(change.targetHeight()), Double.NaN, 0));
    crew.order(
        "The instrument height",
        new Correction.CorrectSetup(
            setup,
            null,
            null,
            units.length(stand.instrumentHeight()),
            null,
            null,
            Double.NaN,
            Double.NaN,
            null));
    send(crew, station);

    List<JsonIn> after =
        crew.order("The list", new JobCommand.ListPoints("", Long.MAX_VALUE, targets.size()))
            .objects("points");
    lines.accept("point,plan_miss_before,height_miss_before,plan_miss_after,height_miss_after");
    for (int i = 0; i < targets.size(); i++) {
      Coordinates truth = units.coordinates(targets.get(i).mark());
      lines.accept(
          PointCsv.appendText(new StringBuilder(), targets.get(i).name())
              + misses(before.get(i), truth)
              + misses(after.get(POINTS - i), truth));
    }
  }

  private static void send(Crew crew, Mark mark) {
    var point = new ControlEntry.Point(mark.name(), "", crew.units().coordinates(mark));
    crew.order(
        "Control point " + mark.name(),
        new Correction.SendPoints(
            null, new ControlEntry(ControlEntry.Kind.CONTROL, List.of(point)), true));
  }

  private static long setUp(Crew crew, SiteStation stand, double heightError) {
    JobUnits units = crew.units();
    String name = stand.station().name();
    crew.tripod().setUp(stand.station(), stand.instrumentHeight());
    Command command =
        new Command.SetUpOnBacksight(
            new Command.Occupied(name, null, units.length(stand.instrumentHeight() + heightError)),
            stand.backsight().name(),
            units.length(stand.targetHeight()),
            true,
            false);
    return crew.order(
            "The setup on " + name, command, stand.backsight(), stand.targetHeight(), false)
        .integer("seq");
  }

  private static JsonIn measure(Crew crew, SiteTarget target, double heightError) {
    double typed = crew.units().length(target.targetHeight() + heightError);
    return crew.order(
        "Point " + target.name(),
        new Command.Measure(target.name(), target.code(), typed),
        target.mark(),
        target.targetHeight(),
        target.faceTwo());
  }

  private static String misses(JsonIn point, Coordinates truth) {
    Coordinates at = Coordinates.read(point);
    double plan = Math.hypot(at.easting() - truth.easting(), at.northing() - truth.northing());
    return "," + Decimals.of(plan, 4) + "," + Decimals.of(at.height() - truth.height(), 4);
  }
}
