package org.alidade.simulator.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.alidade.config.toml.ConfigTable;
import org.alidade.simulator.site.StreetPlan.Feature;
import org.alidade.survey.station.Mark;

/** The marks of a site: those that the scenario lists, and a made-up street for the rest. */
final class SiteMarks {
  private static final int FIRST_NUMBER = 1001;

  private final Mark middle;
  private final StreetPlan street;
  private final Terrain terrain;
  private final List<SiteTarget> listedTargets;
  private final List<Mark> control;
  private final List<SiteStation> stands;
  private final long firstNumber;
  private final String roundSign;

  SiteMarks(ConfigTable site, ListedPlaces listing) {
    double radius = site.number("radius_m", 40, 20, 2000);
    SplittableRandom random = new SplittableRandom(site.integer("layout", 1, 0, 1_000_000));
    street = new StreetPlan(radius, random);
    terrain = new Terrain(radius, site.number("relief_m", radius / 8, 0, 1000), random);
    middle = listing.middle();
    listedTargets = listing.targets();
    Set<String> taken = listing.takenNames();
    firstNumber = firstFreeNumber(taken);
    roundSign = unusedSign(taken);
    control = new ArrayList<>(listing.control());
    stands = new ArrayList<>(listing.stands());
    if (stands.isEmpty()) {
      for (int i = 0; i < street.stations().size(); i++) {
        Mark station = peg(freeName("ST", taken), street.stations().get(i));
        Mark reference = peg(freeName("RO", taken), street.references().get(i));
        stands.add(
            new SiteStation(
                station, ListedPlaces.INSTRUMENT_HEIGHT, reference, ListedPlaces.TARGET_HEIGHT));
      }
    }
  }

  List<Mark> control() {
    return List.copyOf(control);
  }

  List<SiteStation> stands() {
    return List.copyOf(stands);
  }

  /** Leaves a prism on each control mark and each listed target. */
  void placePrisms(Tripod tripod) {
    control.forEach(mark -> tripod.place(mark, ListedPlaces.TARGET_HEIGHT));
    stands.forEach(stand -> tripod.place(stand.backsight(), stand.targetHeight()));
    listedTargets.forEach(target -> tripod.place(target.mark(), target.targetHeight()));
  }

  SiteTarget target(long shot, boolean faceTwo) {
    if (listedTargets.isEmpty()) {
      Feature feature = street.feature(shot);
      Mark mark = onGround(Long.toString(firstNumber + shot), feature);
      return new SiteTarget(mark, feature.code(), feature.pole(), faceTwo);
    }
    SiteTarget listed = listedTargets.get((int) (shot % listedTargets.size()));
    long round = 1 + shot / listedTargets.size();
    String name = round == 1 ? listed.name() : listed.name() + roundSign + round;
    Mark at = listed.mark();
    Mark mark = new Mark(name, at.easting(), at.northing(), at.height());
    return new SiteTarget(mark, listed.code(), listed.targetHeight(), faceTwo);
  }

  /** How many shots there are before the targets repeat, or turn to spot heights. */
  int detailCount() {
    return listedTargets.isEmpty() ? street.detailCount() : listedTargets.size();
  }

  Mark ground(String name, double easting, double northing) {
    return onGround(
        name, new Feature("", easting - middle.easting(), northing - middle.northing(), 0));
  }

  private Mark peg(String name, Feature feature) {
    Mark mark = onGround(name, feature);
    control.add(mark);
    return mark;
  }

  private Mark onGround(String name, Feature feature) {
    return new Mark(
        name,
        middle.easting() + feature.east(),
        middle.northing() + feature.north(),
        middle.height() + terrain.rise(feature.east(), feature.north()));
  }

  private static String freeName(String prefix, Set<String> taken) {
    int number = 1;
    while (!taken.add(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  private static long firstFreeNumber(Set<String> taken) {
    return taken.stream()
        .filter(name -> name.length() < 18 && name.chars().allMatch(c -> c >= '0' && c <= '9'))
        .filter(name -> !name.isEmpty())
        .mapToLong(name -> Long.parseLong(name) + 1)
        .reduce(FIRST_NUMBER, Math::max);
  }

  /** What joins a name to its round, and is in no name, so that no two results are the same. */
  private static String unusedSign(Set<String> taken) {
    String sign = "_r";
    for (String name : taken) {
      while (name.contains(sign)) {
        sign += "r";
      }
    }
    return sign;
  }
}
