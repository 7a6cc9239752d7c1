package org.alidade.fieldbook.text;

import java.util.regex.Pattern;
import org.alidade.InputException;

/** Rewrites the numbers of one table with a decimal point and no grouping. */
final class SheetNumbers {
  private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,' ]*");
  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern COMMA = Pattern.compile("[-+]?\\d+,\\d+");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3}){0,3}(?:(?!\\1)[.,]\\d+)?");

  private final boolean commaMayGroup;
  private char mark;

  /** With {@code commaMayGroup}, 1,234 is refused unless a decimal comma came before it. */
  SheetNumbers(boolean commaMayGroup) {
    this.commaMayGroup = commaMayGroup;
  }

  static boolean looksNumeric(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static boolean provesDecimalComma(String cell) {
    return COMMA.matcher(cell).matches() && !EITHER_WAY.matcher(cell).matches();
  }

  String plain(String cell) {
    String text = ungrouped(cell.replace('\u2212', '-'));
    char used = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : mark;
    boolean undecided = mark == 0 && commaMayGroup && EITHER_WAY.matcher(text).matches();
    if (undecided || (mark != 0 && used != mark && looksNumeric(text))) {
      throw new InputException(
          "the mark in "
              + cell
              + " may be a decimal mark or may group thousands;"
              + " save the file with one kind of decimal mark and no grouping");
    }
    mark = used;
    return text.replace(',', '.');
  }

  private static String ungrouped(String text) {
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      marks += c == '.' || c == ',' ? 1 : c == ' ' || c == '\'' ? 2 : 0;
    }
    if (marks < 2) {
      return text;
    }
    var grouped = GROUPED.matcher(text);
    return grouped.matches() ? text.replace(grouped.group(1), "") : text;
  }
}
