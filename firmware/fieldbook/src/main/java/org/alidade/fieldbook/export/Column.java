package org.alidade.fieldbook.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.alidade.InputException;

/** A column of CSV output. */
public enum Column {
  POINT,
  EASTING,
  NORTHING,
  HEIGHT,
  CODE,
  STATION,
  FLAGS,
  SOURCE,
  FRAME;

  /** The columns unless others are chosen. */
  public static final List<Column> USUAL = List.of(POINT, EASTING, NORTHING, HEIGHT, CODE, STATION);

  /** CAD's letters for the same, with D for description. */
  private static final String LETTERS = "penzds";

  /** Reads names with commas between them, or letters such as {@code PNEZD}. */
  public static List<Column> parse(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    List<Column> columns = new ArrayList<>();
    for (String word : lower.split(lower.matches("[" + LETTERS + "]+") ? "(?<=.)(?=.)" : ",", -1)) {
      Column column = named(word.strip());
      if (columns.contains(column)) {
        throw new InputException(column.heading() + " is given twice. Keep one");
      }
      columns.add(column);
    }
    return List.copyOf(columns);
  }

  String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Column named(String word) {
    if (word.length() == 1 && LETTERS.contains(word)) {
      return USUAL.get(LETTERS.indexOf(word));
    }
    for (Column column : values()) {
      if (word.equals(column.heading())) {
        return column;
      }
    }
    throw new InputException(
        "\""
            + word
            + "\" is not a column. Choose from point,easting,northing,height,code,station,flags,source,frame,"
            + " or give letters such as PNEZD");
  }
}
