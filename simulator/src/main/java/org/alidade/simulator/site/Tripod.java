package org.alidade.simulator.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.alidade.config.InstrumentSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.simulator.scene.MotorisedScene;
import org.alidade.simulator.scene.Weather;
import org.alidade.simulator.site.InstrumentAxes.Pose;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.jspecify.annotations.Nullable;

/**
 * The instrument in the hands of a simulated crew, who err just as {@link Precision} says.
 * Thread-safe. Until it is aimed it stands level and looks at nothing.
 *
 * <p>Its motors find the prisms that were {@linkplain #place placed}, and the crew's pole, which
 * stays where it was last aimed at.
 */
public final class Tripod implements MotorisedScene {
  private static final double TURN = 2 * Math.PI;

  /** Nearer than this, a prism is the one whose tripod the instrument has taken over. */
  private static final double NEAREST = 1;

  /** Where the crew think the instrument is, how far it is from there, and how it stands. */
  private record Stance(Mark centre, Vector error, InstrumentAxes mount) {}

  /** A prism as the instrument sees it: the exact pose, and how far away it is. */
  private record View(Pose pose, double range) {}

  private final Earth earth;
  private final TrueConditions truth;
  private final SiteChanges changes;
  private final InstrumentSettings configured;
  private final SplittableRandom crew;
  private final SplittableRandom placing;
  private final Map<String, Reflector> prisms = new LinkedHashMap<>();
  private @Nullable Reflector pole;

  // A stream of its own, so that how often the meter fires changes no later pointing.
  private SplittableRandom meterNoise;
  private @Nullable Stance stance;
  private Pose pose = new Pose(0, Math.PI / 2, 0, 0);
  private TrueDistanceMeter meter;
  private double range = Double.NaN;
  private double distanceSigma;
  private volatile DoubleSupplier hours = () -> 0;
  private volatile Weather air;
  private volatile boolean blocked;
  private volatile Sightline sightline = new Sightline(null, null);

  Tripod(
      Earth earth,
      TrueConditions truth,
      SiteChanges changes,
      InstrumentSettings configured,
      long seed) {
    this.earth = earth;
    this.truth = truth;
    this.changes = changes;
    this.configured = configured;
    crew = new SplittableRandom(seed);
    meterNoise = crew.split();
    placing = new SplittableRandom(~seed);
    meter = truth.meter();
    air = truth.weather();
  }

  /** Stands over a mark, with fresh errors of centring, height and level, and a new circle zero. */
  public synchronized void setUp(Mark station, double instrumentHeight) {
    Precision sigma = truth.precision();
    Vector lean = error(truth.levelling(), 0, crew);
    stance =
        new Stance(
            above(station, instrumentHeight),
            error(sigma.instrumentCentring(), sigma.instrumentHeight(), crew),
            new InstrumentAxes(
                truth.axisErrors(),
                crew.nextDouble(TURN),
                lean.length(),
                LightRay.along(lean).azimuth()));
    range = Double.NaN;
    pole = null;
    sightline = new Sightline(station, null);
  }

  /** Turns and tips the whole instrument by so much, as a foot against a leg does. */
  public synchronized void knock(double turn, double tip) {
    if (stance != null) {
      InstrumentAxes was = stance.mount();
      InstrumentAxes is =
          new InstrumentAxes(
              was.errors(), was.circleZero() + turn, was.lean() + tip, was.leanAzimuth());
      stance = new Stance(stance.centre(), stance.error(), is);
      turnTo(pose.horizontal(), pose.vertical());
    }
  }

  /** Tips it with the foot screws, towards so far clockwise of where it looks in face one. */
  public synchronized void tip(double angle, double clockwise) {
    Stance was = Objects.requireNonNull(stance);
    stance =
        new Stance(
            was.centre(), was.error(), was.mount().tipped(angle, pose.horizontal() + clockwise));
    turnBy(0, 0);
  }

  /** Turns it by hand, clockwise and downwards. */
  public synchronized void turnBy(double horizontal, double vertical) {
    turnTo(pose.horizontal() + horizontal, pose.vertical() + vertical);
  }

