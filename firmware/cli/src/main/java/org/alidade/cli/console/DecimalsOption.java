package org.alidade.cli.console;

import org.alidade.geodesy.angle.Angles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --decimals} option, and the digits that it gives to each kind of number. */
public final class DecimalsOption {
  private static final int MAX = 12;

  /** 0.00001° is about a metre on the ground. */
  private static final int MORE_FOR_DEGREES = 5;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private int lengths = 4;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description = "Decimals of lengths (default 4). Degrees and scale factors get N+5.")
  void set(int decimals) {
    if (decimals < 0 || decimals > MAX) {
      throw new ParameterException(
          command.commandLine(), "--decimals must be from 0 to " + MAX + ", not " + decimals);
    }
    lengths = decimals;
  }

  /** The number of decimals of a length. */
  public int lengths() {
    return lengths;
  }

  /** Appends a length in the unit that it has. */
  public AnswerWriter appendLength(AnswerWriter text, double length) {
    return text.append(length, lengths);
  }

  /** Appends an angle as decimal degrees. */
  public AnswerWriter appendDegrees(AnswerWriter text, double radians) {
    return text.append(Math.toDegrees(radians), lengths + MORE_FOR_DEGREES);
  }

  /** Appends a small angle as seconds of arc. */
  public AnswerWriter appendArcSeconds(AnswerWriter text, double radians) {
    return text.append(Angles.toArcseconds(radians), lengths);
  }

  /** Appends a scale factor. */
  public AnswerWriter appendScale(AnswerWriter text, double scale) {
    return text.append(scale, lengths + MORE_FOR_DEGREES);
  }
}
