package org.alidade.fieldbook.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.alidade.InputException;
import org.alidade.fieldbook.text.Sheet.Column;

/**
 * Where a table's rows begin and what their cells are, as found from the file's first lines.
 *
 * @param skip the number of lines above the first row
 * @param header empty if there is none
 */
record SheetLayout(int skip, char separator, Map<Column, Place> places, List<String> header) {
  private static final int HEAD_LINES = 100;
  private static final char[] SEPARATORS = {'\t', ';', ',', '|', ' '};

  record Place(int index, String unit) {}

  static Optional<SheetLayout> headed(
      String name,
      List<String> head,
      List<? extends Column> columns,
      Predicate<Set<Column>> enough) {
    for (int i = 0; i < head.size(); i++) {
      for (char separator : SEPARATORS) {
        List<String> cells = RowSplitter.split(head.get(i), separator);
        cells = separator == ' ' ? joined(cells, columns) : cells;
        List<Heading> headings = cells.stream().map(Heading::of).toList();
        Map<Column, Place> places = places(columns, headings);
        // A title such as "Point list, north and east bank" is no header: its words are not cells.
        boolean prose = separator == ' ' && places.size() * 3 < cells.size() * 2;
        if (enough.test(places.keySet()) && !prose) {
          refuseTwins(name + ":" + (i + 1), places, headings, cells);
          return Optional.of(new SheetLayout(i + 1, separator, places, cells));
        }
      }
    }
    return Optional.empty();
  }

  /** The separator is the one that suits most lines, so that numbers in a title do not mislead. */
  static Optional<SheetLayout> bare(List<String> head, List<? extends Column> columns) {
    Map<Column, Place> places = new HashMap<>();
    columns.forEach(column -> places.put(column, new Place(places.size(), "")));
    SheetLayout best = null;
    int most = 0;
    for (char separator : SEPARATORS) {
      int[] rows =
          IntStream.range(0, head.size())
              .filter(
                  i -> {
                    List<String> cells = RowSplitter.split(head.get(i), separator);
                    return holdsNumbers(cells, separator) && !isComment(cells);
                  })
              .toArray();
      // Blanks also part what tabs part, and more, so they must win by more than a title.
      if (rows.length > (separator == ' ' ? 2 * most : most)) {
        most = rows.length;
        best = new SheetLayout(rows[0], separator, places, List.of());
      }
    }
    return Optional.ofNullable(best);
  }

  boolean repeatsHeader(List<String> cells) {
    return cells.equals(header)
        || (separator == ' ' && String.join(" ", cells).equals(String.join(" ", header)));
  }

  /** Why the cells, of which the last is not empty, cannot be a row of this table. */
  Optional<String> misfit(List<String> cells, boolean first) {
    int width = cells.size();
    if (header.isEmpty()) {
      boolean cut =
          separator == ','
              && width > 5
              && cells.stream().skip(1).limit(5).allMatch(cell -> cell.matches("-?\\d+"));
      return cut
          ? Optional.of(
              "commas seem to be both separators and decimal marks; save it with semicolons, or add a header")
          : Optional.empty();
    }
    if (width > header.size() && (separator != ' ' || lastPlace() == header.size() - 1)) {
      // Between blanks, only a description in the last column may be of several words.
      return Optional.of(
          width
              + " cells under a header of "
              + header.size()
              + "; put quotes round a cell that holds the separator");
    }
    if (separator == ' ' && width <= lastPlace() && places.size() <= lastPlace()) {
      return Optional.of(
          width
              + " cells under a header of "
              + header.size()
              + " words; put quotes round a heading of several words");
    }
    if (first
        && cells.stream().filter(Heading::isUnit).count() >= 2
        && cells.stream().noneMatch(SheetNumbers::looksNumeric)) {
      return Optional.of(
          "a row of units; remove it, and write them in the header, as in height (m)");
    }
    return Optional.empty();
  }

  private int lastPlace() {
    return places.values().stream().mapToInt(Place::index).max().orElse(-1);
  }

  /** Between blanks, "Point ID" and "Easting (m)" are one heading each. */
  private static List<String> joined(List<String> words, List<? extends Column> columns) {
    List<String> cells = new ArrayList<>();
    for (String word : words) {
      int last = cells.size() - 1;
      if (last >= 0
          && (word.startsWith("(")
              || word.startsWith("[")
              || isOne(cells.get(last), word, columns))) {
        cells.set(last, cells.get(last) + " " + word);
      } else {
        cells.add(word);
      }
    }
    return cells;
  }

  private static boolean isOne(String first, String second, List<? extends Column> columns) {
    Heading both = Heading.of(first + " " + second);
    // Single letters are columns of their own: R L is not the reduced level.
    return first.length() > 1
        && both.word().equals(Heading.of(first).word() + Heading.of(second).word())
        && columns.stream()
            .anyMatch(column -> (" " + column.headings() + " ").contains(" " + both.word() + " "));
  }

  /** Cut at its commas, "A 100,5 200,5" has cells such as "5 200", which are not numbers. */
  private static boolean holdsNumbers(List<String> cells, char separator) {
    return cells.stream()
            .skip(1)
            .filter(
                cell ->
                    SheetNumbers.looksNumeric(cell) && !(separator == ',' && cell.contains(" ")))
            .count()
        >= 2;
  }

  /** A point may be called #12, so a comment is "# ..." or has no number in it. */
  static boolean isComment(List<String> cells) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    return first.startsWith("#")
        && (first.equals("#")
            || first.startsWith("# ")
            || cells.stream().noneMatch(SheetNumbers::looksNumeric));
  }

  static List<String> head(TextFile file) {
    List<String> head = new ArrayList<>();
    TextLines lines = file.lines();
    for (String line; head.size() < HEAD_LINES && (line = lines.next()) != null; ) {
      head.add(line);
    }
    return head;
  }

  private static Map<Column, Place> places(List<? extends Column> columns, List<Heading> headings) {
    List<String> words = headings.stream().map(Heading::word).toList();
    Map<Column, Place> places = new HashMap<>();
    for (Column column : columns) {
      for (String word : column.headings().split(" ", -1)) {
        int index = words.indexOf(word);
        if (index >= 0) {
          places.putIfAbsent(column, new Place(index, headings.get(index).unit()));
        }
      }
    }
    return places;
  }

  private static void refuseTwins(
      String where, Map<Column, Place> places, List<Heading> headings, List<String> cells) {
    List<String> words = headings.stream().map(Heading::word).toList();
    for (Place place : places.values()) {
      if (words.lastIndexOf(words.get(place.index())) != place.index()) {
        throw new InputException(
            where + ": two columns are headed " + cells.get(place.index()) + "; rename one");
      }
    }
  }
}
