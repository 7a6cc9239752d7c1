package org.alidade.controller.program.monitoring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.alidade.controller.measuring.Drives;
import org.alidade.controller.measuring.FaultException;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.program.aiming.TwoFaces;
import org.alidade.controller.program.aiming.TwoFaces.Pair;
import org.alidade.instruments.Motor;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.monitoring.Drift;
import org.alidade.survey.monitoring.MonitoredPrism;
import org.alidade.survey.monitoring.MonitoredPrism.Role;
import org.alidade.survey.monitoring.PrismIdentity;
import org.jspecify.annotations.Nullable;

/**
 * The field work of one cycle of monitoring, a prism at a step. It trusts no earlier orientation:
 * it starts by finding a prism that it knows by range and height, if need be by turning right
 * round.
 */
final class CycleFieldwork {
  static final int TRIES = 3;

  /** Just inside the camera's field of view, so that any neighbour in it is the nearer prism. */
  private static final double ASIDE = Math.toRadians(0.7);

  /** Looks in a full turn, whose fields of view overlap. */
  private static final int SWEEP = 300;

  /** More than any axis error, and less than the angle between prisms that a camera tells apart. */
  private static final double FACE_ANGLE = Math.toRadians(5.0 / 60);

  private static final double FACE_SLOPE = 0.02;

  private record Errand(String words, Runnable work) {}

  private final Drives instrument;
  private final TwoFaces telescope;
  private final MonitoringState state;
  private final Deque<Errand> errands = new ArrayDeque<>();
  private final Map<String, Pair> faces = new HashMap<>();
  private final Map<String, List<LineOfSight>> beside = new LinkedHashMap<>();
  private final Map<String, String> troubles = new HashMap<>();
  private Drift drift;
  private String lastTrouble = "no known prism was among those found";
  private @Nullable MeasuredShot first;
  private @Nullable String failure;

  CycleFieldwork(Drives instrument, MonitoringState state) {
    this.instrument = instrument;
    this.state = state;
    telescope = new TwoFaces(instrument);
    drift = state.drift();
    List<MonitoredPrism> references = state.in(Role.REFERENCE);
    List<LineOfSight> looks = new ArrayList<>();
    references.forEach(reference -> looks.add(drift.aimAt(reference.last())));
    // Another reference's height each time, in case that prism is the hidden one.
    LineOfSight swept = looks.get((int) (state.cycles() % looks.size()));
    for (int i = 1; i < SWEEP; i++) {
      looks.add(swept.plus(2 * Math.PI * i / SWEEP, 0, 0));
    }
    looks.forEach(look -> errands.add(new Errand("finding a reference", () -> orient(look))));
    errands.add(
        new Errand(
            "giving up", () -> failure = "no reference was found all round: " + lastTrouble));
  }

  boolean isOver() {
    return failure != null || errands.isEmpty();
  }

  String progress() {
    return isOver() ? "computing" : errands.element().words();
  }

  void step() {
    errands.remove().work().run();
  }

  /** Why the cycle was broken off, or null. */
  @Nullable String failure() {
    return failure;
  }

  /** The mean of the two faces, for each prism that has them. */
  Map<String, LineOfSight> seen() {
    Map<String, LineOfSight> means = new HashMap<>();
    faces.forEach((name, shots) -> means.put(name, mean(shots)));
    return means;
  }

  Map<String, List<LineOfSight>> beside() {
    return beside;
  }

  List<MeasuredShot> faces(MonitoredPrism prism) {
    Pair pair = faces.get(prism.name());
    return pair == null ? List.of() : List.of(pair.one(), pair.two());
  }

  String trouble(MonitoredPrism prism) {
    return troubles.getOrDefault(prism.name(), "");
  }

  private void orient(LineOfSight look) {
    MeasuredShot shot = measureFaceOne(look).orElse(null);
    OptionalDouble orientation =
        shot == null
            ? OptionalDouble.empty()
            : PrismIdentity.orientation(LineOfSight.of(shot.sight()), state.prisms(), drift);
    if (orientation.isPresent()) {
      drift = drift.oriented(orientation.getAsDouble());
    } else if (shot == null || !isAtAReference(LineOfSight.of(shot.sight()))) {
      return;
    }
    first = shot;
    errands.clear();
    state.in(Role.REFERENCE).forEach(prism -> visit(prism, 1));
    state.in(Role.TARGET).forEach(prism -> visit(prism, 1));
  }

