package org.alidade.protocol.live;

import org.alidade.geodesy.Decimals;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonOut;

/**
 * Where the pole must go to be on the design, on the ground and in the job's unit, as seen from the
 * instrument looking at the pole.
 *
 * @param forward away from the instrument; negative is back towards it
 * @param right negative is left
 * @param fill design height minus present height; negative is cut, and NaN unknown
 * @param chainage with {@code offset}, where the pole is now; NaN unless a line is being staked
 */
public record Guidance(
    String design, double forward, double right, double fill, double chainage, double offset) {
  /** Writes {@code stake}. */
  public void write(JsonOut out) {
    out.object(
        "stake",
        stake ->
            stake
                .text("design", design)
                .text("seen_from", "instrument")
                .number("forward", forward, MessageFormat.LENGTH)
                .number("right", right, MessageFormat.LENGTH)
                .number("fill", fill, MessageFormat.LENGTH)
                .number("distance", Math.hypot(forward, right), MessageFormat.LENGTH)
                .numberIfKnown("chainage", chainage, MessageFormat.LENGTH)
                .numberIfKnown("offset", offset, MessageFormat.LENGTH)
                .text("words", words()));
  }

  private String words() {
    String level = word(forward, "forward", "back") + ", " + word(right, "right", "left");
    return Double.isNaN(fill) ? level : level + ", " + word(fill, "fill", "cut");
  }

  private static String word(double length, String positive, String negative) {
    return (length < 0 ? negative : positive) + " " + Decimals.of(Math.abs(length), 3);
  }
}
