package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.network.NetworkBuilder.Place;
import org.alidade.fieldbook.network.SetupWithSights.Ray;
import org.alidade.fieldbook.reduction.AdjustmentPass;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.Confidence;
import org.alidade.survey.adjustment.Fieldwork;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.adjustment.Residual;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.adjustment.Statistics;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Field books and levels as one network. The control is fixed or weighted; whatever it leaves open
 * is settled by staying nearest to a plain reduction.
 *
 * <p>A side shot moves no other point. So where there are very many, they join the rest of the
 * network a batch at a time, which gives the coordinates and deviations of one great adjustment in
 * the memory of a small one.
 */
public final class BookNetwork {
  private static final int BATCH = 5000;

  private record SideShot(int set, Ray ray) {}

  private record TargetInSet(int set, String target) {}

  /** Metres. A blunder this large, at a point whose positions disagree, is left out. */
  private static final double GROSS = 1;

  private static final int MOST_LEFT_OUT = 20;

  private final String name;
  private final Reduction.Options options;
  private final LevelNetwork levels;
  private final Map<String, Double> heights = new HashMap<>();
  private final Set<String> benchmarks;
  private final Set<String> outOfDatum = new LinkedHashSet<>();
  private final NetworkBuilder book;
  private final Precision precision;
  private final Confidence confidence;
  private final List<List<Ray>> core = new ArrayList<>();
  private final List<SideShot> sideShots = new ArrayList<>();
  private final Map<Integer, Observation> azimuths = new HashMap<>();
  private @Nullable Confidence scaled;

  /**
   * Reads all the sights.
   *
   * @throws InputException if there is control and the book names none of it
   */
  public BookNetwork(
      List<AdjustmentPass> books,
      LevelNetwork levels,
      Reduction.Options options,
      Amendments amendments,
      Precision precision,
      Confidence confidence) {
    this.levels = levels;
    this.options = options;
    this.precision = precision;
    this.confidence = confidence;
    List<String> files =
        Stream.concat(books.stream().map(AdjustmentPass::name), levels.files()).distinct().toList();
    name = String.join(", ", files);
    ControlPoints control = options.control();
    book = new NetworkBuilder(control, amendments);
    books.forEach(one -> book.read(one, files.size() > 1));
    book.finish();
    control.marks().stream()
        .filter(Mark::hasHeight)
        .forEach(mark -> heights.put(mark.name(), mark.height()));
    heights.putAll(amendments.benchmarks());
    benchmarks = amendments.benchmarks().keySet();
    Map<String, Double> elsewhere = new HashMap<>();
    book.places.forEach(
        (point, place) ->
            elsewhere.put(point, place.position == null ? Double.NaN : place.position.height()));
    elsewhere.putAll(heights);
    levels.name(amendments, elsewhere, book.notes);
    book.notes.addAll(levels.closures(heights));
    List<String> shared = levels.names().stream().filter(book.places::containsKey).toList();
    if (!shared.isEmpty()) {
      book.notes.add(
          "points that levels and field books share by name: " + String.join(", ", shared));
    }
    amendments.requireAllUsed();
    book.places
        .values()
        .forEach(
            place ->
                place.levelled =
                    levels.names().contains(place.name) || benchmarks.contains(place.name));
    for (String benchmark : benchmarks) {
      if (!book.places.containsKey(benchmark) && !levels.names().contains(benchmark)) {
        throw new InputException(
            "--benchmark: nothing observes " + benchmark + ". Check the name" + levels.hint());
      }
    }
    if (!control.isEmpty()
        && book.places.values().stream().noneMatch(p -> p.fixed)
        && levels.names().stream().noneMatch(heights::containsKey)) {
      throw new InputException(
          name
              + ": no station or target is in the control. Check the names, or leave out --control"
              + levels.hint());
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
    AdjustedNetwork solution = placed();
    Statistics s = solution.adjustment().statistics();
    if (s.isScaled() || !(s.ratio() > s.highestRatio())) {
      return solution;
    }
    // The stated standard deviations have been shown wrong, so the results must not rest on them.
    scaled = new Confidence(confidence.level(), true);
    return rescaled(solution);
  }

  private AdjustedNetwork rescaled(AdjustedNetwork solution) {
    return scaled == null
        ? solution
        : new AdjustedNetwork(
            solution.problem(), Adjustment.of(solution.problem().network(), scaled));
  }

  private AdjustedNetwork placed() {
    AdjustedNetwork first;
    try {
      first = solve(batch(0));
    } catch (InputException e) {
      if (!holdHinges()) {
        throw e;
      }
      first = solve(batch(0));
    }
    if (!narrowDatum(first)) {
      return first;
    }
    try {
      return solve(batch(0));
    } catch (InputException e) {
      // A part of the network had no other height. Its warning about the datum stands.
      outOfDatum.clear();
      return first;
    }
  }

  private AdjustedNetwork solve(List<SideShot> batch) {
    AdjustedNetwork solution = problem(batch).solve();
    for (int i = 0; i < MOST_LEFT_OUT && !solution.adjustment().suspects().isEmpty(); i++) {
      Residual worst = solution.adjustment().suspects().get(0);
      Observation o = worst.observation();
      Place target = book.places.get(o.to());
      if (target == null || !target.disputed) {
        break;
      }
      double arm =
          o.kind().isAngular()
              ? SetupFit.distance(
                  solution.adjustment().point(o.from()).mark(),
                  solution.adjustment().point(o.to()).mark())
              : 1;
      double metres = Math.abs(worst.blunder()) * arm;
      if (metres < GROSS) {
        break;
      }
      solution =
          solution
              .problem()
              .without(Map.of(worst.index(), metres), "a blunder by the other sights")
              .solve();
    }
    return solution;
  }

  /** Starting heights that disagree with most others would shift a free network by their mean. */
  private boolean narrowDatum(AdjustedNetwork solution) {
    if (solution.adjustment().statistics().defect() == 0) {
      return false;
    }
    Map<String, Double> shifts = new LinkedHashMap<>();
    List<NetworkPoint> starts = solution.problem().network().points();
    for (int i = 0; i < starts.size(); i++) {
      AdjustedPoint end = solution.adjustment().points().get(i);
      if (end.level() == Role.CONSTRAINED) {
        shifts.put(end.name(), end.height() - starts.get(i).height());
      }
    }
    double median =
        shifts.values().stream()
            .sorted()
            .skip(Math.max(0, shifts.size() - 1) / 2)
            .findFirst()
            .orElse(0.0);
    shifts.forEach(
        (point, shift) -> {
          if (Math.abs(shift - median) > AdjustedNetwork.DISAGREEMENT) {
            outOfDatum.add(point);
          }
        });
    return !outOfDatum.isEmpty();
  }

  /** Adjusts the side shots that {@link #solve} leaves out, in the order of the file. */
  public void furtherPoints(Consumer<AdjustedPoint> out) {
    for (int first = BATCH; first < sideShots.size(); first += BATCH) {
      List<SideShot> batch = batch(first);
      Set<String> names = new HashSet<>();
      batch.forEach(shot -> names.add(shot.ray().target()));
      rescaled(solve(batch)).adjustment().points().stream()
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
        .noneMatch(target -> options.oriented() ? target.fixed : target.isShared())) {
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
    if (!outOfDatum.isEmpty()) {
      notes.add(
          "warning: starting heights that disagree with the others by over 0.1 m, and do not place the network: %s, the first that of %s"
              .formatted(outOfDatum.size(), outOfDatum.iterator().next()));
    }
    return notes;
  }

  private static double level(Ray ray) {
    return ray.slope() * Math.sin(ray.zenith());
  }

  private StatedNetwork problem(List<SideShot> batch) {
    Fieldwork work = new Fieldwork(book.frame(), precision);
    Map<TargetInSet, List<Ray>> sights = new HashMap<>();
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
        sights
            .computeIfAbsent(new TargetInSet(set, ray.target()), key -> new ArrayList<>())
            .add(ray);
      }
      if (azimuths.containsKey(set)) {
        given.add(azimuths.get(set));
      }
    }
    try {
      return stated(work.network(), sights, given);
    } catch (InputException e) {
      throw e.at(name);
    }
  }

