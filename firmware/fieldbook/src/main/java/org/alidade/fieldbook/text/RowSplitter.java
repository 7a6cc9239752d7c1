package org.alidade.fieldbook.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits lines into cells, and keeps an open quote from swallowing the file. */
final class RowSplitter {
  private static final Pattern BLANKS = Pattern.compile("\\h+");

  private final String name;
  private final TextLines lines;
  private final char separator;
  private final Iterator<CSVRecord> records;
  private final LineByLine source = new LineByLine();
  private int line;
  private int length;

  RowSplitter(String name, TextLines lines, char separator) {
    this.name = name;
    this.lines = lines;
    this.separator = separator;
    try {
      records = format(separator).parse(source).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The cells of one line; none if its quotes do not suit the separator. */
  static List<String> split(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(tidy(line, separator), format(separator))) {
      return parser.stream().findFirst().map(RowSplitter::cells).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** The next row, or null at the end. */
  @Nullable List<String> next() {
    line = lines.number() + 1;
    String next = lines.next();
    if (next == null) {
      return null;
    }
    String text = tidy(next, separator);
    if (text.indexOf('"') < 0) {
      return unquoted(text);
    }
    length = 0;
    source.give(text);
    try {
      return records.hasNext() ? cells(records.next()) : null;
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException ? openQuote() : e;
    }
  }

  /** The line on which the last row began. */
  int line() {
    return line;
  }

  private InputException openQuote() {
    return new InputException(
        name + ":" + line + ": a quoted cell does not end in a quote; close it or remove the \"");
  }

  /** Most rows hold no quote, and are split several times faster without the parser. */
  private List<String> unquoted(String text) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      cells.add(cell(text.substring(start, end)));
      start = end + 1;
    }
    cells.add(cell(text.substring(start)));
    return cells;
  }

  private static List<String> cells(CSVRecord row) {
    return row.stream().map(RowSplitter::cell).toList();
  }

  private static String cell(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        // One name must match another whether its ü was saved as one character or as two.
        return Normalizer.normalize(text, Normalizer.Form.NFC)
            .replace('\u00A0', ' ')
            .replace('\u202F', ' ')
            .strip();
      }
    }
    return text.strip();
  }

  private static String tidy(String line, char separator) {
    return separator == ' ' ? BLANKS.matcher(line).replaceAll(" ").strip() : line;
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** Never gives more than a line at a time, so that the parser's place is that of the lines. */
  private final class LineByLine extends Reader {
    private String text = "";
    private int position;

    void give(String next) {
      text = next + '\n';
      position = 0;
      length += text.length();
      if (length > TextLines.MAX_LENGTH + 1) {
        throw openQuote();
      }
    }

    @Override
    public int read(char[] into, int offset, int room) {
      if (position == text.length()) {
        String next = lines.next();
        if (next == null) {
          return -1;
        }
        give(tidy(next, separator));
      }
      int count = Math.min(room, text.length() - position);
      text.getChars(position, position + count, into, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