  /** Sights a prism that was {@linkplain #place placed}, with fresh errors of pointing alone. */
  public synchronized void aimAtPlaced(String name, boolean faceTwo) {
    centreOn(
        view(
            Objects.requireNonNull(stance),
            Objects.requireNonNull(prisms.get(name), name),
            faceTwo));
  }

  /** The wiring of a sensor head that is configured so, as it truly is. */
  public SensorHeadSettings asBuilt(SensorHeadSettings head) {
    return truth.head().wiring().asBuilt(head);
  }

  /** Whether the scenario gives a sensor head no flaws of its own. */
  public boolean headIsAsConfigured() {
    return truth.headIsAsConfigured();
  }

  /** Puts something in the way of every sight, or takes it away. */
  public void block(boolean inTheWay) {
    blocked = inTheWay;
  }

  /** Changes the air, about which the site's {@link SiteChanges} still swing. */
  public void setWeather(Weather mean) {
    air = mean;
  }

  /** Whether it has been {@link #setUp}, as it never is for a replay. */
  public synchronized boolean isSetUp() {
    return stance != null;
  }

  /** Where it stands, and what it was last aimed at. */
  public Sightline sightline() {
    return sightline;
  }

  /** Says what the readings of {@link #aimAt} stand for, which it cannot know. */
  public void standsFor(Sightline booked) {
    sightline = booked;
  }

  /** Sights a prism over a mark, with fresh errors of its centring and height and of pointing. */
  public synchronized void aim(Mark target, double targetHeight, boolean faceTwo) {
    if (stance == null) {
      throw new IllegalStateException("Set the tripod up before aiming");
    }
    Reflector prism = prism(target, targetHeight, crew);
    pole = prisms.replace(target.name(), prism) == null ? prism : null;
    centreOn(view(stance, prism, faceTwo));
    sightline = new Sightline(sightline.station(), target);
  }

  /** Leaves a prism over a mark, in place of any of that name, with fresh errors of its own. */
  public synchronized void place(Mark mark, double targetHeight) {
    prisms.put(mark.name(), prism(mark, targetHeight, placing));
  }

  /** Lets the site's {@link SiteChanges} happen by this clock. Until then it is always hour 0. */
  public void keepTime(DoubleSupplier clockInHours) {
    hours = clockInHours;
  }

  /** The site's time. */
  public double hour() {
    return hours.getAsDouble();
  }

  /** The true line of sight to the prism of that name, free of every error of the instrument. */
  public synchronized LightRay rayTo(String name) {
    return ray(
        Objects.requireNonNull(stance), Objects.requireNonNull(prisms.get(name), name), hour());
  }

  /** The true errors of its axes. */
  public AxisErrors axisErrors() {
    return truth.axisErrors();
  }

  /** Takes away the prism of that name, if there is one. */
  public synchronized void remove(String name) {
    prisms.remove(name);
  }

  @Override
  public synchronized void turnTo(double horizontal, double vertical) {
    pose =
        stance == null
            ? new Pose(horizontal, vertical, 0, 0)
            : stance.mount().turnedTo(horizontal, vertical);
    reflectFrom(
        views().stream()
            .filter(view -> TelescopeOptics.lights(pose, view.pose(), view.range()))
            .mapToDouble(View::range)
            .min()
            .orElse(Double.NaN));
  }

  @Override
  public synchronized Prisms findPrism(double horizontalRange, double verticalRange) {
    List<View> views = views();
    View nearest =
        views.stream()
            .filter(
                view -> TelescopeOptics.sweeps(pose, view.pose(), horizontalRange, verticalRange))
            .min(Comparator.comparingDouble(view -> TelescopeOptics.between(pose, view.pose())))
            .orElse(null);
    if (nearest == null) {
      return Prisms.NONE;
    }
    if (views.stream().filter(view -> TelescopeOptics.blurs(nearest.pose(), view.pose())).count()
        > 1) {
      return Prisms.SEVERAL;
    }
    centreOn(nearest);
    return Prisms.ONE;
  }

