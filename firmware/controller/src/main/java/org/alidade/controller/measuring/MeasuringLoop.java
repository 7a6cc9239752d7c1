package org.alidade.controller.measuring;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.alidade.controller.measuring.InstrumentConnection.Mode;
import org.alidade.instruments.Fault;
import org.alidade.instruments.KeypadRecord;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.HeadErrors;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Station;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;

/**
 * The measuring thread's round. Orders come first; between them it listens to the keypad, and
 * tracks the prism or keeps an eye on the level. Only orders and records allocate.
 */
final class MeasuringLoop implements DutyCycle.Duty {
  private static final long IDLE_PERIOD = Duration.ofSeconds(1).toNanos();
  private static final long WATCHED_PERIOD = Duration.ofMillis(200).toNanos();
  private static final long GLANCE = Duration.ofSeconds(1).toNanos();
  private static final long LISTENING_PERIOD = Duration.ofMillis(50).toNanos();

  /** Work for the measuring thread: null if it was done, or else why it was not. */
  interface Task {
    @Nullable Fault run();
  }

  /** The setup and the target height to track with. */
  record Aim(Station station, double targetHeight) {}

  /**
   * The corrections in force.
   *
   * @param calibrated holds in place of {@code usual} while the {@code instrument} of that name is
   *     connected
   */
  private record InForce(Corrections usual, @Nullable String instrument, Corrections calibrated) {}

  private record Order(Task task, CompletableFuture<@Nullable Fault> done) {}

  private final InstrumentConnection connection;
  private final Corrections configured;
  private final long trackingPeriod;
  private final InstrumentHealth health;
  private final LiveReadings live;
  private final KeypadQueue keypad;
  private final MeasuringThread.Wakeups wakeups;
  private final Consumer<KeypadRecord> receiver = this::receive;
  private final MeasuredShot sample = new MeasuredShot(new Reading());
  private final Position position = new Position();
  private final AtomicReference<@Nullable Order> order = new AtomicReference<>();
  private volatile @Nullable Aim tracked;
  private volatile InForce inForce;
  private volatile @Nullable HeadCorrection head;
  private volatile long watchedUntil = System.nanoTime();
  private long lastSample = System.nanoTime() - IDLE_PERIOD;

  MeasuringLoop(
      InstrumentConnection connection,
      Corrections corrections,
      long trackingPeriod,
      InstrumentHealth health,
      LiveReadings live,
      KeypadQueue keypad,
      MeasuringThread.Wakeups wakeups) {
    this.connection = connection;
    configured = corrections;
    inForce = new InForce(corrections, null, corrections);
    this.trackingPeriod = trackingPeriod;
    this.health = health;
    this.live = live;
    this.keypad = keypad;
    this.wakeups = wakeups;
  }

  /** For the command thread. */
  CompletableFuture<@Nullable Fault> order(Task task) {
    Order next = new Order(task, new CompletableFuture<>());
    order.set(next);
    return next.done();
  }

  /** For the command thread; null stops tracking. */
  void track(@Nullable Aim aim) {
    tracked = aim;
  }

  /** For the command thread. */
  void calibrate(@Nullable String instrument, AxisErrors errors) {
    Corrections usual = inForce.usual;
    inForce =
        new InForce(
            usual,
            instrument,
            new Corrections(errors, usual.prismConstant(), usual.atmosphere(), usual.head()));
  }

  /** For the command thread. */
  void correctHead(HeadCorrection correction) {
    head = correction;
    replace(inForce.usual.prismConstant(), correction.errors());
  }

  /** Null unless the instrument is a sensor head. */
  @Nullable HeadCorrection head() {
    return head;
  }

  /** For the command thread; NaN goes back to the configured one. */
  void usePrismConstant(double metres) {
    replace(Double.isNaN(metres) ? configured.prismConstant() : metres, inForce.usual.head());
  }

  private void replace(double constant, HeadErrors errors) {
    InForce old = inForce;
    inForce =
        new InForce(
            new Corrections(configured.axisErrors(), constant, configured.atmosphere(), errors),
            old.instrument,
            new Corrections(
                old.calibrated.axisErrors(), constant, configured.atmosphere(), errors));
  }

  /** For any thread. It lapses, so a watcher that vanishes leaves nothing to undo. */
  void glance() {
    watchedUntil = System.nanoTime() + GLANCE;
  }

  Corrections configured() {
    return configured;
  }

  /** Those for the instrument that is connected. */
  Corrections corrections() {
    InForce now = inForce;
    return now.instrument != null && now.instrument.equals(health.name())
        ? now.calibrated
        : now.usual;
  }

  double trackedHeight() {
    Aim aim = tracked;
    return aim == null ? Double.NaN : aim.targetHeight();
  }

  boolean isTracking() {
    return tracked != null;
  }

  /** For the command thread, with a shot that it has been handed. */
  MeasuredShot withoutDistance(MeasuredShot shot) {
    shot.reading().setSlope(Double.NaN);
    shot.correct(corrections(), shot.interruptions());
    return shot;
  }

  @Nullable Fault take(Mode mode, MeasuredShot shot) {
    Fault fault = connection.read(mode, shot.reading());
    HeadCorrection known = head;
    if (fault == null) {
      fault = known == null ? null : known.mount(shot.reading());
      // Even out of level, so that the operator has a bubble to level by.
      live.set(shot.reading());
      shot.correct(corrections(), health.interruptions());
    } else if (mode == Mode.ANGLES || !health.isConnected()) {
      live.clearAngles();
    }
    return fault;
  }

  @Override
  public long work() {
    Order next = order.getAndSet(null);
    if (next != null) {
      connection.hurry();
      next.done().complete(next.task().run());
      return 0;
    }
    if (!connection.listens()) {
      return sample();
    }
    Fault fault = keypad.isFull() ? null : connection.listen(receiver);
    if (fault != null) {
      keypad.report(fault);
    }
    return Math.min(LISTENING_PERIOD, sample());
  }

  @Override
  public void finish() {
    connection.close();
  }

  /** Takes a sample if one is due, and returns the nanoseconds until the next may be. */
  private long sample() {
    Aim aim = tracked;
    long now = System.nanoTime();
    long untracked = now - watchedUntil < 0 ? WATCHED_PERIOD : IDLE_PERIOD;
    long period = aim == null ? untracked : trackingPeriod;
    long late = now - lastSample - period;
    if (late < 0) {
      return -late;
    }
    // Keep to the beat, but do not make up for samples that were missed.
    lastSample += late < period ? period : period + late;
    if (aim != null) {
      follow(aim);
    } else if (health.canBePolled()) {
      take(Mode.ANGLES, sample);
    }
    wakeups.sampled().run();
    return 0;
  }

  private void follow(Aim aim) {
    live.expectMove();
    if (take(Mode.TRACK, sample) != null) {
      return;
    }
    Fault unusable = sample.unusable();
    if (unusable == null) {
      aim.station().reduce(sample.sight(), aim.targetHeight(), position);
      live.set(position);
    } else {
      health.ail(unusable, true);
    }
  }

  private void receive(KeypadRecord record) {
    MeasuredShot shot = new MeasuredShot(record.reading());
    connection.receive(shot.reading());
    shot.correct(corrections(), health.interruptions());
    live.set(shot.reading());
    keypad.add(new KeypadQueue.Sent(record, shot));
    wakeups.keyed().run();
  }
}
