package org.alidade.fieldbook.export;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;

/**
 * Leica GSI-16: the name in word 11, coordinates in 81 to 83, the code from 71 on, then the flags.
 */
final class GsiWriter implements PointWriter {
  private static final int WIDTH = 16;
  private static final int FIRST_REMARK = 71;
  private static final int REMARKS = 9;
  private static final int BLOCK_NUMBERS = 10_000;

  /** A space ends a word, and the format has no code page. */
  private static final Pattern FOREIGN = Pattern.compile("[^!-~]");

  private final Writer out;
  private final ExportNotes notes;
  private final LengthUnit unit;
  private final int decimals;
  private final char unitDigit;
  private int block;

  GsiWriter(Writer out, ExportLayout layout, ExportNotes notes) {
    this.out = out;
    this.notes = notes;
    unit = layout.unit();
    // The digit for 3, 4 and 5 decimals.
    String digits =
        switch (unit.symbol()) {
          case "m" -> "068";
          case "ft", "us-ft" -> "17";
          default ->
              throw new InputException(
                  "GSI cannot state the unit " + unit.symbol() + ". Give --unit m, ft or us-ft");
        };
    int finer = Math.max(0, Math.min(layout.decimals() - 3, digits.length() - 1));
    decimals = 3 + finer;
    unitDigit = digits.charAt(finer);
    if (!unit.equals(LengthUnit.METRE)) {
      notes.say("GSI does not say which foot it means. Set the reader to " + unit.symbol());
    }
  }

  @Override
  public void write(ExportPoint point) throws IOException {
    block = (block + 1) % BLOCK_NUMBERS;
    String words = word("*11" + padded(Integer.toString(block), 4) + "+", name(point));
    words += length(81, point.easting(), point) + length(82, point.northing(), point);
    words += point.hasHeight() ? length(83, point.height(), point) : "";
    out.write(words + remarks(point) + flags(point) + "\r\n");
  }

  private String name(ExportPoint point) {
    String name = point.name();
    if (name.length() > WIDTH || FOREIGN.matcher(name).find()) {
      throw unfit(point, "a name has at most 16 ASCII characters, and no spaces");
    }
    if (name.isEmpty() || (name.length() > 1 && name.startsWith("0"))) {
      notes.count("Warning: names that read back changed, since GSI pads with zeros", point);
    }
    return name;
  }

  private String length(int index, double metres, ExportPoint point) {
    String number = Decimals.of(metres / unit.metres(), decimals);
    String digits = number.replace("-", "").replace(".", "");
    if (digits.length() > WIDTH) {
      throw unfit(point, "a coordinate has at most 16 digits");
    }
    return word(index + "..1" + unitDigit + (number.startsWith("-") ? "-" : "+"), digits);
  }

  private String remarks(ExportPoint point) {
    String code = FOREIGN.matcher(point.code()).replaceAll("_");
    if (code.length() > REMARKS * WIDTH) {
      throw unfit(point, "a code has at most 144 characters");
    }
    if (!code.equals(point.code())) {
      notes.count("Points whose code has _ for spaces and what is not ASCII", point);
    }
    if (code.length() > WIDTH) {
      notes.count("Points whose code runs on from word 71 into the next", point);
    }
    StringBuilder words = new StringBuilder();
    for (int at = 0; at < code.length(); at += WIDTH) {
      String part = code.substring(at, Math.min(at + WIDTH, code.length()));
      words.append(word((FIRST_REMARK + at / WIDTH) + "....+", part));
    }
    return words.toString();
  }

  /** A remark for each flag: an exclamation mark and as much of the flag as fits. */
  private String flags(ExportPoint point) {
    int used = Math.max(1, (point.code().length() + WIDTH - 1) / WIDTH);
    StringBuilder words = new StringBuilder();
    for (String flag : point.flags()) {
      if (used >= REMARKS) {
        notes.count("Warning: points with more flags than GSI has remarks", point);
        break;
      }
      String text = "!" + FOREIGN.matcher(flag).replaceAll("_");
      words.append(
          word(
              (FIRST_REMARK + used++) + "....+",
              text.substring(0, Math.min(WIDTH, text.length()))));
    }
    return words.toString();
  }

  private static String word(String head, String data) {
    return head + padded(data, WIDTH) + " ";
  }

  private static String padded(String data, int width) {
    return "0".repeat(width - data.length()) + data;
  }

  private static InputException unfit(ExportPoint point, String rule) {
    return new InputException(
        "Point \"%s\" does not fit GSI-16, where %s. Change it, or choose another format"
            .formatted(point.name(), rule));
  }
}
