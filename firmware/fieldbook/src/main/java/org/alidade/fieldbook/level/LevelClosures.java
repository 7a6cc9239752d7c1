package org.alidade.fieldbook.level;

import java.util.HashMap;
import java.util.Map;
import org.alidade.geodesy.Decimals;

/** Compares each line of levels with what the control and the earlier lines say of its ends. */
public final class LevelClosures {
  /** The heights of points that are tied to each other. */
  private static final class Tied {
    final Map<String, Double> heights = new HashMap<>();
  }

  private final Map<String, Tied> groups = new HashMap<>();

  /** Before any line. */
  public LevelClosures(Map<String, Double> knownHeights) {
    Tied known = new Tied();
    known.heights.putAll(knownHeights);
    knownHeights.keySet().forEach(name -> groups.put(name, known));
  }

  /** Adds the line, and says how it closes. */
  public String close(LevelLine line) {
    double rise = line.stations().mapToDouble(LevelLine.Rise::value).sum();
    double length = line.stations().mapToDouble(LevelLine.Rise::length).sum();
    Tied from = group(line.start());
    Tied to = group(line.end());
    double misclosure =
        from.heights.getOrDefault(line.start(), 0.0)
            + rise
            - to.heights.getOrDefault(line.end(), 0.0);
    String text =
        "%s:%s: levels from %s to %s, %s m long, rise %s m: "
            .formatted(
                line.file(),
                line.line(),
                line.start(),
                line.end(),
                Decimals.of(length, 0),
                Decimals.of(rise, 5));
    if (from.equals(to)) {
      return text
          + "misclosure "
          + Decimals.of(misclosure * 1e3, 2)
          + " mm"
          + (length > 0
              ? " ("
                  + Decimals.of(Math.abs(misclosure) * 1e3 / Math.sqrt(length / 1e3), 1)
                  + " mm per root km)"
              : "");
    }
    if (to.heights.size() <= from.heights.size()) {
      move(to, from, misclosure);
    } else {
      move(from, to, -misclosure);
    }
    return text + "open, since nothing before it joins its ends";
  }

  private void move(Tied smaller, Tied larger, double shift) {
    smaller.heights.forEach(
        (name, height) -> {
          larger.heights.put(name, height + shift);
          groups.put(name, larger);
        });
  }

  private Tied group(String name) {
    Tied group = groups.computeIfAbsent(name, key -> new Tied());
    group.heights.putIfAbsent(name, 0.0);
    return group;
  }
}