  /** Range and height alone name no prism on a site that is symmetrical. */
  private boolean isAtAReference(LineOfSight seen) {
    return state.in(Role.REFERENCE).stream().anyMatch(reference -> is(reference, seen));
  }

  /** A retry goes to the end of the queue, which gives a lorry time to drive on. */
  private void visit(MonitoredPrism prism, int attempt) {
    errands.add(new Errand("measuring " + prism.name(), () -> measure(prism, attempt)));
  }

  private void measure(MonitoredPrism prism, int attempt) {
    // The last try searches. That finds a prism that has leapt out of view, but also any other.
    boolean searching = attempt == TRIES && !faces.containsKey(prism.name());
    Pair shots = inBothFaces(drift.aimAt(prism.last()), searching).orElse(null);
    boolean itself = shots != null && is(prism, mean(shots));
    if (shots == null) {
      troubles.put(prism.name(), lastTrouble);
    } else if (itself || !searching) {
      faces.put(prism.name(), shots);
    }
    if (!itself && attempt < TRIES) {
      visit(prism, attempt + 1);
    } else if (shots != null && itself && prism.baselineCycles() == 0) {
      LineOfSight centre = mean(shots);
      errands.add(new Errand("looking beside " + prism.name(), () -> lookBeside(prism, centre)));
    }
  }

  private boolean is(MonitoredPrism prism, LineOfSight seen) {
    return PrismIdentity.of(drift.restore(seen), prism, state.prisms(), state.rules()).verdict()
        == PrismIdentity.Verdict.WANTED;
  }

  /** Learns the neighbours while the prism itself is known to be in its place. */
  private void lookBeside(MonitoredPrism prism, LineOfSight centre) {
    List<LineOfSight> found = new ArrayList<>();
    double across = ASIDE / Math.sin(centre.zenith());
    for (int side : new int[] {-1, 1}) {
      for (LineOfSight look :
          List.of(centre.plus(side * across, 0, 0), centre.plus(0, side * ASIDE, 0))) {
        measureFaceOne(look).ifPresent(shot -> found.add(LineOfSight.of(shot.sight())));
      }
    }
    beside.put(prism.name(), found);
  }

  private Optional<Pair> inBothFaces(LineOfSight aim, boolean searching) {
    Optional<Pair> pair =
        attempt(
            () -> {
              LineOfSight at = searching ? search(aim) : aim;
              return telescope.measure(at.direction(), at.zenith());
            });
    if (pair.isPresent() && !agree(pair.get())) {
      lastTrouble = "the two faces did not find the same prism";
      return Optional.empty();
    }
    return pair;
  }

  private static boolean agree(Pair pair) {
    LineOfSight one = LineOfSight.of(pair.one().sight());
    LineOfSight two = LineOfSight.of(pair.two().sight());
    return Math.abs(one.slope() - two.slope()) <= FACE_SLOPE
        && one.distanceTo(two) <= FACE_SLOPE + FACE_ANGLE * one.slope();
  }

  private LineOfSight search(LineOfSight around) {
    instrument.drive(motor -> motor.turnTo(around.direction(), around.zenith()));
    instrument.drive(Motor::search);
    return LineOfSight.of(instrument.readAngles().sight());
  }

  private Optional<MeasuredShot> measureFaceOne(LineOfSight aim) {
    return attempt(
        () -> {
          telescope.centre(aim.direction(), aim.zenith(), false);
          return instrument.measure();
        });
  }

  /** A fault costs this one try, unless it means that the rest of the cycle would be worthless. */
  private <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (FaultException e) {
      lastTrouble = String.valueOf(e.getMessage());
      if (!instrument.health().isConnected()) {
        failure = lastTrouble;
      }
      return Optional.empty();
    } finally {
      if (first != null && first.interruptions() != instrument.health().interruptions()) {
        failure = "the instrument was interrupted during the cycle, and may have lost its zero";
      }
    }
  }

  private static LineOfSight mean(Pair pair) {
    return LineOfSight.of(pair.sights().mean());
  }
}
