package org.alidade.harness.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.alidade.survey.station.Mark;

/** The true marks of one day: a ring of control, and within it pegs at least 45 m apart. */
final class Ground {
  private static final double EAST = 691_200;
  private static final double NORTH = 5_334_850;

  private final List<Mark> control = new ArrayList<>();
  private final List<Mark> pegs = new ArrayList<>();

  Ground(Random random) {
    for (int i = 0; i < 5; i++) {
      double bearing = Math.toRadians(72 * i + random.nextDouble(20));
      control.add(at("C" + i, 160 * Math.sin(bearing), 160 * Math.cos(bearing), random));
    }
    for (int i = 0; i < 9; i++) {
      int row = i / 3;
      double east = 70 * (i % 3 - 1) + random.nextDouble(-10, 10);
      pegs.add(at("T" + i, east, 70 * (row - 1) + random.nextDouble(-10, 10), random));
    }
  }

  List<Mark> control() {
    return control;
  }

  List<Mark> pegs() {
    return pegs;
  }

  /** Whether the name is in the control file. */
  static boolean isControl(String name) {
    return name.startsWith("C");
  }

  /** Any place on the site that is well clear of the instrument. */
  static Mark anywhere(String name, Mark station, Random random) {
    Mark place = at(name, random.nextDouble(-110, 110), random.nextDouble(-110, 110), random);
    return between(place, station) > 15 ? place : anywhere(name, station, random);
  }

  static Mark named(String name, Mark place) {
    return new Mark(name, place.easting(), place.northing(), place.height());
  }

  static Mark moved(Mark place, double east, double north, double up) {
    return new Mark(
        place.name(), place.easting() + east, place.northing() + north, place.height() + up);
  }

  static double between(Mark one, Mark other) {
    return Math.hypot(one.easting() - other.easting(), one.northing() - other.northing());
  }

  /** In degrees, from 0 to 360. */
  static double bearing(Mark from, Mark to) {
    double east = to.easting() - from.easting();
    return (Math.toDegrees(Math.atan2(east, to.northing() - from.northing())) + 360) % 360;
  }

  /** Its coordinates as the fields of a command. */
  static String typed(Mark place) {
    return String.format(
        Locale.ROOT,
        "'easting':%.3f,'northing':%.3f,'height':%.3f",
        place.easting(),
        place.northing(),
        place.height());
  }

  /** On whole millimetres, so that typing it loses nothing. */
  private static Mark at(String name, double east, double north, Random random) {
    return new Mark(
        name,
        Math.rint(1000 * (EAST + east)) / 1000,
        Math.rint(1000 * (NORTH + north)) / 1000,
        520 + random.nextInt(6000) / 1000.0);
  }
}
