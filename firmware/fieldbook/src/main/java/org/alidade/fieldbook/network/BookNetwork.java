package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.network.NetworkBuilder.Place;
import org.alidade.fieldbook.network.SetupWithSights.Ray;
import org.alidade.fieldbook.reduction.AdjustmentPass;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Confidence;
import org.alidade.survey.adjustment.Fieldwork;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;

/**
 * A field book as a network. The control is fixed; whatever it leaves open is settled by staying
 * nearest to a plain reduction.
 *
 * <p>A side shot moves no other point. So where there are very many, they join the rest of the
 * network a batch at a time, which gives the coordinates and deviations of one great adjustment in
 * the memory of a small one.
 */
public final class BookNetwork {
  private static final int BATCH = 5000;

  private record SideShot(int set, Ray ray) {}

  private record TargetInSet(int set, String target) {}

  private final AdjustmentPass walk;
  private final NetworkBuilder book;
  private final Precision precision;
  private final Confidence confidence;
  private final List<List<Ray>> core = new ArrayList<>();
  private final List<SideShot> sideShots = new ArrayList<>();
  private final Map<Integer, Observation> azimuths = new HashMap<>();

  /**
   * Reads all the sights.
   *
   * @throws InputException if there is control and the book names none of it
   */
  public BookNetwork(AdjustmentPass walk, Precision precision, Confidence confidence) {
    this.walk = walk;
    this.precision = precision;
    this.confidence = confidence;
    book = new NetworkBuilder(walk.name(), walk.options().control());
    walk.run(book);
    book.finish();
    if (!walk.options().control().isEmpty()
        && book.places.values().stream().noneMatch(p -> p.fixed)) {
      throw new InputException(
          walk.name()
              + ": no station or target is in the control. Check the names, or leave out --control");
    }
    book.stations.forEach(this::divide);
    if (sideShots.size() > BATCH) {
      book.notes.add(
          "side shots that are among the coordinates, but not in the counts or the report: "
              + (sideShots.size() - BATCH));
    }
  }

  /**
   * Adjusts the network with the first batch of side shots.
   *
   * @throws InputException naming the points at fault
   */
  public AdjustedNetwork solve() {
    try {
      return problem(batch(0)).solve();
    } catch (InputException e) {
      if (!holdHinges()) {
        throw e;
      }
      return problem(batch(0)).solve();
    }
  }

  /** Adjusts the side shots that {@link #solve} leaves out, in the order of the file. */
  public void furtherPoints(Consumer<AdjustedPoint> out) {
    for (int first = BATCH; first < sideShots.size(); first += BATCH) {
      List<SideShot> batch = batch(first);
      Set<String> names = new HashSet<>();
      batch.forEach(shot -> names.add(shot.ray().target()));
      problem(batch).solve().adjustment().points().stream()
          .filter(point -> names.contains(point.name()))
          .forEach(out);
    }
  }

  private List<SideShot> batch(int first) {
    return sideShots.subList(first, Math.min(first + BATCH, sideShots.size()));
  }

  /** The longest sight always stays in the core, to carry the orientation if nothing else does. */
  private void divide(SetupWithSights station) {
    int set = core.size();
    Ray longest = longest(station.rays).orElse(null);
    List<Ray> kept = new ArrayList<>();
    for (Ray ray : station.rays) {
      if (!ray.equals(longest) && book.place(ray.target()).isSideShot()) {
        sideShots.add(new SideShot(set, ray));
      } else {
        kept.add(ray);
      }
    }
    core.add(kept);
    if (kept.stream()
        .map(ray -> book.place(ray.target()))
        .noneMatch(target -> walk.options().oriented() ? target.fixed : target.isShared())) {
      holdOrientation(set);
    }
  }

  /**
   * A setup that was oriented on the file's own coordinates may hang on one point of the rest, and
   * turn about it. Later sights often stop that, so this is only for a network that has failed.
   */
  private boolean holdHinges() {
    int before = azimuths.size();
    Set<String> earlier = new HashSet<>();
    for (int set = 0; set < core.size(); set++) {
      Set<String> own = new HashSet<>(Set.of(book.stations.get(set).name));
      core.get(set).forEach(ray -> own.add(ray.target()));
      if (own.stream().filter(name -> earlier.contains(name) || book.place(name).fixed).count()
          < 2) {
        holdOrientation(set);
      }
      own.stream().filter(name -> book.place(name).position != null).forEach(earlier::add);
    }
    return azimuths.size() > before;
  }

