package org.alidade.fieldbook.gama;

import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Observation.Kind;
import org.jspecify.annotations.Nullable;

/** Turns the tags of one cluster into observations: metres, radians, clockwise, east and north. */
final class GamaObservations {
  private static final double MILLIMETRE = 1e-3;
  private static final double CC = Math.PI / 200e4;

  private static final Pattern SEXAGESIMAL = Pattern.compile("[-+]?\\d+-.*");

  private final GamaCluster cluster;
  private final GamaAxes compass;
  private final GamaDefaults defaults;
  private final int set;
  private final String station;
  private final double instrumentHeight;
  private boolean inDegrees;

  GamaObservations(
      GamaTag parent, int set, GamaCluster cluster, GamaAxes compass, GamaDefaults defaults) {
    this.cluster = cluster;
    this.compass = compass;
    this.defaults = defaults;
    this.set = set;
    boolean sighted = parent.name().equals("obs");
    station = sighted ? parent.text("from") : "";
    instrumentHeight = sighted ? parent.number("from_dh", 0) : 0;
    if (sighted) {
      parent.text("orientation"); // Only a starting value, and the solver finds its own.
    }
  }

  /** Whether any angle was in degrees. */
  boolean inDegrees() {
    return inDegrees;
  }

  void direction(GamaTag tag) {
    if (!tag.point("from", station).equals(station)) {
      throw tag.refusal("the station of a direction belongs in <obs from=\"...\">");
    }
    angular(tag, Kind.DIRECTION, null, tag.point("to", ""), defaults.direction());
  }

  void azimuth(GamaTag tag) {
    angular(tag, Kind.AZIMUTH, null, tag.point("to", ""), defaults.azimuth());
  }

  void zenith(GamaTag tag) {
    angular(tag, Kind.ZENITH, null, tag.point("to", ""), defaults.zenith());
  }

  /** Old files call the two targets to and rs. On a plane their heights change no angle. */
  void angle(GamaTag tag) {
    String back = tag.point(tag.has("to") ? "to" : "bs", "");
    String fore = tag.point(tag.has("rs") ? "rs" : "fs", "");
    tag.number("bs_dh", 0);
    tag.number("fs_dh", 0);
    angular(tag, Kind.ANGLE, back, fore, defaults.angle());
  }

  void distance(GamaTag tag, Kind kind) {
    double value = tag.number("val");
    Observation observation = sighted(tag, kind, null, tag.point("to", ""), value);
    cluster.add(tag, observation, MILLIMETRE, tag.number("stdev", defaults.distance(value)));
  }

  /** With no stdev, the deviation is sigma-apr millimetres for each root of a kilometre. */
  void heightDifference(GamaTag tag, double sigmaApriori) {
    String from = tag.point("from", station);
    Observation rise =
        linear(tag, Kind.HEIGHT_DIFFERENCE, from, tag.point("to", ""), tag.number("val"));
    double byLength = sigmaApriori * Math.sqrt(tag.number("dist", Double.NaN));
    cluster.add(tag, rise, MILLIMETRE, tag.number("stdev", byLength));
  }

  void vector(GamaTag tag) {
    String from = tag.point("from", "");
    String to = tag.point("to", "");
    if (tag.number("from_dh", 0) != tag.number("to_dh", 0)) {
      throw tag.refusal("from_dh and to_dh of a vector are not supported; reduce dz to the marks");
    }
    for (int axis = 0; axis < 2; axis++) {
      Kind kind = compass.isEasting(axis) ? Kind.EASTING_DIFFERENCE : Kind.NORTHING_DIFFERENCE;
      component(tag, kind, from, to, tag.number(axis == 0 ? "dx" : "dy"), compass.sign(axis));
    }
    component(tag, Kind.HEIGHT_DIFFERENCE, from, to, tag.number("dz"), 1);
  }

  void coordinates(GamaTag tag, GamaPoints.Given point) {
    if (Double.isNaN(point.x()) && Double.isNaN(point.z())) {
      throw tag.refusal("an observed point needs x and y, or z");
    }
    for (int axis = 0; axis < 2 && !Double.isNaN(point.x()); axis++) {
      Kind kind = compass.isEasting(axis) ? Kind.EASTING : Kind.NORTHING;
      double value = axis == 0 ? point.x() : point.y();
      component(tag, kind, point.name(), point.name(), value, compass.sign(axis));
    }
    if (!Double.isNaN(point.z())) {
      component(tag, Kind.HEIGHT, point.name(), point.name(), point.z(), 1);
    }
  }

  private void component(GamaTag tag, Kind kind, String from, String to, double value, int sign) {
    cluster.add(tag, linear(tag, kind, from, to, sign * value), sign * MILLIMETRE, Double.NaN);
  }

  /** A value in degrees has its deviation in arc seconds, even when that is the default. */
  private void angular(GamaTag tag, Kind kind, @Nullable String back, String to, double usual) {
    String text = tag.point("val", "");
    boolean degrees = SEXAGESIMAL.matcher(text).matches();
    inDegrees |= degrees;
    double read =
        tag.parse("val", text, degrees ? GamaObservations::sexagesimal : AngleUnit.GON::parse);
    int sign = kind != Kind.ZENITH ? compass.turn() : Angles.positive(read) > Math.PI ? -1 : 1;
    Observation observation = sighted(tag, kind, back, to, Angles.positive(sign * read));
    cluster.add(
        tag, observation, sign * (degrees ? Angles.ARC_SECOND : CC), tag.number("stdev", usual));
  }

  /** Programs that round 59.996″ write 60.00″, and Gama takes it. */
  private static double sexagesimal(String text) {
    String carried = text.replaceFirst("-60(\\.0*)?$", "-59");
    double second =
        carried.equals(text) ? 0 : text.startsWith("-") ? -Angles.ARC_SECOND : Angles.ARC_SECOND;
    return AngleUnit.DMS.parse(carried) + second;
  }

  private Observation sighted(
      GamaTag tag, Kind kind, @Nullable String back, String to, double value) {
    String from = tag.point("from", station);
    double above = tag.number("from_dh", instrumentHeight);
    double target = tag.number("to_dh", 0);
    try {
      return new Observation(kind, from, to, back, set, value, 1, above, target);
    } catch (InputException e) {
      throw e.at(tag.place());
    }
  }

  private static Observation linear(GamaTag tag, Kind kind, String from, String to, double value) {
    try {
      return Observation.of(kind, from, to, value, 1);
    } catch (InputException e) {
      throw e.at(tag.place());
    }
  }
}
