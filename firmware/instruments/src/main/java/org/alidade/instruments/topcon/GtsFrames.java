package org.alidade.instruments.topcon;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Locale;
import org.alidade.geodesy.angle.Angles;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.alidade.instruments.FixedDigits;
import org.alidade.instruments.LineReader;
import org.alidade.instruments.SerialLine;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/** Reads frames: text, the XOR of its bytes as three decimal digits, ETX, and perhaps CR LF. */
final class GtsFrames {
  /** What came. */
  enum Frame {
    NOTHING,
    ACK,
    NAK,
    /** Type {@code <}. */
    ANGLES,
    /** Type {@code ?}, or {@code (} with one more digit to each value. */
    DISTANCE,
    /** Whole, but of another mode. */
    OTHER,
    DAMAGED
  }

  static final Fault DAMAGED =
      new Fault(
          "instrument",
          Kind.SENSOR,
          "a frame was damaged. Measure again; check the cable, baud rate and parity");

  private static final Fault UNITS =
      new Fault(
          "instrument", Kind.SHOT, "it is not set to metres and degrees. Set both on its keypad");
  private static final Fault NOT_ON_CIRCLE =
      new Fault(
          "instrument",
          Kind.SHOT,
          "an angle is not on the circle. Set V to count from the zenith, not in per cent, and Hz to HR");
  private static final Fault NO_DISTANCE =
      new Fault(
          "instrument", Kind.SHOT, "it measured no distance. Aim at the prism and measure again");
  private static final Fault INCONSISTENT =
      new Fault(
          "instrument",
          Kind.SHOT,
          "its horizontal distance does not fit the slope distance and V. Set V to count from the zenith, and the grid factor to 1");
  private static final byte[] ACK = of("\u0006");

  private final LineReader text;

  GtsFrames(Board board) {
    text = new LineReader(board, 128, "\u0003\r\n");
  }

  /** The frame that carries {@code command}. */
  static byte[] of(String command) {
    return String.format(Locale.ROOT, "%s%03d\u0003\r\n", command, check(command, command.length()))
        .getBytes(US_ASCII);
  }

  private static int check(CharSequence text, int length) {
    int check = 0;
    for (int i = 0; i < length; i++) {
      check ^= text.charAt(i);
    }
    return check;
  }

  /** Drops a frame that broke off. */
  void clear() {
    text.clear();
  }

  /** Waits for a frame. Whole data is acknowledged at once, or the instrument would repeat it. */
  Frame next(SerialLine port, long deadline) throws IOException {
    LineReader.Outcome outcome = text.read(port, deadline);
    int length = text.length() - 3;
    if (outcome == LineReader.Outcome.TIMEOUT) {
      return Frame.NOTHING;
    } else if (length < 1 || FixedDigits.at(text, length, 3) != check(text, length)) {
      return Frame.DAMAGED;
    } else if (length == 1) {
      return text.charAt(0) == 6 ? Frame.ACK : Frame.NAK;
    }
    port.write(ACK, ACK.length);
    return switch (text.charAt(0)) {
      case '<' -> Frame.ANGLES;
      case '?', '(' -> Frame.DISTANCE;
      default -> Frame.OTHER;
    };
  }

  /** Writes the angles of the last frame, which was of angles or a distance, or says why not. */
  @Nullable Fault angles(Reading out) {
    boolean alone = text.charAt(0) == '<';
    int digits = angleDigits();
    int first = alone ? 1 : digits + 4;
    int sign = first + digits;
    int unit = alone ? text.length() - 4 : sign + digits + 1;
    if (unit <= sign + digits || unit > text.length() - 4) {
      return DAMAGED;
    } else if (text.charAt(unit) != 'd') {
      return UNITS;
    }
    int perSecond = digits == 8 ? 10 : 1;
    double vertical = FixedDigits.sexagesimal(FixedDigits.at(text, first, digits), perSecond);
    double horizontal = FixedDigits.sexagesimal(FixedDigits.at(text, sign + 1, digits), perSecond);
    if (text.charAt(sign) != '+' || !(Math.max(vertical, horizontal) <= Angles.TURN)) {
      return NOT_ON_CIRCLE;
    }
    out.setAngles(horizontal % Angles.TURN, vertical % Angles.TURN);
    return null;
  }

  /** Writes the distance of a frame whose {@link #angles} are in {@code out}, or says why not. */
  @Nullable Fault slope(Reading out) {
    int digits = angleDigits() + 1;
    double perMetre = digits == 9 ? 1e4 : 1e3;
    double slope = FixedDigits.at(text, 2, digits) / perMetre;
    double level = FixedDigits.at(text, 3 * digits + 4, digits) / perMetre;
    if (text.charAt(digits + 2) != 'm') {
      return UNITS;
    } else if (slope <= 0 || text.charAt(1) != '+') {
      return NO_DISTANCE;
    }
    // Nothing else shows a V that counts from the horizon. The margin is for rounding, curvature
    // and a grid factor.
    if (level > 0
        && Math.abs(level - slope * Math.abs(Math.sin(out.vertical()))) > 0.02 + 0.002 * slope) {
      return INCONSISTENT;
    }
    out.setSlope(slope);
    return null;
  }

  private int angleDigits() {
    boolean fine = text.charAt(0) == '<' ? FixedDigits.at(text, 8, 1) >= 0 : text.charAt(0) == '(';
    return fine ? 8 : 7;
  }
}