  private void holdOrientation(int set) {
    SetupWithSights station = book.stations.get(set);
    Ray ray = longest(core.get(set)).orElse(null);
    if (ray != null && !Double.isNaN(station.orientation)) {
      double azimuth = Angles.positive(station.orientation + ray.direction());
      double sigma = Math.max(precision.direction(), 1e-9);
      azimuths.put(
          set, Observation.of(Kind.AZIMUTH, station.name, ray.target(), azimuth, sigma).inSet(set));
    }
  }

  private static Optional<Ray> longest(List<Ray> rays) {
    return rays.stream().filter(Ray::isRanged).max(Comparator.comparingDouble(BookNetwork::level));
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(book.notes);
    if (!azimuths.isEmpty()) {
      notes.add(
          "setups that keep the orientation of a plain reduction, as one azimuth each: "
              + azimuths.size());
    }
    return notes;
  }

  private static double level(Ray ray) {
    return ray.slope() * Math.sin(ray.zenith());
  }

  private StatedNetwork problem(List<SideShot> batch) {
    Fieldwork work = new Fieldwork(book.frame(), precision);
    Map<TargetInSet, List<Integer>> lines = new HashMap<>();
    List<Observation> given = new ArrayList<>();
    int next = 0;
    for (int set = 0; set < core.size(); set++) {
      SetupWithSights station = book.stations.get(set);
      Place place = book.place(station.name);
      List<Ray> rays = new ArrayList<>(core.get(set));
      work.declare(declared(place, true));
      Set<Ray> inDatum = new HashSet<>(rays);
      for (; next < batch.size() && batch.get(next).set() == set; next++) {
        rays.add(batch.get(next).ray());
      }
      rays.sort(Comparator.comparingInt(Ray::line));
      work.setUp(station.name, set, station.instrumentHeight, place.fixed || place.sights > 0);
      for (Ray ray : rays) {
        work.declare(declared(book.place(ray.target()), inDatum.contains(ray)));
        work.sight(ray.target(), ray.targetHeight(), ray.direction(), ray.zenith(), ray.slope());
        lines
            .computeIfAbsent(new TargetInSet(set, ray.target()), key -> new ArrayList<>())
            .add(ray.line());
      }
      if (azimuths.containsKey(set)) {
        given.add(azimuths.get(set));
      }
    }
    Network network = network(work, given);
    return new StatedNetwork(
        walk.name(),
        "",
        network,
        lines(network, lines),
        confidence,
        Double.POSITIVE_INFINITY,
        AngleUnit.DEG,
        notes());
  }

  private Network network(Fieldwork work, List<Observation> given) {
    try {
      Network sighted = work.network();
      List<Observation> all = new ArrayList<>(sighted.observations());
      all.addAll(given);
      return new Network(
          sighted.frame(), sighted.points(), all, sighted.covariances(), sighted.centrings());
    } catch (InputException e) {
      throw e.at(walk.name());
    }
  }

  /** The observations of each sight begin with its direction, and keep the order of the sights. */
  private static List<Integer> lines(Network network, Map<TargetInSet, List<Integer>> ofSights) {
    Map<TargetInSet, Integer> begun = new HashMap<>();
    List<Integer> lines = new ArrayList<>();
    for (Observation observation : network.observations()) {
      TargetInSet key = new TargetInSet(observation.set(), observation.to());
      int count = begun.merge(key, observation.kind() == Kind.DIRECTION ? 1 : 0, Integer::sum);
      lines.add(ofSights.getOrDefault(key, List.of(0)).get(Math.max(0, count - 1)));
    }
    return lines;
  }

  private static NetworkPoint declared(Place place, boolean inDatum) {
    Mark at = place.position;
    if (at == null) {
      return NetworkPoint.unknown(place.name);
    }
    if (place.fixed) {
      return NetworkPoint.fixed(at);
    }
    Role plan = inDatum ? Role.CONSTRAINED : Role.ADJUSTED;
    return new NetworkPoint(
        place.name,
        at.easting(),
        at.northing(),
        at.height(),
        plan,
        at.hasHeight() ? plan : Role.ADJUSTED);
  }
}