  /**
   * Takes the level, noise-free pose that the configured corrections turn into just this sight, for
   * replaying a field book. A zenith angle above π is face two; a slope of NaN reflects nothing.
   */
  public synchronized void aimAt(double direction, double zenith, double slope) {
    pose =
        new InstrumentAxes(configured.axisErrors(), 0, 0, 0)
            .pointAt(new LightRay(direction, zenith, slope), zenith > Math.PI);
    meter = TrueDistanceMeter.asConfigured(configured);
    range = slope;
    distanceSigma = 0;
  }

  @Override
  public synchronized double horizontal() {
    return onCircle(truth.head().horizontal().shows(pose.horizontal()));
  }

  @Override
  public synchronized double vertical() {
    return onCircle(truth.head().vertical().shows(pose.vertical()));
  }

  @Override
  public synchronized double distance() {
    return truth.head().meterShows(meter.shows(blocked ? Double.NaN : range, weather()))
        + distanceSigma * meterNoise.nextGaussian();
  }

  @Override
  public synchronized double surfaceDistance() {
    return distance() + meter.prismConstant();
  }

  @Override
  public synchronized double tiltAlong() {
    return pose.tiltAlong() + truth.head().along().at(celsius());
  }

  @Override
  public synchronized double tiltAcross() {
    return pose.tiltAcross() + truth.head().across().at(celsius());
  }

  @Override
  public double celsius() {
    return changes.celsius(air, hour());
  }

  @Override
  public Weather weather() {
    return changes.weather(air, hour());
  }

  private Reflector prism(Mark mark, double targetHeight, SplittableRandom random) {
    Precision sigma = truth.precision();
    return new Reflector(
        above(mark, targetHeight), error(sigma.targetCentring(), sigma.targetHeight(), random));
  }

  /** Every prism, in the face that the telescope is in. */
  private List<View> views() {
    Stance from = stance;
    if (from == null || blocked) {
      return List.of();
    }
    List<Reflector> standing = new ArrayList<>(prisms.values());
    Reflector held = pole;
    if (held != null) {
      // A later round over a listed target has another name, but it is the same prism.
      standing.removeIf(prism -> earth.line(prism.centre(), held.centre()).length() < 1e-3);
      standing.add(held);
    }
    return standing.stream()
        .filter(prism -> !changes.hides(prism.centre().name(), hour()))
        .map(prism -> view(from, prism, vertical() > Math.PI))
        .filter(view -> view.range() > NEAREST)
        .toList();
  }

  private LightRay ray(Stance from, Reflector prism, double hour) {
    Mark centre = changes.settled(from.centre(), hour);
    Vector line =
        earth
            .line(centre, changes.moved(prism.centre(), hour))
            .plus(prism.error())
            .minus(from.error());
    return LightRay.along(line)
        .refracted(changes.refraction(truth.refraction(), hour), earth.radius(centre));
  }

  private View view(Stance from, Reflector prism, boolean faceTwo) {
    double hour = hour();
    InstrumentAxes mount = changes.turned(from.mount(), hour);
    LightRay ray = mount.fromBeamStart(ray(from, prism, hour), faceTwo, truth.head());
    return new View(mount.pointAt(ray, faceTwo), ray.length());
  }

  private void centreOn(View view) {
    Precision sigma = truth.precision();
    Pose exact = view.pose();
    pose =
        new Pose(
            exact.horizontal() + sigma.direction() * crew.nextGaussian(),
            exact.vertical() + sigma.zenith() * crew.nextGaussian(),
            exact.tiltAlong(),
            exact.tiltAcross());
    reflectFrom(view.range());
    meterNoise = crew.split();
  }

  private void reflectFrom(double length) {
    Precision sigma = truth.precision();
    meter = truth.meter();
    range = length;
    distanceSigma = sigma.distanceConstant() + sigma.distanceScale() * length;
  }

  private static Vector error(double horizontal, double vertical, SplittableRandom random) {
    return new Vector(
        horizontal * random.nextGaussian(),
        horizontal * random.nextGaussian(),
        vertical * random.nextGaussian());
  }

  private static Mark above(Mark mark, double height) {
    if (!mark.hasHeight()) {
      throw new IllegalArgumentException(mark.name() + " has no height, so it has no true place");
    }
    return mark.withHeight(mark.height() + height);
  }

  private static double onCircle(double angle) {
    return (angle % TURN + TURN) % TURN;
  }
}
