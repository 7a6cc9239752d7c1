package org.alidade.simulator.site;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The plan of a made-up site: a bending street with houses on one side and a park on the other,
 * inside a circle. Immutable. Things are placed by chainage from the middle, and by offset to the
 * right of the centre line.
 */
final class StreetPlan {
  private static final double KERB = 3.25;
  private static final double FOOTWAY = 4.5;
  private static final double FENCE = 6;
  private static final double POLE = 1.5;
  private static final double TALL_POLE = 2.15;

  /** No spot height is nearer to a station than a telescope can focus. */
  private static final double CLEARANCE = 3;

  /** The plastic number, whose powers spread points most evenly over a plane. */
  private static final double PLASTIC = 1.324_717_957_244_746;

  /** A thing to measure, east and north of the middle, and the pole that is held on it. */
  record Feature(String code, double east, double north, double pole) {
    private double distanceTo(Feature other) {
      return Math.hypot(east - other.east, north - other.north);
    }
  }

  /** A rectangle whose length runs along {@code bearing}. */
  private record House(Feature middle, double bearing, double length, double depth) {
    Feature corner(int along, int across) {
      Vector arm = new Vector(across * depth / 2, along * length / 2, 0).aboutZ(-bearing);
      // The corners are walked round the house, and the last closes its outline.
      String code = along < 0 && across < 0 ? "BLDG CLS" : "BLDG";
      return new Feature(code, middle.east + arm.x(), middle.north + arm.y(), TALL_POLE);
    }

    boolean covers(Feature spot) {
      Vector arm =
          new Vector(spot.east - middle.east, spot.north - middle.north, 0).aboutZ(bearing);
      return Math.abs(arm.x()) < depth / 2 + 1 && Math.abs(arm.y()) < length / 2 + 1;
    }
  }

  private final double radius;
  private final double bend;
  private final double bearing;
  private final long spotSeed;
  private final List<Feature> stations;
  private final List<House> houses = new ArrayList<>();
  private final List<Feature> detail = new ArrayList<>();

  StreetPlan(double radius, SplittableRandom random) {
    this.radius = radius;
    bend = 4 * radius;
    bearing = random.nextDouble(2 * Math.PI);
    spotSeed = random.nextLong();
    stations =
        List.of(
            at("", 0, FOOTWAY, POLE),
            at("", 0.22 * radius, -FOOTWAY, POLE),
            at("", -0.22 * radius, -FOOTWAY, POLE));
    line("KERB1", -KERB, 4, POLE);
    line("KERB2", KERB, 4, POLE);
    buildHouses(random);
    line("CL", 0, 8, POLE);
    line("FENCE", FENCE, 5, POLE);
    plantTrees(random);
    line("LAMP", -KERB - 0.6, 21, TALL_POLE);
    line("MH", 1.4, 27, POLE);
  }

  /** Three places on the footways near the middle. */
  List<Feature> stations() {
    return stations;
  }

  /** For each station a far mark, so that its backsight is as long as the site allows. */
  List<Feature> references() {
    return List.of(
        at("", 0.95 * radius, FOOTWAY, POLE),
        at("", -0.92 * radius, -FOOTWAY, POLE),
        at("", 0.2 * radius, 0.92 * radius, POLE));
  }

  /** The detail in the order that a crew would walk it, and then spot heights without end. */
  Feature feature(long index) {
    return index < detail.size() ? detail.get((int) index) : spot(index - detail.size());
  }

  int detailCount() {
    return detail.size();
  }

  private Feature spot(long index) {
    double first = (0.5 + index / PLASTIC) % 1;
    double second = (0.5 + index / (PLASTIC * PLASTIC)) % 1;
    SplittableRandom retries = new SplittableRandom(spotSeed + index);
    while (true) {
      double offset = radius * (2 * second - 1);
      Feature spot = at("SPOT", 1.1 * radius * (2 * first - 1), offset, POLE);
      if (Math.abs(offset) > FENCE + 0.5 && isOpenGround(spot)) {
        return spot;
      }
      first = retries.nextDouble();
      second = retries.nextDouble();
    }
  }

  private void line(String code, double offset, double step, double pole) {
    for (int i = (int) (-radius / step) - 1; i * step < radius; i++) {
      Feature point = at(code, (i + 0.5) * step, offset, pole);
      if (isInside(point) && clears(point, 2)) {
        detail.add(point);
      }
    }
  }

  private void buildHouses(SplittableRandom random) {
    for (int plot = (int) (-radius / 15); plot * 15 < radius; plot++) {
      double chainage = plot * 15.0;
      double depth = random.nextDouble(7, 10);
      Feature middle = at("", chainage, -random.nextDouble(8, 10) - depth / 2, 0);
      House house = new House(middle, bearing + chainage / bend, random.nextDouble(9, 12), depth);
      List<Feature> corners =
          List.of(
              house.corner(-1, 1), house.corner(1, 1), house.corner(1, -1), house.corner(-1, -1));
      if (corners.stream().allMatch(this::isInside)) {
        houses.add(house);
        detail.addAll(corners);
      }
    }
  }

  private void plantTrees(SplittableRandom random) {
    line("TREE", FENCE + 2.5, 9, TALL_POLE);
    for (int i = 0; i < radius / 4; i++) {
      double chainage = random.nextDouble(-radius, radius);
      Feature tree = at("TREE", chainage, random.nextDouble(FENCE + 7, radius), TALL_POLE);
      if (isOpenGround(tree)) {
        detail.add(tree);
      }
    }
  }

  private boolean isOpenGround(Feature spot) {
    return isInside(spot)
        && clears(spot, CLEARANCE)
        && houses.stream().noneMatch(house -> house.covers(spot));
  }

  private boolean isInside(Feature point) {
    return Math.hypot(point.east, point.north) <= radius;
  }

  private boolean clears(Feature point, double distance) {
    return stations.stream().allMatch(station -> station.distanceTo(point) >= distance);
  }

  /** The street bends to the right, about a centre that lies {@code bend} from it. */
  private Feature at(String code, double chainage, double offset, double pole) {
    Vector fromCentre = new Vector(offset - bend, 0, 0).aboutZ(-chainage / bend);
    Vector place = fromCentre.plus(new Vector(bend, 0, 0)).aboutZ(-bearing);
    return new Feature(code, place.x(), place.y(), pole);
  }
}
