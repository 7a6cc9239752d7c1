package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.alidade.fieldbook.level.LevelClosures;
import org.alidade.fieldbook.level.LevelLine;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.adjustment.Role;

/** Lines of levels as height differences, one for each station and intermediate sight. */
public final class LevelNetwork {
  /** Metres. A shorter station, or one with no distances, is weighted as this long. */
  private static final double SHORTEST = 20;

  private record Step(Observation rise, StatedNetwork.Origin origin, double startHeight) {}

  private final List<LevelLine> lines;
  private final double sigmaPerKilometre;
  private final List<Step> steps = new ArrayList<>();
  private final Set<String> names = new LinkedHashSet<>();

  /** With the standard deviation of one kilometre, run once, in metres. */
  public LevelNetwork(List<LevelLine> lines, double sigmaPerKilometre) {
    this.lines = List.copyOf(lines);
    this.sigmaPerKilometre = sigmaPerKilometre;
  }

  Stream<String> files() {
    return lines.stream().map(LevelLine::file);
  }

  Set<String> names() {
    return names;
  }

  /** A level counts its change points, so a number that recurs inside lines is not one mark. */
  void name(Amendments amendments, Predicate<String> isKnown, List<String> notes) {
    Map<String, Integer> uses = new HashMap<>();
    lines.forEach(line -> line.stations().forEach(rise -> uses.merge(rise.to(), 1, Integer::sum)));
    int renamed = 0;
    for (LevelLine line : lines) {
      Map<String, String> own = new HashMap<>();
      int last = line.stations().mapToInt(LevelLine.Rise::line).max().orElse(0);
      for (LevelLine.Rise rise : line.rises()) {
        String from = own.getOrDefault(rise.from(), amendments.name(rise.from()));
        String to = amendments.name(rise.to());
        if (!rise.intermediate()) {
          if (rise.line() != last
              && to.matches("\\d*")
              && uses.getOrDefault(to, 0) > 1
              && !isKnown.test(to)
              && !amendments.isJoined(to)) {
            to += "@" + rise.line();
            to += names.contains(to) ? "." + names.size() : "";
            renamed++;
          }
          own.put(rise.to(), to);
        }
        double factor = amendments.factor(line.file(), rise.line(), rise.from(), rise.to());
        if (Double.isFinite(factor) && !from.equals(to)) {
          double sigma =
              factor * sigmaPerKilometre * Math.sqrt(Math.max(SHORTEST, rise.length()) / 1e3);
          steps.add(
              new Step(
                  Observation.of(Kind.HEIGHT_DIFFERENCE, from, to, rise.value(), sigma),
                  new StatedNetwork.Origin(line.file(), rise.line()),
                  from.equals(amendments.name(line.start())) ? line.startHeight() : Double.NaN));
          names.addAll(List.of(from, to));
        }
      }
    }
    if (renamed > 0) {
      notes.add("change points whose numbers recur, each taken as a point of its own: " + renamed);
    }
  }

  /** Says how each line closes. */
  List<String> closures(Map<String, Double> known) {
    LevelClosures closures = new LevelClosures(known);
    return lines.stream().map(closures::close).toList();
  }

  /** Lines that reach no known height lie on the start height of the first of them. */
  void addTo(NetworkDraft draft, Map<String, Double> known) {
    Map<String, List<String>> joined = new HashMap<>();
    for (Step step : steps) {
      draft.add(step.rise, step.origin);
      joined.computeIfAbsent(step.rise.from(), key -> new ArrayList<>()).add(step.rise.to());
      joined.computeIfAbsent(step.rise.to(), key -> new ArrayList<>()).add(step.rise.from());
    }
    Set<String> held = new HashSet<>();
    for (String name : names) {
      NetworkPoint point = draft.points.get(name);
      if (known.containsKey(name)) {
        draft.setHeight(name, known.get(name), Role.FIXED);
      } else if (point == null || point.level() == Role.UNUSED) {
        draft.setHeight(name, Double.NaN, Role.ADJUSTED);
        continue;
      }
      spread(name, joined, held);
    }
    for (Step step : steps) {
      if (!Double.isNaN(step.startHeight) && !held.contains(step.rise.from())) {
        draft.setHeight(step.rise.from(), step.startHeight, Role.CONSTRAINED);
        spread(step.rise.from(), joined, held);
      }
    }
  }

  private static void spread(String from, Map<String, List<String>> joined, Set<String> held) {
    List<String> reached = new ArrayList<>(held.add(from) ? List.of(from) : List.of());
    for (int i = 0; i < reached.size(); i++) {
      joined.getOrDefault(reached.get(i), List.of()).stream()
          .filter(held::add)
          .forEach(reached::add);
    }
  }
}
