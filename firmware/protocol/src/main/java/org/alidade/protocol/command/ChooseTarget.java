package org.alidade.protocol.command;

import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.jspecify.annotations.Nullable;

/**
 * Sets the device's target. A null or a NaN leaves that part as it is.
 *
 * @param height for the mode that is then in force
 * @param reset goes back to the configured prism constant, or the instrument's own
 */
public record ChooseTarget(
    @Nullable Boolean reflectorless,
    double height,
    @Nullable String prism,
    double prismConstantMm,
    boolean reset)
    implements Command.Storing, Command.Previewable {
  static ChooseTarget read(JsonIn in) {
    ChooseTarget command =
        new ChooseTarget(
            in.has("mode") ? isReflectorless(in) : null,
            CommandFields.heightIfAny(in, in.has("height") ? "height" : "target_height"),
            in.has("prism") ? CommandFields.name(in, "prism") : null,
            CommandFields.prismConstantIfAny(in),
            in.bool("reset", false));
    if (command.prism != null && Double.isNaN(command.prismConstantMm)) {
      throw new InputException(
          "prism_constant_mm: missing. A prism's name does not tell its constant");
    }
    if (command.reset && !Double.isNaN(command.prismConstantMm)) {
      throw new InputException("reset: give this or prism_constant_mm, not both");
    }
    return command;
  }

  static ChooseTarget readMode(JsonIn in) {
    return new ChooseTarget(isReflectorless(in), Double.NaN, null, Double.NaN, false);
  }

  private static boolean isReflectorless(JsonIn in) {
    return switch (in.text("mode")) {
      case "prism" -> false;
      case "reflectorless" -> true;
      default -> throw new InputException("mode: must be \"prism\" or \"reflectorless\"");
    };
  }
}
