package org.alidade.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.drawing.Figure.Vertex;
import org.jspecify.annotations.Nullable;

/** The shots of one line, with what their control words asked for. */
final class CodedString {
  private static final int MOST_PARALLELS = 16;

  /** Curves and parallels multiply a line's vertices, which are all in memory at once. */
  private static final int MOST_SHAPED = 20_000;

  private record Parallel(int from, double right, double rise) {
    boolean repeats(Parallel other) {
      return other.from < from && other.right == right && other.rise == rise;
    }
  }

  private final FeatureCode code;
  private final String name;
  private final BitSet curveBegins = new BitSet(0);
  private final BitSet curveEnds = new BitSet(0);
  private final List<Parallel> parallels = new ArrayList<>();
  private final Map<Integer, String> joins = new HashMap<>();
  private double[] places = new double[6];
  private int size;
  private boolean closed;

  /** The shot that asked for a rectangle, and its width: NaN after three corners. */
  private @Nullable String rectangleAt;

  private double width;

  CodedString(FeatureCode code, String name) {
    this.code = code;
    this.name = name;
  }

  int size() {
    return size;
  }

  /** Adds a vertex, unless the line is there already. */
  void add(Vertex at) {
    if (size > 0 && get(size - 1).distance(at) == 0) {
      return;
    }
    if (3 * size == places.length) {
      places = Arrays.copyOf(places, 3 * (size + size / 2 + 1));
    }
    places[3 * size] = at.easting();
    places[3 * size + 1] = at.northing();
    places[3 * size++ + 2] = at.height();
  }

  /** Keeps a place for a point that is known only by its name so far. */
  void join(String point) {
    joins.put(size, point);
    add(new Vertex(Double.NaN, Double.NaN, Double.NaN, 0));
  }

  void beginCurve() {
    curveBegins.set(size - 1);
  }

  void endCurve() {
    curveEnds.set(size - 1);
  }

  void offset(double right, double rise) {
    if (parallels.size() < MOST_PARALLELS) {
      parallels.add(new Parallel(size - 1, right, rise));
    }
  }

  /** Raises the parallel that this shot began, or begins one straight above. */
  void raise(double rise) {
    int last = parallels.size() - 1;
    if (last >= 0 && parallels.get(last).from == size - 1 && parallels.get(last).rise == 0) {
      offset(parallels.remove(last).right, rise);
    } else {
      offset(0, rise);
    }
  }

  void close() {
    closed = true;
  }

  /** Its corners are made last, since they may rest on a point that is joined by name. */
  void rectangle(String point, double itsWidth) {
    rectangleAt = point;
    width = itsWidth;
  }

  /** Adds the corner missing after the last three, or two to the right of the last side. */
  private boolean addCorners(List<Vertex> points) {
    int count = points.size();
    if (count < (Double.isNaN(width) ? 3 : 2)) {
      return false;
    }
    Vertex last = points.get(count - 1);
    Vertex before = points.get(count - 2);
    if (Double.isNaN(width)) {
      Vertex first = points.get(count - 3);
      double rise = first.height() - before.height();
      append(points, last.moved(before.direction(first), before.distance(first), rise));
    } else {
      double right = before.direction(last) - Math.PI / 2;
      append(points, last.moved(right, width, 0));
      append(points, before.moved(right, width, 0));
    }
    return true;
  }

  private static void append(List<Vertex> points, Vertex at) {
    if (!Double.isNaN(at.easting())
        && (points.isEmpty() || points.get(points.size() - 1).distance(at) > 0)) {
      points.add(at);
    }
  }

  /**
   * Hands over the line and its parallels. A join to a point that is not in {@code known} is left
   * out, and the last shot of a rectangle with too few corners goes to {@code unfinished}.
   */
  void draw(Map<String, Vertex> known, Consumer<Figure> figures, Consumer<String> unfinished) {
    if (size > MOST_SHAPED && !(curveBegins.isEmpty() && parallels.isEmpty())) {
      throw new InputException(
          "The line %s has curves or offsets, and more than %s points. Export with no codes"
              .formatted(name, MOST_SHAPED));
    }
    List<Vertex> points = new ArrayList<>();
    BitSet begins = new BitSet();
    BitSet ends = new BitSet();
    int[] kept = new int[size];
    for (int i = 0; i < size; i++) {
      Vertex at = joins.containsKey(i) ? known.getOrDefault(joins.get(i), get(i)) : get(i);
      append(points, at);
      kept[i] = Math.max(0, points.size() - 1);
    }
    if (rectangleAt != null && !addCorners(points)) {
      unfinished.accept(rectangleAt);
    }
    if (closed && points.size() > 2) {
      append(points, points.get(0));
    }
    if (points.size() < 2) {
      return;
    }
    curveBegins.stream().forEach(i -> begins.set(kept[i]));
    curveEnds.stream().forEach(i -> ends.set(kept[i]));
    List<Vertex> line = curved(points, begins, ends);
    figures.accept(new Figure(code, name, line));
    for (Parallel parallel : parallels) {
      if (parallels.stream().anyMatch(parallel::repeats)) {
        continue;
      }
      Vertex start = points.get(kept[parallel.from]);
      int from = 0;
      while (line.get(from).distance(start) > 0) {
        from++;
      }
      if (from < line.size() - 1) {
        figures.accept(
            new Figure(
                code,
                name,
                LineShapes.parallel(
                    line.subList(from, line.size()), parallel.right, parallel.rise)));
      }
    }
  }

  private static List<Vertex> curved(List<Vertex> points, BitSet begins, BitSet ends) {
    List<Vertex> line = new ArrayList<>();
    int last = points.size() - 1;
    int i = 0;
    while (i < last) {
      if (begins.get(i)) {
        int end = i + 1;
        while (end < last && !ends.get(end) && !begins.get(end)) {
          end++;
        }
        end = ends.get(end) ? end : Math.min(end, i + 2);
        LineShapes.curve(points, i, end, line);
        i = end;
      } else {
        line.add(points.get(i++));
      }
    }
    line.add(points.get(last));
    return line;
  }

  private Vertex get(int i) {
    return new Vertex(places[3 * i], places[3 * i + 1], places[3 * i + 2], 0);
  }
}
