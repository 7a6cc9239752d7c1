package org.alidade.cli.console;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;

/** A latitude or longitude with marks or a hemisphere: 48d30'N, 48°30'15.2", 48:30:15 or N48.5. */
final class MarkedDegrees {
  private static final String PART = "(\\d+(?:\\.\\d+)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)([-+NSEW]?) ?%s(?:[d°º:] ?(?:%s(?:['′’:] ?(?:%s(?:[\"″”]|'')?)?)?)?)? ?([NSEW]?)"
              .formatted(PART, PART, PART));

  private MarkedDegrees() {}

  /** In degrees. {@code sides} is NS or EW. Throws {@code otherwise} if it has no such form. */
  static double parse(String text, String sides, InputException otherwise) {
    Matcher angle = ANGLE.matcher(text);
    if (!angle.matches()) {
      throw otherwise;
    }
    double degrees = 0;
    for (int i = 0; i < 3 && angle.group(2 + i) != null; i++) {
      double part = Decimals.parse(angle.group(2 + i));
      if (i > 0 && (part >= 60 || angle.group(1 + i).contains("."))) {
        throw new InputException(
            "'" + text + "' must have minutes and seconds under 60, and decimals only at its end");
      }
      degrees += part / Math.pow(60, i);
    }
    String side = (angle.group(1) + angle.group(5)).toUpperCase(Locale.ROOT);
    if (side.length() > 1 || !(sides + "+-").contains(side)) {
      throw new InputException(
          "'%s' may have a sign, or %c or %c. The latitude comes first"
              .formatted(text, sides.charAt(0), sides.charAt(1)));
    }
    return side.equals("-") || side.equals(sides.substring(1)) ? -degrees : degrees;
  }
}
