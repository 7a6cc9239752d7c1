package org.alidade.protocol.command;

import org.alidade.protocol.json.JsonIn;

/** The commands that point a motorised instrument. */
public final class AimCommands {
  private AimCommands() {}

  /** Turns until the circles read these angles; above 180° the vertical one is in face two. */
  public record TurnToAngles(double hzDeg, double vDeg) implements Command.Moving {}

  /** Turns, in face one, to where the target on a control point should be. */
  public record TurnToPoint(String point, double targetHeight) implements Command.Moving {}

  /** Turns to the same aim in the other face. */
  public record ChangeFace() implements Command.Moving {}

  /** Finds a prism near the present aim, and centres on it. */
  public record Search() implements Command.Moving {}

  /** Centres on the prism that is in view. */
  public record FineAdjust() implements Command.Moving {}

  static Command readTurn(JsonIn in) {
    return in.has("point")
        ? new TurnToPoint(
            CommandFields.name(in, "point"), CommandFields.height(in, "target_height"))
        : new TurnToAngles(
            CommandFields.within(in, "hz_deg", 0, 360), CommandFields.within(in, "v_deg", 0, 360));
  }
}
