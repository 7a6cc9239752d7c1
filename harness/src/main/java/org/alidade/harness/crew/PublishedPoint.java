package org.alidade.harness.crew;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.protocol.json.JsonIn;
import org.alidade.survey.station.Mark;

/**
 * A point as its newest record gives it.
 *
 * @param origin the first record of its line
 * @param replaces the lines whose place it takes, if it is an adjusted position
 */
record PublishedPoint(
    long origin, Mark at, List<String> flags, boolean adjusted, List<Long> replaces) {
  /** The columns that every list of points is compared by. */
  static final String COLUMNS = "point,easting,northing,height,flags,code,source";

  static PublishedPoint read(long origin, JsonIn in) {
    boolean adjusted =
        in.has("computed")
            && Set.of("adjustment", "traverse").contains(in.object("computed").text("method"));
    return new PublishedPoint(
        origin,
        new Mark(
            in.text("point"),
            in.number("easting"),
            in.number("northing"),
            in.numberOrNaN("height")),
        in.texts("flags"),
        adjusted,
        adjusted
            ? in.objects("sources").stream()
                .filter(source -> source.has("origin"))
                .map(source -> source.integer("origin"))
                .toList()
            : List.of());
  }

  /** Whether a row of CSV gives this point, to its four decimals. */
  boolean isIn(String row) {
    List<String> cells = List.of(row.split(",", -1));
    return cells.get(0).equals(at.name())
        && isNear(cells.get(1), at.easting())
        && isNear(cells.get(2), at.northing())
        && isNear(cells.get(3), at.height())
        && Set.copyOf(flagsIn(cells.get(4))).equals(Set.copyOf(flags));
  }

  /** A list may add the doubt that a later shot casts, for which no record is written. */
  PublishedPoint asListedIn(List<String> rows) {
    PublishedPoint doubted =
        new PublishedPoint(
            origin,
            at,
            Stream.concat(flags.stream(), Stream.of("differs_from_known")).distinct().toList(),
            adjusted,
            replaces);
    return rows.stream().noneMatch(this::isIn) && rows.stream().anyMatch(doubted::isIn)
        ? doubted
        : this;
  }

  /** What a row of CSV says. It names no record. */
  static PublishedPoint of(String row) {
    List<String> cells = List.of(row.split(",", -1));
    double height = cells.get(3).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(3));
    Mark at =
        new Mark(
            cells.get(0),
            Double.parseDouble(cells.get(1)),
            Double.parseDouble(cells.get(2)),
            height);
    return new PublishedPoint(0, at, flagsIn(cells.get(4)), false, List.of());
  }

  static List<String> flagsIn(String cell) {
    return Stream.of(cell.split("[^a-z_]+", -1)).filter(flag -> !flag.isEmpty()).toList();
  }

  private static boolean isNear(String cell, double value) {
    return cell.isEmpty() ? Double.isNaN(value) : Math.abs(Double.parseDouble(cell) - value) < 6e-5;
  }

  @Override
  public String toString() {
    return "%s (record %d) %s %s".formatted(at.name(), origin, Ground.typed(at), flags);
  }
}
