package org.alidade.controller.measuring;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.alidade.InputException;
import org.alidade.controller.measuring.InstrumentConnection.Mode;
import org.alidade.instruments.AirSensor;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Motor;
import org.alidade.instruments.SettingsCheck;
import org.alidade.instruments.TargetMode;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.station.Station;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;

/**
 * Owns the instrument, and touches neither disk nor broker. The command thread gives it one order
 * at a time and waits; an order that fails throws a {@link FaultException}.
 */
public final class MeasuringThread
    implements Drives,
        Tracking,
        ModeSwitch,
        AxisCorrector,
        HeadCorrector,
        Reservation,
        AutoCloseable {
  /** Longer than any driver's own timeouts. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final Fault NO_MOTOR =
      new Fault("instrument", Fault.Kind.SHOT, "it has no motor. Aim it by hand");
  private static final Fault MOVED =
      new Fault(
          "instrument",
          Fault.Kind.SHOT,
          "the telescope was moved while the command waited behind another. Aim, and send it again");
  private static final Fault NO_TRACKING =
      new Fault("instrument", Fault.Kind.SHOT, "it only sends records, so it cannot track");

  /**
   * How the thread wakes others. Neither may block or allocate.
   *
   * @param sampled when it has taken a sample between orders
   * @param keyed when a record has come from the keypad
   */
  public record Wakeups(Runnable sampled, Runnable keyed) {}

  private final InstrumentHealth health = new InstrumentHealth();
  private final LiveReadings live = new LiveReadings();
  private final KeypadQueue keypad = new KeypadQueue();
  private final InstrumentConnection connection;
  private final MeasuringLoop watch;
  private final Consumer<Throwable> onDeath;
  private final DutyCycle cycle;
  private @Nullable String reserved;
  private OptionalLong aimOf = OptionalLong.empty();

  /** Prepares the thread. */
  public MeasuringThread(
      Instrument instrument,
      AirSensor air,
      Corrections corrections,
      double trackingHertz,
      Wakeups wakeups,
      Consumer<Throwable> onDeath) {
    this(instrument, air, corrections, trackingHertz, wakeups, PATIENCE, onDeath);
  }

  MeasuringThread(
      Instrument instrument,
      AirSensor air,
      Corrections corrections,
      double trackingHertz,
      Wakeups wakeups,
      Duration limit,
      Consumer<Throwable> onDeath) {
    connection = new InstrumentConnection(instrument, air, health);
    long period = Math.round(1e9 / trackingHertz);
    watch = new MeasuringLoop(connection, corrections, period, health, live, keypad, wakeups);
    this.onDeath = onDeath;
    cycle = new DutyCycle("measuring", watch, limit, onDeath);
  }

  /**
   * Opens the instrument and starts the thread, which waits for an instrument that is absent.
   *
   * @throws IOException if the machine lacks a bus
   */
  public void start() throws IOException {
    try {
      connection.start();
    } catch (IOException e) {
      connection.close();
      throw e;
    }
    cycle.start();
  }

  @Override
  public void reserve(@Nullable String reason) {
    reserved = reason;
  }

  private void requireFree() {
    if (reserved != null) {
      throw new InputException(reserved);
    }
  }

  @Override
  public boolean hasMotor() {
    AtomicBoolean found = new AtomicBoolean();
    order(
        () ->
            connection.call(
                driver -> {
                  found.set(driver.capability(Motor.class).isPresent());
                  return null;
                }));
    return found.get();
  }

  @Override
  public MeasuredShot readAngles() {
    return shoot(Mode.ANGLES);
  }

  @Override
  public MeasuredShot measure() {
    return shoot(Mode.MEASURE).requireDistance();
  }

  @Override
  public void drive(Function<Motor, @Nullable Fault> move) {
    requireFree();
    order(
        () ->
            connection.call(
                driver -> {
                  Motor motor = driver.capability(Motor.class).orElse(null);
                  live.expectMove();
                  return motor == null ? NO_MOTOR : move.apply(motor);
                }));
  }

  @Override
  public void usePrismConstant(double metres) {
    watch.usePrismConstant(metres);
  }

  /**
   * Refuses each reading for which the telescope has been moved by hand since this time; with none,
   * none.
   */
  public void requireAimOf(OptionalLong nanoTime) {
    aimOf = nanoTime;
  }

  @Override
  public void select(TargetMode mode) {
    requireFree();
    order(() -> connection.select(mode));
  }

  @Override
  public void calibrate(@Nullable String instrument, AxisErrors errors) {
    watch.calibrate(instrument, errors);
  }

  @Override
  public void correctHead(HeadCorrection correction) {
    watch.correctHead(correction);
  }

  @Override
  public Reading readUnmounted(boolean withDistance) {
    requireFree();
    Reading reading = new Reading();
    order(() -> connection.read(withDistance ? Mode.MEASURE : Mode.ANGLES, reading));
    return reading;
  }

  /** How far a sensor head has been made ready, or null for another instrument. For any thread. */
  public @Nullable String headReadiness() {
    HeadCorrection head = watch.head();
    return head == null ? null : head.readiness().text();
  }

  /** Before {@link #start}: tells an instrument with no memory of its own what it measures to. */
  public void resume(TargetMode mode) {
    connection.resume(mode);
  }

  @Override
  public AxisErrors configuredAxisErrors() {
    return watch.configured().axisErrors();
  }

  @Override
  public List<String> warnings() {
    HeadCorrection head = watch.head();
    List<String> warnings = new ArrayList<>(head == null ? List.of() : head.readiness().warnings());
    order(
        () ->
            connection.call(
                driver -> {
                  warnings.addAll(SettingsCheck.of(driver).warnings());
                  return null;
                }));
    return warnings;
  }

  @Override
  public void startTracking(Station station, double targetHeight) {
    requireFree();
    if (!health.canBePolled()) {
      throw new FaultException(NO_TRACKING);
    }
    watch.track(new MeasuringLoop.Aim(station, targetHeight));
    cycle.wake();
  }

  @Override
  public void stopTracking() {
    watch.track(null);
  }

  @Override
  public boolean isTracking() {
    return watch.isTracking();
  }

  @Override
  public AxisErrors axisErrors() {
    return corrections().axisErrors();
  }

  /** The target height that the prism is being followed with, or NaN. */
  public double trackedHeight() {
    return watch.trackedHeight();
  }

  @Override
  public Corrections corrections() {
    return watch.corrections();
  }

  /** The newest angles and position. */
  public LiveReadings live() {
    return live;
  }

  /** Says that somebody is watching: for a second, the angles are read faster. For any thread. */
  public void glance() {
    watch.glance();
    cycle.wake();
  }

  @Override
  public InstrumentHealth health() {
    return health;
  }

  /** The records that the operator has sent. */
  public KeypadQueue keypad() {
    return keypad;
  }

  @Override
  public void close() {
    cycle.stop(Duration.ofSeconds(5));
  }

  private MeasuredShot shoot(Mode mode) {
    requireFree();
    if (!health.canBePolled()) {
      MeasuredShot keyed = keypad.await().shot();
      return mode == Mode.ANGLES ? watch.withoutDistance(keyed) : keyed;
    }
    MeasuredShot shot = new MeasuredShot(new Reading());
    order(() -> watch.take(mode, shot));
    if (aimOf.isPresent() && live.hasMovedSince(aimOf.getAsLong())) {
      throw new FaultException(MOVED);
    }
    return shot;
  }

  private void order(MeasuringLoop.Task task) {
    CompletableFuture<@Nullable Fault> done = watch.order(task);
    cycle.wake();
    try {
      Fault fault = done.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      if (fault != null) {
        throw new FaultException(fault);
      }
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      var hung = new IllegalStateException("The instrument's driver has stopped answering", e);
      onDeath.accept(hung);
      throw hung;
    }
  }
}
