package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** {@code elsewhere} has each point of the control and the books, with its height or NaN. */
  void name(Amendments amendments, Map<String, Double> elsewhere, List<String> notes) {
    ChangePoints changePoints = new ChangePoints(lines, amendments, elsewhere);
    for (LevelLine line : lines) {
      Iterator<String> staffs = changePoints.names(line).iterator();
      String start = staffs.next();
      Map<String, String> own = new HashMap<>(Map.of(line.start(), start));
      for (LevelLine.Rise rise : line.rises()) {
        String from = own.getOrDefault(rise.from(), amendments.name(rise.from()));
        String to = staffs.next();
        if (!rise.intermediate()) {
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
                  from.equals(start) ? line.startHeight() : Double.NaN));
          names.addAll(List.of(from, to));
        }
      }
    }
    changePoints.report(notes);
  }

  /** Ends a message that a known point was not found. */
  String hint() {
    return lines.isEmpty()
        ? ""
        : ". For a numbered point inside a line of levels, give --join NAME=NAME";
  }

  /** Says how each line closes. */
  List<String> closures(Map<String, Double> known) {
    LevelClosures closures = new LevelClosures(known);
    return lines.stream().map(closures::close).toList();
  }

  /**
   * Known heights are fixed, until the draft weighs them. Lines that reach none lie on the start
   * height of the first of them.
   */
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
