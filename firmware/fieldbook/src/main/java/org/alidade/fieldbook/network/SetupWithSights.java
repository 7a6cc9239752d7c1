package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sighted;

/** One setup with its sights. A pointing and its partner in the other face become their mean. */
final class SetupWithSights {
  /** Radians and metres. Two faces that differ by more are not one sight, and both are tested. */
  private static final double FACES_ANGLE = Math.toRadians(0.1);

  private static final double FACES_DISTANCE = 0.02;

  /** In face one; what was not measured is NaN. {@code factor} multiplies its deviations. */
  record Ray(int line, String target, double targetHeight, LineOfSight lineOfSight, double factor)
      implements Sighted {
    boolean isRanged() {
      return !Double.isNaN(slope());
    }

    /** A distance that was measured in one face only serves for both. */
    Ray meanWith(Ray other) {
      double length =
          !isRanged() ? other.slope() : other.isRanged() ? (slope() + other.slope()) / 2 : slope();
      return new Ray(
          line,
          target,
          targetHeight,
          new LineOfSight(
              Angles.positive(Angles.towards(direction(), other.direction(), 0.5)),
              (zenith() + other.zenith()) / 2,
              length),
          factor == 1 ? other.factor : factor);
    }

    boolean matches(Ray other) {
      return Double.compare(targetHeight, other.targetHeight) == 0
          && Math.abs(turnTo(other)) < FACES_ANGLE
          && Math.abs(zenith() - other.zenith()) < FACES_ANGLE
          && !(Math.abs(slope() - other.slope()) > FACES_DISTANCE);
    }

    private double turnTo(Ray other) {
      return Angles.signed(other.direction() - direction());
    }
  }

  private record Single(int index, boolean faceTwo) {}

  final String file;
  final String name;
  final double instrumentHeight;

  /** The azimuth of the circle's zero as a plain reduction has it, or NaN. */
  final double orientation;

  final List<Ray> rays = new ArrayList<>();
  private Map<String, Single> unpaired = new HashMap<>();

  SetupWithSights(String file, String name, double instrumentHeight, double orientation) {
    this.file = file;
    this.name = name;
    this.instrumentHeight = instrumentHeight;
    this.orientation = orientation;
  }

  void add(Ray ray, boolean faceTwo) {
    Single single = unpaired.remove(ray.target());
    if (single != null && single.faceTwo != faceTwo && rays.get(single.index).matches(ray)) {
      rays.set(single.index, rays.get(single.index).meanWith(ray));
    } else {
      unpaired.put(ray.target(), new Single(rays.size(), faceTwo));
      rays.add(ray);
    }
  }

  /** Frees what only pairing needs. */
  void end() {
    unpaired = new HashMap<>();
  }
}
