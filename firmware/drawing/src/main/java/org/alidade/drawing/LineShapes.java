package org.alidade.drawing;

import java.util.ArrayList;
import java.util.List;
import org.alidade.drawing.Figure.Vertex;

/** The geometry of curves and parallels. Neighbouring vertices must not coincide. */
final class LineShapes {
  /** Half the angle of an arc so near a full circle that its points were shot out of order. */
  private static final double WIDEST = Math.toRadians(170);

  /** A mitre is cut short at this many times the offset. */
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

  /** The parallel to the right, with mitred corners. Arcs keep their angles. */
  static List<Vertex> parallel(List<Vertex> line, double right, double rise) {
    int last = line.size() - 1;
    boolean closed = last > 1 && line.get(0).distance(line.get(last)) == 0;
    List<Vertex> out = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      int before = i == 0 && closed ? last - 1 : i - 1;
      int after = i == last && closed ? 0 : i;
      double in =
          before < 0
              ? leaving(line.get(0), line.get(1))
              : arriving(line.get(before), line.get(before + 1));
      double half = after == last ? 0 : turn(in, leaving(line.get(after), line.get(after + 1))) / 2;
      double mitre = Math.min(LONGEST_MITRE, 1 / Math.cos(half));
      out.add(line.get(i).moved(in + half - Math.PI / 2, right * mitre, rise));
    }
    return out;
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
