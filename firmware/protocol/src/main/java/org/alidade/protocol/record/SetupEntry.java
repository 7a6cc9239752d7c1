package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * An instrument's place and orientation, and how they were found.
 *
 * @param refraction the coefficient that was in force
 * @param geoidSeparationM likewise, at the station; NaN in a local job
 * @param instrument what was connected
 * @param warnings what the operator was told of the station and the instrument's settings
 */
public record SetupEntry(
    SetupSights basis,
    Coordinates position,
    double refraction,
    double geoidSeparationM,
    SetupFit fit,
    SetupSolution solution,
    String instrument,
    List<String> warnings,
    List<String> flags)
    implements Entry {

  /** Copies the lists. */
  public SetupEntry {
    warnings = List.copyOf(warnings);
    flags = List.copyOf(flags);
  }

  /** Reads a record from {@link Topic#SETUP}. */
  public static SetupEntry read(JsonIn in) {
    return new SetupEntry(
        SetupSights.read(in),
        Coordinates.read(in),
        in.number("refraction"),
        in.numberOrNaN("geoid_separation_m"),
        SetupFit.read(in),
        SetupSolution.read(in.object("solution")),
        in.text("instrument", ""),
        in.has("warnings") ? in.texts("warnings") : List.of(),
        in.texts("flags"));
  }

  /** The station's name. */
  public String station() {
    return basis.station();
  }

  /** In the job's unit. */
  double instrumentHeight() {
    return basis.instrumentHeight();
  }

  /** The sights to control that fixed it in plan. */
  public List<ControlSight> backsights() {
    return basis.backsights();
  }

  /** The same with other sights, from which it has yet to be solved. */
  public SetupEntry on(SetupSights sights) {
    return new SetupEntry(
        sights, position, refraction, geoidSeparationM, fit, solution, instrument, warnings, flags);
  }

  /** The same with these flags. */
  public SetupEntry flagged(List<String> newFlags) {
    return new SetupEntry(
        basis,
        position,
        refraction,
        geoidSeparationM,
        fit,
        solution,
        instrument,
        warnings,
        newFlags);
  }

  @Override
  public Topic topic() {
    return Topic.SETUP;
  }

  @Override
  public void writeDetails(JsonOut out) {
    out.text("instrument", instrument)
        .texts("warnings", warnings)
        .number("refraction", refraction)
        .number("geoid_separation_m", geoidSeparationM);
    basis.write(out);
    out.object("solution", solution::write);
  }

  @Override
  public void writeSummary(JsonOut out) {
    position.write(out.text("station", station()).text("method", basis.method()));
    double degrees = Math.toDegrees(solution.orientationRad());
    out.number("instrument_height", instrumentHeight(), MessageFormat.LENGTH)
        .number(
            "orientation_deg", degrees - 360 * Math.floor(degrees / 360), MessageFormat.DEGREES);
    fit.write(out);
  }
}
