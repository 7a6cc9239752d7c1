package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.alidade.fieldbook.level.LevelLine;
import org.alidade.geodesy.Decimals;

/**
 * Names the staff positions of lines of levels. A level counts its change points, so such a number
 * means another point of that number only if the user says so or the heights agree.
 */
final class ChangePoints {
  /** Metres. Wide enough for a total station's height, and seldom met by chance. */
  private static final double SAME_HEIGHT = 0.01;

  private static final int MOST_LISTED = 20;

  /** With the level's own height; {@code counted} if the name may be only the level's count. */
  private record Staff(String name, int line, double height, boolean counted) {}

  private final Amendments amendments;
  private final Map<String, Double> elsewhere;
  private final Map<String, Double> carried = new HashMap<>();
  private final Map<String, Double> marks = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<String> given = new HashSet<>();
  private final List<String> joined = new ArrayList<>();
  private final List<String> apart = new ArrayList<>();
  private int recurring;

  /** {@code elsewhere} has each point of the control and the books, with its height or NaN. */
  ChangePoints(List<LevelLine> lines, Amendments amendments, Map<String, Double> elsewhere) {
    this.amendments = amendments;
    this.elsewhere = elsewhere;
    for (LevelLine line : lines) {
      for (Staff staff : staffs(line)) {
        uses.merge(staff.name, 1, Integer::sum);
        if (!staff.counted) {
          marks.putIfAbsent(staff.name, staff.height);
        }
      }
    }
  }

  /** The name of the line's start, and then of the end of each rise. Ask once for each line. */
  List<String> names(LevelLine line) {
    List<Staff> staffs = staffs(line);
    NavigableSet<Double> offsets = new TreeSet<>();
    for (Staff staff : staffs) {
      double known =
          elsewhere.getOrDefault(staff.name, carried.getOrDefault(staff.name, Double.NaN));
      if (!staff.counted && !Double.isNaN(known)) {
        offsets.add(known - staff.height);
      }
    }
    List<String> names = new ArrayList<>();
    String previous = "";
    for (Staff staff : staffs) {
      if (!staff.counted && !offsets.isEmpty()) {
        carried.putIfAbsent(staff.name, staff.height + offsets.first());
      }
      previous = staff.counted ? name(staff, offsets, previous) : staff.name;
      names.add(previous);
    }
    return names;
  }

  /** Says what was joined and what was kept apart. */
  void report(List<String> notes) {
    if (recurring > 0) {
      notes.add(
          "change points whose numbers recur, each taken as a point of its own: " + recurring);
    }
    if (!joined.isEmpty()) {
      notes.add(
          "change points taken as the point of their number, since the heights agree within 10 mm: "
              + listed(joined));
    }
    if (!apart.isEmpty()) {
      notes.add(
          "warning: change points kept apart from the point of their number: "
              + listed(apart)
              + ". If one is that point, give --join NAME=NAME");
    }
  }

  private String name(Staff staff, NavigableSet<Double> offsets, String previous) {
    boolean outside = elsewhere.containsKey(staff.name);
    if (Objects.equals(uses.get(staff.name), 1)
        && !staff.name.isEmpty()
        && (!outside || amendments.benchmarks().containsKey(staff.name))) {
      return staff.name;
    }
    double off =
        outside
            ? gap(offsets, elsewhere.getOrDefault(staff.name, Double.NaN) - staff.height)
            : Math.abs(marks.getOrDefault(staff.name, Double.NaN) - staff.height);
    if (off <= SAME_HEIGHT && !staff.name.equals(previous)) {
      joined.add(staff.name);
      return staff.name;
    }
    String own = staff.name + "@" + staff.line;
    while (elsewhere.containsKey(own) || !given.add(own)) {
      own += "." + given.size();
    }
    if (outside || marks.containsKey(staff.name)) {
      apart.add(
          own
              + (Double.isNaN(off)
                  ? " (no height to compare)"
                  : " (" + Decimals.of(off, 3) + " m off)"));
    } else {
      recurring++;
    }
    return own;
  }

  /** To the nearest of the offsets; NaN if there is none. */
  private static double gap(NavigableSet<Double> offsets, double offset) {
    return Stream.of(offsets.headSet(offset, true).descendingSet(), offsets.tailSet(offset, true))
        .filter(side -> !side.isEmpty())
        .mapToDouble(side -> Math.abs(side.first() - offset))
        .min()
        .orElse(Double.NaN);
  }

  private List<Staff> staffs(LevelLine line) {
    int last = line.stations().mapToInt(LevelLine.Rise::line).max().orElse(0);
    List<Staff> staffs = new ArrayList<>();
    staffs.add(staff(line.start(), line.line(), line.startHeight(), line.startsAtCut()));
    Map<String, Double> heights = new HashMap<>(Map.of(line.start(), line.startHeight()));
    for (LevelLine.Rise rise : line.rises()) {
      double height = heights.getOrDefault(rise.from(), Double.NaN) + rise.value();
      if (!rise.intermediate()) {
        heights.put(rise.to(), height);
      }
      boolean inside = !rise.intermediate() && (rise.line() != last || line.endsAtCut());
      staffs.add(staff(rise.to(), rise.line(), height, inside));
    }
    return staffs;
  }

  private Staff staff(String recorded, int line, double height, boolean inside) {
    String name = amendments.name(recorded);
    boolean counted = inside && name.matches("\\d*") && !amendments.isJoined(name);
    return new Staff(name, line, height, counted);
  }

  private static String listed(List<String> names) {
    return names.size() <= MOST_LISTED
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_LISTED))
            + " and "
            + (names.size() - MOST_LISTED)
            + " more";
  }
}
