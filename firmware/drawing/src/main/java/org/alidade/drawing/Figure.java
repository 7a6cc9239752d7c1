package org.alidade.drawing;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/**
 * One finished line of straights and arcs, in metres. Immutable. A closed one ends on its start.
 */
public final class Figure {
  private static final int MOST_CHORDS = 64;

  /**
   * A corner of a line.
   *
   * @param height NaN if unknown
   * @param bulge of the segment that begins here: the tangent of a quarter of the arc's angle,
   *     positive anticlockwise, 0 for a straight
   */
  public record Vertex(double easting, double northing, double height, double bulge) {
    Vertex bent(double to) {
      return new Vertex(easting, northing, height, to);
    }

    /** The distance in plan. */
    public double distance(Vertex to) {
      return Math.hypot(to.easting - easting, to.northing - northing);
    }

    /** Anticlockwise from east. */
    double direction(Vertex to) {
      return Math.atan2(to.northing - northing, to.easting - easting);
    }

    Vertex moved(double direction, double length, double rise) {
      return new Vertex(
          easting + length * Math.cos(direction),
          northing + length * Math.sin(direction),
          height + rise,
          bulge);
    }

    /** The centre of the arc that begins here. It has no height. */
    public Vertex centre(Vertex to) {
      double half = 2 * Math.atan(bulge);
      return moved(
          direction(to) - half + Math.PI / 2, distance(to) / (2 * Math.sin(half)), Double.NaN);
    }

    /** The point at a share of the way along the segment that begins here. */
    public Vertex along(Vertex to, double share) {
      double half = 2 * Math.atan(bulge);
      double chord = distance(to) * (bulge == 0 ? share : Math.sin(share * half) / Math.sin(half));
      return moved(direction(to) - half * (1 - share), chord, share * (to.height - height)).bent(0);
    }
  }

  private final FeatureCode code;
  private final String name;
  private final double[] values;

  Figure(FeatureCode code, String name, List<Vertex> vertices) {
    this.code = code;
    this.name = name;
    values = new double[4 * vertices.size()];
    int i = 0;
    for (Vertex at : vertices) {
      values[i++] = at.easting;
      values[i++] = at.northing;
      values[i++] = at.height;
      values[i++] = at.bulge;
    }
  }

  /** What it is a line of. */
  public FeatureCode code() {
    return code;
  }

  /** Its code with the string number, such as KERB2. Several lines may share it. */
  public String name() {
    return name;
  }

  /** Two or more vertices, as a view that cannot be changed. */
  public List<Vertex> vertices() {
    return new AbstractList<>() {
      @Override
      public Vertex get(int i) {
        return new Vertex(values[4 * i], values[4 * i + 1], values[4 * i + 2], values[4 * i + 3]);
      }

      @Override
      public int size() {
        return values.length / 4;
      }
    };
  }

  /** Whether it ends where it began. */
  public boolean isClosed() {
    return values.length > 8
        && values[0] == values[values.length - 4]
        && values[1] == values[values.length - 3];
  }

  /** The line in straights alone, within 5 mm of its arcs as far as 64 chords for each allow. */
  public List<Vertex> chords() {
    List<Vertex> corners = vertices();
    if (corners.stream().allMatch(at -> at.bulge == 0)) {
      return corners;
    }
    List<Vertex> all = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vertex from = corners.get(i);
      all.add(from.bent(0));
      if (from.bulge != 0) {
        Vertex to = corners.get(i + 1);
        // A chord's sagitta is at most r a²/8 for the angle a.
        double angle = Math.abs(4 * Math.atan(from.bulge));
        double radius = from.distance(to) / (2 * Math.sin(angle / 2));
        int parts = (int) Math.min(MOST_CHORDS, Math.ceil(angle * Math.sqrt(radius / (8 * 0.005))));
        for (int part = 1; part < parts; part++) {
          all.add(from.along(to, (double) part / parts));
        }
      }
    }
    return all;
  }
}