  private StatedNetwork stated(
      Network sighted, Map<TargetInSet, List<Ray>> sights, List<Observation> given) {
    NetworkDraft draft = new NetworkDraft(sighted);
    List<Double> factors = new ArrayList<>();
    Map<TargetInSet, Integer> begun = new HashMap<>();
    // The observations of each sight begin with its direction, and keep the order of the sights.
    for (Observation o : sighted.observations()) {
      TargetInSet key = new TargetInSet(o.set(), o.to());
      int count = begun.merge(key, o.kind() == Kind.DIRECTION ? 1 : 0, Integer::sum);
      Ray ray = Objects.requireNonNull(sights.get(key)).get(Math.max(0, count - 1));
      draft.origins.add(origin(o, ray));
      factors.add(ray.factor());
    }
    for (Observation o : given) {
      draft.add(
          o,
          origin(o, Objects.requireNonNull(sights.get(new TargetInSet(o.set(), o.to()))).get(0)));
    }
    levels.addTo(draft, heights);
    for (NetworkPoint point : List.copyOf(draft.points.values())) {
      options
          .control()
          .sigmas(point.name())
          .ifPresent(sigmas -> draft.weigh(point, sigmas, benchmarks.contains(point.name())));
    }
    double[] all = new double[draft.origins.size()];
    Arrays.setAll(all, i -> i < factors.size() ? factors.get(i) : 1);
    return new StatedNetwork(
            name, "", draft.network(), draft.origins, confidence, AngleUnit.DEG, notes(), List.of())
        .scaled(all, book.splits);
  }

  private StatedNetwork.Origin origin(Observation observation, Ray ray) {
    return new StatedNetwork.Origin(book.stations.get(observation.set()).file, ray.line());
  }

  private NetworkPoint declared(Place place, boolean inDatum) {
    NetworkPoint p = started(place, inDatum && !place.disputed);
    return benchmarks.contains(place.name)
        ? new NetworkPoint(
            p.name(),
            p.easting(),
            p.northing(),
            Objects.requireNonNull(heights.get(p.name())),
            p.plan(),
            Role.FIXED)
        : p;
  }

  private NetworkPoint started(Place place, boolean inDatum) {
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
        at.hasHeight() && !outOfDatum.contains(place.name) ? plan : Role.ADJUSTED);
  }
}
