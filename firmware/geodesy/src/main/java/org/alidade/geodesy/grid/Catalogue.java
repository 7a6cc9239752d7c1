package org.alidade.geodesy.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;

/**
 * EPSG's coordinate reference systems, from the table that {@code tools/make-catalogue} writes and
 * describes. A look-up splits only its own row and the text is kept only until the collector next
 * wants the room.
 */
final class Catalogue {
  /** A grid that can be computed. */
  record Entry(int code, String name, String method, String definition, Datum datum, Area area) {
    private static final Pattern UNIT = Pattern.compile(" \\+(units|to_meter)=\\S+");

    String crs() {
      return "EPSG:" + code;
    }

    /** The unit, without the cost of making the projection. */
    LengthUnit unit() {
      Matcher word = UNIT.matcher(definition);
      return word.find() ? Definition.unit(new Parameters(word.group().strip())) : LengthUnit.METRE;
    }

    Listed listed() {
      return new Listed(crs(), name, unit(), area);
    }
  }

  private static WeakReference<String> lastRead = new WeakReference<>(null);

  private Catalogue() {}

  /** The grid of that code, or a refusal that says what the code is instead. */
  static Entry grid(int code) {
    String[] row = row(code);
    String name = row[2];
    String what =
        switch (row[1]) {
          case "grid", "retired" -> "";
          case "geographic" -> "is latitude and longitude, not a grid (" + name + ")";
          case "geocentric" -> "is geocentric X, Y and Z, not a grid (" + name + ")";
          case "vertical" -> "is a height system, not a grid (" + name + ")";
          case "compound" -> "includes a height system (" + name + ")";
          case "deprecated" -> "is deprecated by EPSG (" + name + ")";
          default -> "(" + name + ") uses " + row[3] + ", which is not supported";
        };
    if (!what.isEmpty()) {
      throw new InputException("EPSG:" + code + " " + what + mend(row));
    }
    return entry(row);
  }

  /** Every grid that can be computed, in order of code. */
  static List<Entry> grids() {
    return entries("\tgrid\t");
  }

  /** The deprecated grids that can be computed. No search offers them. */
  static List<Entry> retired() {
    return entries("\tretired\t");
  }

  private static List<Entry> entries(String kind) {
    return table()
        .lines()
        .filter(line -> line.contains(kind))
        .map(line -> entry(fields(line)))
        .toList();
  }

  private static Entry entry(String[] row) {
    return new Entry(
        Integer.parseInt(row[0]),
        row[2],
        row[13],
        row[3] + " +axis=" + row[4] + "u",
        new Datum(row[12], Integer.parseInt(row[5]), Integer.parseInt(row[11]), "", ""),
        new Area(row[10], radians(row[6]), radians(row[7]), radians(row[8]), radians(row[9])));
  }

  private static String mend(String[] row) {
    if (row[1].equals("unsupported")) {
      return ". Find another with: alidade grid search LAT LON";
    }
    return row.length > 3 && !row[1].equals("geographic")
        ? ". Use EPSG:" + row[3]
        : ". Give the code of a grid, such as EPSG:25832. Find one with: alidade grid search LAT LON";
  }

  private static String[] fields(String undecoded) {
    return new String(undecoded.getBytes(ISO_8859_1), UTF_8).split("\t", -1);
  }

  /** The table's bytes, one a character: to decode every row would slow each start. */
  private static synchronized String table() {
    String table = lastRead.get();
    if (table == null) {
      try (InputStream in =
          Objects.requireNonNull(Catalogue.class.getResourceAsStream("epsg.tsv"))) {
        table = new String(in.readAllBytes(), ISO_8859_1);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      lastRead = new WeakReference<>(table);
    }
    return table;
  }

  static String[] row(int code) {
    String table = table();
    int start = table.indexOf("\n" + code + "\t") + 1;
    if (start > 0) {
      return fields(table.substring(start, table.indexOf('\n', start)));
    }
    throw new InputException(
        "EPSG:" + code + " is not in the catalogue. Check the code, or give a PROJ string");
  }

  private static double radians(String degrees) {
    return Math.toRadians(Decimals.parse(degrees));
  }
}
