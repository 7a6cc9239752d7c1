package org.alidade.controller.program.sets;

import java.util.List;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.AxisCorrections;
import org.alidade.protocol.record.JobHeader;

/**
 * The sets that are to be measured, in metres. A tolerance is NaN where it follows from the
 * instrument's precision.
 */
public record SetsPlan(
    Setting setting,
    List<Target> targets,
    int sets,
    boolean anglesOnly,
    double residualArcsec,
    double facesArcsec,
    double distance) {

  /** One target. */
  public record Target(String point, double height) {}

  /**
   * What must stay as it is for the sets to belong together.
   *
   * @param setup the {@code seq} of the setup in force, or 0
   * @param station its name, or nothing
   * @param axes what is taken out of the readings, as rounded in a record
   */
  public record Setting(
      JobHeader job, long setup, String station, String instrument, AxisCorrections axes) {}

  /** Copies the list. */
  public SetsPlan {
    targets = List.copyOf(targets);
  }

  static SetsPlan read(JsonIn in) {
    return new SetsPlan(
        new Setting(
            JobHeader.read(in),
            in.integer("setup"),
            in.text("station"),
            in.text("instrument"),
            AxisCorrections.read(in)),
        in.objects("targets").stream()
            .map(target -> new Target(target.text("point"), target.number("height_m")))
            .toList(),
        (int) in.integer("sets"),
        in.bool("angles_only", false),
        in.numberOrNaN("residual_arcsec"),
        in.numberOrNaN("faces_arcsec"),
        in.numberOrNaN("distance_m"));
  }

  void write(JsonOut out) {
    setting.job().write(out);
    setting.axes().write(out);
    out.integer("setup", setting.setup())
        .text("station", setting.station())
        .text("instrument", setting.instrument())
        .objects(
            "targets", targets, (t, o) -> o.text("point", t.point()).number("height_m", t.height()))
        .integer("sets", sets)
        .bool("angles_only", anglesOnly)
        .number("residual_arcsec", residualArcsec)
        .number("faces_arcsec", facesArcsec)
        .number("distance_m", distance);
  }

  /** How many pointings make a set. */
  int pointings() {
    return 2 * targets.size();
  }

  /** Where in a set a pointing comes: face one in order, then face two back again. */
  int place(int target, boolean faceTwo) {
    return faceTwo ? pointings() - 1 - target : target;
  }
}
