package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sighted;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Precision;

/**
 * Gathers a total station's setups and sights into a network, weighted by the instrument's {@link
 * Precision}. It belongs to one thread.
 */
public final class Fieldwork {
  /** (1 µm)² keeps the weights finite for an instrument that is declared perfect. */
  private static final double LEAST_VARIANCE = 1e-12;

  /** Metres. The length that weights a sight when no distance was measured along its line. */
  private static final double USUAL_SIGHT = 100;

  private record Pointing(
      String from,
      int set,
      int stay,
      double instrumentHeight,
      String to,
      double targetHeight,
      LineOfSight lineOfSight)
      implements Sighted {
    List<String> line() {
      return from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
    }
  }

  /** A target as it stood during one stay of the instrument. */
  private record Target(int stay, String name, double height) {
    Target(Pointing p) {
      this(p.stay(), p.to(), p.targetHeight());
    }
  }

  private final Frame frame;
  private final Precision precision;
  private final Map<String, NetworkPoint> points = new LinkedHashMap<>();
  private final List<Centring> centrings = new ArrayList<>();
  private final List<Pointing> pointings = new ArrayList<>();
  private final Map<Centring, Double> orientations = new LinkedHashMap<>();

  /** How many sets each stay has: setups in a row on one station, at one height. */
  private final List<Integer> stays = new ArrayList<>();

  private double instrumentHeight;

  /** With nothing measured yet. */
  public Fieldwork(Frame frame, Precision precision) {
    this.frame = frame;
    this.precision = precision;
  }

  /** Says what is known of a point. Any other that is occupied or sighted is a new point. */
  public void declare(NetworkPoint point) {
    points.put(point.name(), point);
  }

  /**
   * Starts a set, with an orientation of its own. On the station and at the height of the last one,
   * neither the instrument nor a target of unchanged height counts as centred anew.
   *
   * @param marked false for a free station with no mark under it, which has no error of centring
   */
  public void setUp(String station, int set, double height, boolean marked) {
    points.computeIfAbsent(station, NetworkPoint::unknown);
    if (stays.isEmpty()
        || !lastSetup().station().equals(station)
        || Double.compare(height, instrumentHeight) != 0) {
      stays.add(0);
    }
    stays.set(stays.size() - 1, stays.get(stays.size() - 1) + 1);
    instrumentHeight = height;
    centrings.add(
        marked
            ? new Centring(
                station, set, precision.instrumentCentring(), precision.instrumentHeight())
            : new Centring(station, set, 0, 0));
  }

  /** Adds a corrected, face-one sight from the last setup. Whatever was not measured is NaN. */
  public void sight(
      String target, double targetHeight, double direction, double zenith, double slope) {
    sight(target, targetHeight, direction, zenith, slope, 0);
  }

  /** Likewise, with the standard deviation of each component of the tilt that was taken out. */
  public void sight(
      String target,
      double targetHeight,
      double direction,
      double zenith,
      double slope,
      double tiltSigma) {
    Centring at = lastSetup();
    points.computeIfAbsent(target, NetworkPoint::unknown);
    pointings.add(
        new Pointing(
            at.station(),
            at.set(),
            stays.size(),
            instrumentHeight,
            target,
            targetHeight,
            new LineOfSight(direction, zenith, slope, tiltSigma)));
  }

  /** Says that one pointing along a known line gave the last setup's zero this true azimuth. */
  public void orient(double azimuth) {
    orientations.put(lastSetup(), azimuth);
  }

  private Centring lastSetup() {
    if (centrings.isEmpty()) {
      throw new IllegalStateException("there is no setup yet");
    }
    return centrings.get(centrings.size() - 1);
  }

