package org.alidade.drawing.surface;

/** The exact volumes between two surfaces, summed over each overlap of two triangles. */
public final class Earthwork {
  // Each of four clips at most doubles a triangle's corners, whatever the rounding.
  private static final int MAX_CORNERS = 48;

  private final double[] polygon = new double[3 * MAX_CORNERS];
  private final double[] clipped = new double[3 * MAX_CORNERS];
  private final double[] sides = new double[MAX_CORNERS];
  private int corners;
  private double cut;
  private double net;
  private double area;

  /** Compares the surfaces where both exist. */
  public Earthwork(Tin top, Tin bottom) {
    for (int face = 0; face < top.faces(); face++) {
      int upper = face;
      bottom.near(top, upper, lower -> add(top, upper, bottom, lower));
    }
  }

  /** The volume where the top is above the bottom. */
  public double cut() {
    return cut;
  }

  /** The volume where the top is below the bottom. */
  public double fill() {
    return Math.max(0, cut - net);
  }

  /** The area in plan that both cover. */
  public double area() {
    return area;
  }

  private void add(Tin top, int upper, Tin bottom, int lower) {
    if (top.normal(upper, 2) == 0 || bottom.normal(lower, 2) == 0) {
      return;
    }
    corners = 3;
    for (int i = 0; i < 9; i++) {
      polygon[i] = top.corner(upper, i / 3, i % 3);
    }
    for (int edge = 0; edge < 3; edge++) {
      for (int i = 0; i < corners; i++) {
        sides[i] = bottom.inside(lower, edge, polygon[3 * i], polygon[3 * i + 1]);
      }
      clip();
    }
    for (int i = 0; i < corners; i++) {
      polygon[3 * i + 2] -= bottom.plane(lower, polygon[3 * i], polygon[3 * i + 1]);
      sides[i] = polygon[3 * i + 2];
    }
    for (int i = 2; i < corners; i++) {
      area += fanArea(i);
    }
    net += volume();
    clip();
    cut += volume();
  }

  /** Keeps the part of the polygon whose side is not negative. */
  private void clip() {
    int size = 0;
    for (int i = 0; i < corners; i++) {
      int next = (i + 1) % corners;
      if (sides[i] >= 0) {
        System.arraycopy(polygon, 3 * i, clipped, size, 3);
        size += 3;
      }
      if (sides[i] * sides[next] < 0) {
        double part = sides[i] / (sides[i] - sides[next]);
        for (int axis = 0; axis < 3; axis++) {
          double from = polygon[3 * i + axis];
          clipped[size++] = from + part * (polygon[3 * next + axis] - from);
        }
      }
    }
    System.arraycopy(clipped, 0, polygon, 0, size);
    corners = size / 3;
  }

  private double volume() {
    double sum = 0;
    for (int i = 2; i < corners; i++) {
      sum += fanArea(i) * (polygon[2] + polygon[3 * i - 1] + polygon[3 * i + 2]) / 3;
    }
    return sum;
  }

  private double fanArea(int i) {
    return Math.abs(
            (polygon[3 * i - 3] - polygon[0]) * (polygon[3 * i + 1] - polygon[1])
                - (polygon[3 * i - 2] - polygon[1]) * (polygon[3 * i] - polygon[0]))
        / 2;
  }
}
