package org.alidade.protocol.command;

import java.util.Locale;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;

/** The commands that guide the commissioning and the calibration of a sensor head. */
public final class HeadCommands {
  private HeadCommands() {}

  /** What can be gone through. */
  public enum Procedure {
    /** Finds the senses of the circles and the tilt axes, and their zeros. */
    COMMISSION,
    /** Finds the 13 terms, and the tilt zeros. */
    CALIBRATE,
    /** Finds the tilt zeros alone. */
    TILT;

    /** Reads the field {@code procedure}. */
    public static Procedure read(JsonIn in) {
      String given = in.text("procedure");
      return Stream.of(values())
          .filter(each -> each.text().equals(given))
          .findFirst()
          .orElseThrow(() -> new InputException("procedure: give commission, calibrate or tilt"));
    }

    /** As a message holds it. */
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Begins a procedure, in place of any that is under way. */
  public record Begin(Procedure procedure) implements Command.Storing {}

  /** Takes the reading that is asked for. */
  public record Take() implements Command.Measuring {}

  /** Leaves out the target that is asked for, from now on. */
  public record Skip() implements Command.Storing {}

  /** Takes back the last reading, and any leaving out since. */
  public record Back() implements Command.Storing {}

  /** Asks what is in force, and what is still needed. */
  public record Show() implements Command.Reading {}

  /** Stores the result and puts it in force. */
  public record Finish() implements Command.Storing {}
}