  /**
   * The network so far. A new point that was sighted from one station with no distance cannot be
   * found, and is {@link Role#UNUSED}. Where heights are joined to no known one, the sights give
   * horizontal distances alone.
   */
  public Network network() {
    Set<String> located = located();
    Set<String> levelled = levelled(located);
    Map<List<String>, Double> lengths = new HashMap<>();
    pointings.stream().filter(p -> p.slope() > 0).forEach(p -> lengths.put(p.line(), p.slope()));
    List<Observation> observations = new ArrayList<>();
    List<Covariance> covariances = new ArrayList<>();
    Map<Target, TargetCentring> targets = new HashMap<>();
    List<TargetCentring> centred =
        pointings.stream()
            .map(p -> targets.computeIfAbsent(new Target(p), key -> new TargetCentring(precision)))
            .toList();
    centred.forEach(TargetCentring::count);
    for (int i = 0; i < pointings.size(); i++) {
      Pointing p = pointings.get(i);
      double length = lengths.getOrDefault(p.line(), knownLength(p));
      boolean inHeight = joinsHeights(p) && levelled.contains(p.from());
      weigh(p, centred.get(i), length, inHeight, observations, covariances);
    }
    orientations.forEach((at, zero) -> addAzimuth(at, zero, located, observations, covariances));
    List<NetworkPoint> all = new ArrayList<>();
    for (NetworkPoint p : points.values()) {
      Role plan = located.contains(p.name()) ? p.plan() : Role.UNUSED;
      Role level = levelled.contains(p.name()) ? p.level() : Role.UNUSED;
      all.add(new NetworkPoint(p.name(), p.easting(), p.northing(), p.height(), plan, level));
    }
    return new Network(frame, all, observations, covariances, sharedCentrings());
  }

  /** Each of a stay's k sets has k times the variance, which leaves their mean with the whole. */
  private List<Centring> sharedCentrings() {
    List<Centring> shared = new ArrayList<>();
    for (int sets : stays) {
      for (Centring c : centrings.subList(shared.size(), shared.size() + sets)) {
        shared.add(
            new Centring(
                c.station(), c.set(), c.plan() * Math.sqrt(sets), c.height() * Math.sqrt(sets)));
      }
    }
    return shared;
  }

  /** A known orientation is the azimuth of any one direction, and shares that direction's error. */
  private void addAzimuth(
      Centring at,
      double zero,
      Set<String> located,
      List<Observation> out,
      List<Covariance> shared) {
    for (int i = 0; i < out.size(); i++) {
      Observation seen = out.get(i);
      if (seen.kind() == Kind.DIRECTION
          && seen.set() == at.set()
          && seen.from().equals(at.station())
          && located.contains(seen.to())) {
        double sigma =
            Math.hypot(seen.sigma(), Math.max(precision.direction(), seen.sigma() / 100));
        for (Covariance c : List.copyOf(shared)) {
          if (c.first() == i || c.second() == i) {
            shared.add(new Covariance(c.first() + c.second() - i, out.size(), c.value()));
          }
        }
        shared.add(new Covariance(i, out.size(), square(seen.sigma())));
        out.add(
            Observation.of(Kind.AZIMUTH, seen.from(), seen.to(), seen.value() + zero, sigma)
                .inSet(seen.set())
                .withHeights(seen.instrumentHeight(), seen.targetHeight()));
        return;
      }
    }
  }

  private Set<String> located() {
    Set<String> located = new HashSet<>();
    points.values().stream()
        .filter(p -> p.plan() == Role.FIXED)
        .forEach(p -> located.add(p.name()));
    Map<String, String> firstSeenFrom = new HashMap<>();
    for (Pointing p : pointings) {
      located.add(p.from());
      String first = firstSeenFrom.computeIfAbsent(p.to(), name -> p.from());
      if (!Double.isNaN(p.slope() + p.zenith()) || !first.equals(p.from())) {
        located.add(p.to());
      }
    }
    return located;
  }

