package org.alidade.simulator.crew;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.alidade.config.toml.ConfigTable;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.angle.Angles;
import org.alidade.protocol.command.SetsCommands;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.live.Status;
import org.alidade.simulator.site.LightRay;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.simulator.site.SiteTarget;
import org.alidade.survey.correction.AxisErrors;

/**
 * Sets of angles from the first station to its backsight and the first targets. The crew aim in
 * face one of the first set, and leave the rest to the motor if there is one.
 */
record SetsRoutine(SiteStation stand, List<SiteTarget> targets, int sets, boolean calibrate)
    implements Routine {
  private static final long POLL = Duration.ofMillis(5).toNanos();

  static SetsRoutine read(ConfigTable table, SimulatedSite site) {
    SiteStation stand = site.stand(0);
    List<SiteTarget> targets = new ArrayList<>();
    targets.add(new SiteTarget(stand.backsight(), "", stand.targetHeight(), false));
    int count = table.integer("targets", 4, 1, 49);
    for (int shot = 0; shot < count; shot++) {
      SiteTarget next = site.target(shot);
      // After the last listed target they come round again.
      if (targets.stream().noneMatch(other -> isSame(other, next))) {
        targets.add(next);
      }
    }
    return new SetsRoutine(
        stand, targets, table.integer("sets", 3, 1, 24), table.flag("calibrate", false));
  }

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    crew.setUp(stand);
    targets.forEach(target -> crew.tripod().place(target.mark(), target.targetHeight()));
    // An earlier run may have been cut short.
    crew.ask(new SetsCommands.Finish());
    List<SetsCommands.Target> named =
        targets.stream()
            .map(t -> new SetsCommands.Target(t.name(), crew.units().length(t.targetHeight())))
            .toList();
    JsonIn reply =
        crew.order(
            "The sets", new SetsCommands.Start(named, sets, false, SetsCommands.Limits.USUAL));
    for (int pointings = 1; reply.has("next"); pointings++) {
      reply = aim(crew, reply.object("next"));
      if (pointings == targets.size() && !crew.ask(new SetsCommands.Auto()).has("error")) {
        awaitMotor(crew);
        reply = crew.order("The result", new SetsCommands.Show());
      }
    }
    report(crew, reply, lines);
    if (calibrate) {
      crew.order("The calibration", new SetsCommands.Calibrate(false, false));
    }
  }

  private JsonIn aim(Crew crew, JsonIn next) {
    String name = next.text("point");
    SiteTarget target =
        targets.stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
    return crew.order(
        "The pointing at " + name,
        new SetsCommands.Sight(name, false),
        target.mark(),
        target.targetHeight(),
        next.integer("face") == 2);
  }

  private static void awaitMotor(Crew crew) {
    while (crew.firmware().isRunning()) {
      Status.Task task = crew.firmware().status().task();
      if (task == null || !task.running()) {
        return;
      }
      LockSupport.parkNanos(POLL);
    }
  }

  private void report(Crew crew, JsonIn reply, Consumer<String> lines) {
    lines.accept("figure,point,value,miss_arcsec,sigma_arcsec,within95_arcsec");
    double zero = crew.tripod().rayTo(targets.get(0).name()).azimuth();
    for (JsonIn mean : reply.objects("means")) {
      String point = mean.text("point");
      LightRay truth = crew.tripod().rayTo(point);
      lines.accept(row("angle", point, mean, "deg", truth.azimuth() - zero));
      lines.accept(row("v", point, mean, "deg", truth.zenith()));
    }
    AxisErrors truth = crew.tripod().axisErrors();
    JsonIn errors = reply.object("axis_errors");
    lines.accept(row("collimation", "", errors, "arcsec", truth.collimation()));
    lines.accept(row("index", "", errors, "arcsec", truth.index()));
    lines.accept(row("tilting_axis", "", errors, "arcsec", truth.tiltingAxis()));
  }

  private static String row(String name, String point, JsonIn figures, String unit, double truth) {
    JsonIn figure = figures.object(name);
    double value = figure.numberOrNaN(unit);
    double radians = unit.equals("deg") ? Math.toRadians(value) : Angles.ofArcseconds(value);
    double miss = Angles.toArcseconds(Math.IEEEremainder(radians - truth, 2 * Math.PI));
    return String.join(
        ",",
        name + "_" + unit,
        PointCsv.appendText(new StringBuilder(), point),
        cell(value, unit.equals("deg") ? 6 : 1),
        cell(miss, 1),
        cell(figure.numberOrNaN("sigma_arcsec"), 1),
        cell(figure.numberOrNaN("within95_arcsec"), 1));
  }

  private static String cell(double value, int decimals) {
    return Double.isNaN(value) ? "" : Decimals.of(value, decimals);
  }

  private static boolean isSame(SiteTarget a, SiteTarget b) {
    return a.mark().easting() == b.mark().easting()
        && a.mark().northing() == b.mark().northing()
        && a.mark().height() == b.mark().height();
  }
}
