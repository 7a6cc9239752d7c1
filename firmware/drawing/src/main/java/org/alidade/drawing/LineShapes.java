package org.alidade.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alidade.drawing.Figure.Vertex;

/** The geometry of curves and parallels. Neighbouring vertices must not coincide. */
final class LineShapes {
  /** Half the angle of an arc so near a full circle that its points were shot out of order. */
  private static final double WIDEST = Math.toRadians(170);

  /** An outer corner is cut off where its mitre would be over this many times the offset. */
  private static final double LONGEST_MITRE = 4;

  private LineShapes() {}

  /**
   * Adds the curve from one vertex up to, but without, another. At each point it has the tangent of
   * the circle through that point and its neighbours, and between points one arc or two of equal
   * chord. A curve of only two points is tangent to what came before.
   */
  static void curve(List<Vertex> points, int first, int last, List<Vertex> out) {
    for (int i = first; i < last; i++) {
      Vertex from = points.get(i);
      Vertex to = points.get(i + 1);
      double start = 0;
      if (last - first > 1) {
        start = halfAngle(from, to, points.get(i > first ? i - 1 : i + 2));
      } else if (!out.isEmpty()) {
        start = turn(arriving(out.get(out.size() - 1), from), from.direction(to));
      }
      double end = i + 2 <= last ? halfAngle(from, to, points.get(i + 2)) : start;
      if (Math.max(Math.abs(start), Math.abs(end)) > WIDEST) {
        out.add(from);
      } else if (Math.abs(start - end) < 1e-6) {
        out.add(from.bent(bulge(start)));
      } else {
        out.add(from.bent(bulge((3 * start - end) / 4)));
        Vertex joint = from.bent(Math.tan((start + end) / 4)).along(to, 0.5);
        out.add(joint.bent(bulge((3 * end - start) / 4)));
      }
    }
  }

  /** The parallel to the right, with mitred corners. Arcs keep their centres. */
  static List<Vertex> parallel(List<Vertex> line, double right, double rise) {
    int last = line.size() - 1;
    boolean closed = last > 1 && line.get(0).distance(line.get(last)) == 0;
    List<Vertex> out = new ArrayList<>();
    for (int i = 0; i < last; i++) {
      Side side = Side.of(line, i);
      Vertex start = side.from.moved(leaving(side.from, side.to) - Math.PI / 2, right, 0);
      Vertex end = side.to.moved(arriving(side.from, side.to) - Math.PI / 2, right, 0);
      if (i > 0 || closed) {
        start = mitre(Side.of(line, (i + last - 1) % last), side, right).orElse(start);
      }
      if (i < last - 1 || closed) {
        end = mitre(side, Side.of(line, (i + 1) % last), right).orElse(end);
      }
      if (i > 0 && out.get(out.size() - 1).distance(start) == 0) {
        out.remove(out.size() - 1);
      }
      out.add(start.moved(0, 0, rise).bent(side.bulgeBetween(start, end, right)));
      out.add(end.moved(0, 0, rise).bent(0));
    }
    if (closed && out.get(0).distance(out.get(out.size() - 1)) > 0) {
      out.add(out.get(0).bent(0));
    }
    return out;
  }

  /** One straight or arc of a line. */
  private record Side(Vertex from, Vertex to) {
    static Side of(List<Vertex> line, int i) {
      return new Side(line.get(i), line.get(i + 1));
    }

    /** The direction square to the right, abreast of a point. */
    double normal(Vertex at) {
      return from.bulge() == 0
          ? from.direction(to) - Math.PI / 2
          : from.centre(to).direction(at) + (from.bulge() > 0 ? 0 : Math.PI);
    }

    /** How far a point is to the right. */
    double offset(Vertex at) {
      if (from.bulge() == 0) {
        return from.distance(at) * Math.cos(from.direction(at) - normal(at));
      }
      Vertex centre = from.centre(to);
      return Math.signum(from.bulge()) * (centre.distance(at) - centre.distance(from));
    }

    /** Of the concentric arc. There is none beyond the centre. */
    double bulgeBetween(Vertex start, Vertex end, double right) {
      if (from.bulge() == 0
          || from.centre(to).distance(from) + Math.signum(from.bulge()) * right <= 0) {
        return 0;
      }
      double gained = turn(normal(start), normal(from)) + turn(normal(to), normal(end));
      return bulge(2 * Math.atan(from.bulge()) + gained / 2);
    }
  }

  /** Where the parallels of two sides meet, by Newton's method; empty if that is far or nowhere. */
  private static Optional<Vertex> mitre(Side in, Side out, double right) {
    double arriving = arriving(in.from, in.to);
    double half = turn(arriving, leaving(out.from, out.to)) / 2;
    Vertex at = in.to.moved(arriving + half - Math.PI / 2, right / Math.cos(half), 0);
    if (Math.abs(half) < 1e-3) {
      return Optional.of(at);
    }
    double inner =
        half * right < 0 ? Math.min(in.from.distance(in.to), out.from.distance(out.to)) : 0;
    double reach = Math.max(LONGEST_MITRE * Math.abs(right), inner);
    for (int step = 0; step < 10; step++) {
      double first = right - in.offset(at);
      double second = right - out.offset(at);
      if (Math.hypot(first, second) < 1e-6) {
        return at.distance(in.to) <= reach ? Optional.of(at) : Optional.empty();
      }
      double normal = in.normal(at);
      double between = out.normal(at) - normal;
      double along = (second - first * Math.cos(between)) / Math.sin(between);
      at = at.moved(normal, first, 0).moved(normal + Math.PI / 2, along, 0);
    }
    return Optional.empty();
  }

  private static double bulge(double halfAngle) {
    return Math.abs(halfAngle) < 1e-7 ? 0 : Math.tan(halfAngle / 2);
  }

  /** The angle at the circumference is half of that at the centre. */
  private static double halfAngle(Vertex from, Vertex to, Vertex third) {
    return third.distance(from) == 0 || third.distance(to) == 0
        ? 0
        : turn(third.direction(from), third.direction(to));
  }

  private static double leaving(Vertex from, Vertex to) {
    return from.direction(to) - 2 * Math.atan(from.bulge());
  }

  private static double arriving(Vertex from, Vertex to) {
    return from.direction(to) + 2 * Math.atan(from.bulge());
  }

  private static double turn(double from, double to) {
    return Math.IEEEremainder(to - from, 2 * Math.PI);
  }
}
