package org.alidade.protocol.command;

import org.alidade.protocol.json.JsonIn;
import org.jspecify.annotations.Nullable;

/** Compares the present aim with what the setup in force says that it should read. */
public sealed interface CheckBacksight extends Command {
  /**
   * The aim is a control point.
   *
   * @param backsight null for the setup's own
   * @param targetHeight NaN for the one that the setup used on that point
   * @param anglesOnly takes no distance, as a check also does if the setup took none to that point
   */
  record OnPoint(@Nullable String backsight, double targetHeight, boolean anglesOnly)
      implements CheckBacksight, Command.Measuring, Command.Previewable {}

  /** The aim has this angle from north. */
  record OnBearing(KnownLine line)
      implements CheckBacksight, Command.Measuring, Command.Previewable {}

  /** Reads either kind. */
  static CheckBacksight read(JsonIn in) {
    KnownLine line = KnownLine.read(in);
    if (line != null) {
      return new OnBearing(line);
    }
    return new OnPoint(
        in.has("backsight") ? CommandFields.name(in, "backsight") : null,
        in.has("target_height") ? CommandFields.height(in, "target_height") : Double.NaN,
        in.bool("angles_only", false));
  }
}