  private Set<String> levelled(Set<String> located) {
    Map<String, List<String>> joined = new HashMap<>();
    for (Pointing p : pointings) {
      if (joinsHeights(p) && located.contains(p.to())) {
        joined.computeIfAbsent(p.from(), name -> new ArrayList<>()).add(p.to());
        joined.computeIfAbsent(p.to(), name -> new ArrayList<>()).add(p.from());
      }
    }
    List<String> reached = new ArrayList<>();
    for (NetworkPoint point : points.values()) {
      if (point.level() == Role.FIXED || point.level() == Role.CONSTRAINED) {
        reached.add(point.name());
      }
    }
    Set<String> levelled = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      joined.getOrDefault(reached.get(i), List.of()).stream()
          .filter(levelled::add)
          .forEach(reached::add);
    }
    return levelled;
  }

  private boolean joinsHeights(Pointing p) {
    return !Double.isNaN(p.zenith() + p.instrumentHeight() + p.targetHeight())
        && point(p.from()).level() != Role.UNUSED
        && point(p.to()).level() != Role.UNUSED;
  }

  private NetworkPoint point(String name) {
    return points.computeIfAbsent(name, NetworkPoint::unknown);
  }

  private double knownLength(Pointing p) {
    NetworkPoint from = point(p.from());
    NetworkPoint to = point(p.to());
    double length = Math.hypot(to.easting() - from.easting(), to.northing() - from.northing());
    return length > 0 ? length : USUAL_SIGHT;
  }

  private void weigh(
      Pointing p,
      TargetCentring target,
      double length,
      boolean inHeight,
      List<Observation> out,
      List<Covariance> shared) {
    double sin = Double.isNaN(p.zenith()) ? 1 : Math.sin(p.zenith());
    double cos = Double.isNaN(p.zenith()) ? 0 : Math.cos(p.zenith());
    double ofCentring = target.planVariance() + LEAST_VARIANCE;
    double ofHeight = target.heightVariance() + LEAST_VARIANCE;
    double ofSlope = square(precision.distance(length));
    double ofZenith = square(length) * (square(precision.zenith()) + square(p.tiltSigma()));
    double level = length * sin;
    List<TargetCentring.Lever> levers = new ArrayList<>();
    // Straight up or down, the circle says nothing.
    if (!Double.isNaN(p.direction()) && level > 1e-6) {
      double variance =
          square(precision.direction())
              + square(p.tiltSigma() * cos / sin)
              + ofCentring / square(level);
      levers.add(new TargetCentring.Lever(out.size(), 1 / level, 0, 0));
      out.add(observed(p, Kind.DIRECTION, p.direction(), variance));
    }
    if (inHeight) {
      double across = ofZenith + cos * cos * ofCentring + sin * sin * ofHeight;
      levers.add(new TargetCentring.Lever(out.size(), 0, cos / length, -sin / length));
      out.add(observed(p, Kind.ZENITH, p.zenith(), across / square(length)));
    }
    if (inHeight && !Double.isNaN(p.slope())) {
      double along = ofSlope + sin * sin * ofCentring + cos * cos * ofHeight;
      levers.add(new TargetCentring.Lever(out.size(), 0, sin, cos));
      out.add(observed(p, Kind.SLOPE_DISTANCE, p.slope(), along));
    } else if (!Double.isNaN(p.slope() + p.zenith())) {
      double variance = sin * sin * ofSlope + cos * cos * ofZenith + ofCentring;
      levers.add(new TargetCentring.Lever(out.size(), 0, 1, 0));
      out.add(observed(p, Kind.HORIZONTAL_DISTANCE, p.slope() * sin, variance));
    }
    target.add(levers, shared);
  }

  private static Observation observed(Pointing p, Kind kind, double value, double variance) {
    return new Observation(
        kind,
        p.from(),
        p.to(),
        null,
        p.set(),
        value,
        Math.sqrt(variance),
        Double.isNaN(p.instrumentHeight()) ? 0 : p.instrumentHeight(),
        Double.isNaN(p.targetHeight()) ? 0 : p.targetHeight());
  }

  private static double square(double value) {
    return value * value;
  }
}
