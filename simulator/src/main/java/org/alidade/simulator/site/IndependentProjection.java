package org.alidade.simulator.site;

import static java.lang.Math.PI;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import java.util.HashMap;
import java.util.Map;
import org.alidade.geodesy.grid.Grid;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * A grid's forward projection that owes nothing to the firmware's. It is Proj4J's, except for three
 * methods where Proj4J 1.4.1 misses PROJ by millimetres to kilometres; those are EPSG's formulas as
 * they stand, with EPSG's letters.
 */
final class IndependentProjection {
  private interface Formula {
    Vector at(double latitude, double longitude);
  }

  private final Map<String, String> words = new HashMap<>();
  private final Grid grid;
  private final double a;
  private final double e2;
  private final Formula formula;

  IndependentProjection(Grid grid) {
    this.grid = grid;
    a = grid.ellipsoid().semiMajorAxis();
    e2 = grid.ellipsoid().eccentricitySquared();
    for (String word : grid.projString().split(" ", -1)) {
      String[] pair = word.substring(1).split("=", 2);
      words.put(pair[0], pair[pair.length - 1]);
    }
    formula =
        switch (words.getOrDefault("proj", "")) {
          case "cass" -> cassini();
          case "omerc" -> hotine();
          case "stere" -> polar();
          default ->
              proj4j(grid.projString().replaceAll(" \\+(axis|to_meter|x_0|y_0|a|b)=\\S+", ""));
        };
  }

  /** Easting and northing in metres as x and y; NaN where there are none. */
  Vector project(double latitude, double longitude) {
    Vector point = formula.at(latitude, longitude);
    return new Vector(
        (grid.axes().west() ? -1 : 1) * (point.x() + number("x_0")),
        (grid.axes().south() ? -1 : 1) * (point.y() + number("y_0")),
        0);
  }

  private Formula proj4j(String definition) {
    // Proj4J's etmerc leaves its coefficients unset on a sphere. A flattening of 1e-14 sets them,
    // and moves no point by as much as a micrometre.
    double b = Math.min(grid.ellipsoid().semiMinorAxis(), a * (1 - 1e-14));
    Projection projection =
        new CRSFactory()
            .createFromParameters(grid.crs(), definition + " +a=" + a + " +b=" + b)
            .getProjection();
    return (latitude, longitude) -> {
      try {
        ProjCoordinate point =
            projection.projectRadians(
                new ProjCoordinate(longitude, latitude), new ProjCoordinate());
        return new Vector(point.x, point.y, 0);
      } catch (Proj4jException | IllegalArgumentException undefined) {
        return new Vector(Double.NaN, Double.NaN, 0);
      }
    };
  }

  private Formula cassini() {
    Formula meridian = proj4j("+proj=etmerc +lat_0=" + words.get("lat_0"));
    double central = angle("lon_0");
    return (latitude, longitude) -> {
      double bigA = Math.IEEEremainder(longitude - central, 2 * PI) * cos(latitude);
      double t = pow(tan(latitude), 2);
      double c = e2 * pow(cos(latitude), 2) / (1 - e2);
      double nu = a / sqrt(1 - e2 * pow(sin(latitude), 2));
      return new Vector(
          nu * (bigA - t * pow(bigA, 3) / 6 - (8 - t + 8 * c) * t * pow(bigA, 5) / 120),
          meridian.at(latitude, 0).y()
              + nu * tan(latitude) * (pow(bigA, 2) / 2 + (5 - t + 6 * c) * pow(bigA, 4) / 24),
          0);
    };
  }

  private Formula polar() {
    double side = Math.signum(number("lat_0"));
    double e = sqrt(e2);
    double factor = 2 * a * number("k_0") / sqrt(pow(1 + e, 1 + e) * pow(1 - e, 1 - e));
    double central = angle("lon_0");
    return (latitude, longitude) -> {
      double rho = factor * t(side * latitude);
      return new Vector(rho * sin(longitude - central), -side * rho * cos(longitude - central), 0);
    };
  }

  private Formula hotine() {
    double centre = angle("lat_0");
    double alpha = angle("alpha");
    double w2 = 1 - e2 * pow(sin(centre), 2);
    double b = sqrt(1 + e2 * pow(cos(centre), 4) / (1 - e2));
    double radius = a * number("k_0") * sqrt(1 - e2) / w2;
    // G = ±√(D² − 1), in a form that keeps its digits near the equator.
    double g = tan(centre) * sqrt((1 - e2) / w2);
    double d = sqrt(1 + g * g);
    double h = (d + g) * pow(t(centre), b);
    double gamma0 = Math.asin(sin(alpha) / d);
    double lambda0 = angle("lonc") - atan2(g / d * sin(alpha), cos(alpha)) / b;
    double uc = words.containsKey("no_uoff") ? 0 : radius * atan2(g, cos(alpha));
    double skew = angle("gamma");
    return (latitude, longitude) -> {
      double q = h / pow(t(latitude), b);
      double s = (q - 1 / q) / 2;
      double turn = b * Math.IEEEremainder(longitude - lambda0, 2 * PI);
      double bigU = (s * sin(gamma0) - sin(turn) * cos(gamma0)) / ((q + 1 / q) / 2);
      double v = radius * log((1 - bigU) / (1 + bigU)) / 2;
      double u = radius * atan2(s * cos(gamma0) + sin(turn) * sin(gamma0), cos(turn)) - uc;
      return new Vector(v * cos(skew) + u * sin(skew), u * cos(skew) - v * sin(skew), 0);
    };
  }

  private double t(double latitude) {
    double eSin = sqrt(e2) * sin(latitude);
    return tan(PI / 4 - latitude / 2) / pow((1 - eSin) / (1 + eSin), sqrt(e2) / 2);
  }

  private double number(String name) {
    return Double.parseDouble(words.getOrDefault(name, "0"));
  }

  private double angle(String name) {
    return Math.toRadians(number(name));
  }
}
