package org.alidade.drawing.surface;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** An immutable surface of triangles, found through a tree of boxes over their Z-order. */
public final class Tin {
  private static final int LEAF = 8;
  // A point of the rim that was rounded to four decimals still has a height.
  private static final double RIM = 1e-4;

  private final double[] points;
  private final int[] faces;
  private final int leaves;
  // For each node the least easting and northing, and the greatest of both negated.
  private final double[] boxes;

  Tin(double[] points, int[] given, int count) {
    this.points = points;
    faces = inZOrder(points, given, count);
    leaves = 2 * Integer.highestOneBit(Math.max(1, count / LEAF));
    boxes = new double[8 * leaves];
    Arrays.fill(boxes, Double.POSITIVE_INFINITY);
    for (int i = 0; i < faces.length; i++) {
      int box = 4 * (leaves + i / (3 * LEAF));
      for (int side = 0; side < 4; side++) {
        double value = points[3 * faces[i] + side % 2];
        boxes[box + side] = Math.min(boxes[box + side], side < 2 ? value : -value);
      }
    }
    for (int i = 4 * leaves - 1; i >= 4; i--) {
      int child = 8 * (i / 4) + i % 4;
      boxes[i] = Math.min(boxes[child], boxes[child + 4]);
    }
  }

  private static int[] inZOrder(double[] points, int[] faces, int count) {
    double reach = Double.MIN_NORMAL;
    for (int i = 0; i < 3 * count; i++) {
      for (int axis = 0; axis < 2; axis++) {
        reach =
            Math.max(reach, Math.abs(points[3 * faces[i] + axis] - points[3 * faces[0] + axis]));
      }
    }
    long[] keys = new long[count];
    for (int face = 0; face < count; face++) {
      keys[face] = face;
      for (int axis = 0; axis < 2; axis++) {
        double part = (points[3 * faces[3 * face] + axis] - points[3 * faces[0] + axis]) / reach;
        long cell = (long) ((part + 1) * 32_767);
        for (int bit = 0; bit < 16; bit++) {
          keys[face] |= ((cell >> bit) & 1) << (32 + 2 * bit + axis);
        }
      }
    }
    Arrays.sort(keys);
    int[] sorted = new int[3 * count];
    for (int face = 0; face < count; face++) {
      System.arraycopy(faces, 3 * (int) keys[face], sorted, 3 * face, 3);
    }
    return sorted;
  }

  /** The number of triangles. */
  public int faces() {
    return faces.length / 3;
  }

  /** The height; NaN outside, and the highest where faces overlap. Allocates nothing. */
  public double height(double east, double north) {
    double height = highest(1, east, north, 0);
    if (Double.isInfinite(height)) {
      height = highest(1, east, north, RIM);
    }
    return Double.isInfinite(height) ? Double.NaN : height;
  }

  /** The area in plan. */
  public double planArea() {
    double sum = 0;
    for (int face = 0; face < faces(); face++) {
      sum += Math.abs(normal(face, 2));
    }
    return sum / 2;
  }

  /** The area on the slope. */
  public double slopeArea() {
    double sum = 0;
    for (int face = 0; face < faces(); face++) {
      sum += Math.hypot(Math.hypot(normal(face, 0), normal(face, 1)), normal(face, 2));
    }
    return sum / 2;
  }

  private double highest(int node, double east, double north, double margin) {
    double height = Double.NEGATIVE_INFINITY;
    if (misses(node, east - margin, north - margin, east + margin, north + margin)) {
      return height;
    }
    if (node < leaves) {
      return Math.max(
          highest(2 * node, east, north, margin), highest(2 * node + 1, east, north, margin));
    }
    int first = (node - leaves) * LEAF;
    for (int face = first; face < Math.min(first + LEAF, faces()); face++) {
      boolean holds =
          normal(face, 2) != 0
              && east >= least(face, 0) - margin
              && east <= greatest(face, 0) + margin
              && north >= least(face, 1) - margin
              && north <= greatest(face, 1) + margin;
      for (int edge = 0; edge < 3 && holds; edge++) {
        holds = inside(face, edge, east, north) >= -margin;
      }
      if (holds) {
        height =
            Math.max(
                height,
                Math.max(least(face, 2), Math.min(greatest(face, 2), plane(face, east, north))));
      }
    }
    return height;
  }

  /** Visits every face that may overlap a face of another surface. */
  void near(Tin other, int face, IntConsumer visitor) {
    near(
        1,
        other.least(face, 0),
        other.least(face, 1),
        other.greatest(face, 0),
        other.greatest(face, 1),
        visitor);
  }

  private void near(
      int node, double west, double south, double east, double north, IntConsumer visitor) {
    if (misses(node, west, south, east, north)) {
      return;
    }
    if (node < leaves) {
      near(2 * node, west, south, east, north, visitor);
      near(2 * node + 1, west, south, east, north, visitor);
    } else {
      int first = (node - leaves) * LEAF;
      for (int face = first; face < Math.min(first + LEAF, faces()); face++) {
        visitor.accept(face);
      }
    }
  }

  private boolean misses(int node, double west, double south, double east, double north) {
    return east < boxes[4 * node]
        || north < boxes[4 * node + 1]
        || west > -boxes[4 * node + 2]
        || south > -boxes[4 * node + 3];
  }

  /** How far a point is on the inner side of an edge. */
  double inside(int face, int edge, double east, double north) {
    double x = corner(face, edge, 0);
    double y = corner(face, edge, 1);
    double dx = corner(face, (edge + 1) % 3, 0) - x;
    double dy = corner(face, (edge + 1) % 3, 1) - y;
    return Math.signum(normal(face, 2))
        * (dx * (north - y) - dy * (east - x))
        / Math.sqrt(dx * dx + dy * dy);
  }

  double plane(int face, double east, double north) {
    return corner(face, 0, 2)
        - (normal(face, 0) * (east - corner(face, 0, 0))
                + normal(face, 1) * (north - corner(face, 0, 1)))
            / normal(face, 2);
  }

  /** A component of the normal whose length is twice the face's area. */
  double normal(int face, int axis) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    return (corner(face, 1, u) - corner(face, 0, u)) * (corner(face, 2, v) - corner(face, 0, v))
        - (corner(face, 1, v) - corner(face, 0, v)) * (corner(face, 2, u) - corner(face, 0, u));
  }

  double corner(int face, int corner, int axis) {
    return points[3 * faces[3 * face + corner] + axis];
  }

  private double least(int face, int axis) {
    return Math.min(corner(face, 0, axis), Math.min(corner(face, 1, axis), corner(face, 2, axis)));
  }

  private double greatest(int face, int axis) {
    return Math.max(corner(face, 0, axis), Math.max(corner(face, 1, axis), corner(face, 2, axis)));
  }
}
