package org.alidade.drawing.surface;

import java.util.Arrays;
import org.alidade.InputException;

/** Collects the points and faces of a {@link Tin}. */
public final class TinBuilder {
  private static final int MAX_FACES = 2_000_000;
  private static final int MAX_POINTS = 3 * MAX_FACES;

  private double[] points = new double[12];
  private int[] faces = new int[12];
  private int pointCount;
  private int faceCount;

  /** Adds a point and gives its index. */
  public int point(double east, double north, double height) {
    if (pointCount == MAX_POINTS) {
      throw new InputException("a surface has more than the limit of " + MAX_POINTS + " points");
    }
    if (3 * pointCount == points.length) {
      points = Arrays.copyOf(points, 3 * (pointCount + pointCount / 2));
    }
    points[3 * pointCount] = east;
    points[3 * pointCount + 1] = north;
    points[3 * pointCount + 2] = height;
    return pointCount++;
  }

  /** Adds a triangle by its points' indices, in either sense. */
  public void face(int a, int b, int c) {
    if (faceCount == MAX_FACES) {
      throw new InputException("a surface has more than the limit of " + MAX_FACES + " faces");
    }
    if (3 * faceCount == faces.length) {
      faces = Arrays.copyOf(faces, 3 * (faceCount + faceCount / 2));
    }
    faces[3 * faceCount] = a;
    faces[3 * faceCount + 1] = b;
    faces[3 * faceCount++ + 2] = c;
  }

  /** The surface so far. */
  public Tin build() {
    if (faceCount == 0) {
      throw new InputException("it has no faces; export the surface with its triangles");
    }
    // Points are only ever appended, so the array can be shared.
    return new Tin(points, faces, faceCount);
  }
}
