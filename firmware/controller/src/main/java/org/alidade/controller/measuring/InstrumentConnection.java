package org.alidade.controller.measuring;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.alidade.instruments.AirSensor;
import org.alidade.instruments.Battery;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Keypad;
import org.alidade.instruments.KeypadRecord;
import org.alidade.instruments.MissingBusException;
import org.alidade.instruments.RestartDetector;
import org.alidade.instruments.TargetMode;
import org.alidade.instruments.TargetSelector;
import org.alidade.instruments.Tracker;
import org.alidade.survey.correction.Doubt;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/** The instrument, opened again whenever its link fails. For the measuring thread. */
final class InstrumentConnection {
  private static final long RETRY = Duration.ofSeconds(1).toNanos();
  private static final Fault RESTARTED =
      new Fault("instrument", Fault.Kind.SHOT, "it restarted during the shot. Try again");

  /** The ways to read an instrument. */
  enum Mode {
    ANGLES,
    TRACK,
    MEASURE
  }

  /** Something to ask of the instrument: null if it was done, or else why it was not. */
  interface Call {
    @Nullable Fault on(Instrument instrument);
  }

  private final Instrument instrument;
  private final Tracker tracker;
  private final TargetSelector selector;
  private final Battery battery;
  private final RestartDetector restarts;
  private final @Nullable Keypad keypad;
  private final AirSensor air;
  private final InstrumentHealth health;
  private boolean open;
  private long nextTry = System.nanoTime();
  private boolean tracking;
  private boolean targetModeLost;

  InstrumentConnection(Instrument instrument, AirSensor air, InstrumentHealth health) {
    this.instrument = instrument;
    tracker = Tracker.of(instrument);
    selector = TargetSelector.of(instrument);
    battery = Battery.of(instrument);
    restarts = RestartDetector.of(instrument);
    keypad = instrument.capability(Keypad.class).orElse(null);
    this.air = air;
    this.health = health;
    health.setPolled(canBePolled());
  }

  boolean listens() {
    return keypad != null;
  }

  /** Opens what is there. What is merely absent is tried again later. */
  void start() throws IOException {
    try {
      air.open();
    } catch (IOException e) {
      refuseMissingBus(e);
    }
    try {
      open();
    } catch (IOException e) {
      refuseMissingBus(e);
    }
  }

  /** Lets the next call try an absent instrument at once. */
  void hurry() {
    nextTry = System.nanoTime();
  }

  @Nullable Fault read(Mode mode, Reading out) {
    out.clear();
    Fault fault = prepare(mode == Mode.TRACK);
    if (fault != null) {
      return fault;
    }
    if (mode == Mode.ANGLES) {
      return note(instrument.readAngles(out), false);
    }
    tracking = mode == Mode.TRACK;
    fault = note(tracking ? tracker.track(out) : instrument.measure(out), true);
    if (fault == null && targetModeLost) {
      // The distance may be to another kind of target than the operator chose.
      return RESTARTED;
    }
    return fault == null ? addWeather(out) : fault;
  }

  @Nullable Fault call(Call call) {
    Fault fault = prepare(false);
    return fault == null ? note(call.on(instrument), false) : fault;
  }

  /** Before the thread starts: the instrument is told this mode before its first reading. */
  void resume(TargetMode mode) {
    health.chose(mode);
    targetModeLost = true;
  }

  @Nullable Fault select(TargetMode mode) {
    targetModeLost = false;
    Fault fault = call(driver -> selector.select(mode));
    if (fault == null) {
      health.chose(mode);
    }
    targetModeLost = fault != null && health.targetMode() != null;
    return fault;
  }

  /** Returns why a record was lost or the link is down, or null. */
  @Nullable Fault listen(Consumer<KeypadRecord> records) {
    if (keypad == null) {
      return null;
    }
    if (!open && !reopen()) {
      return health.ailment();
    }
    Fault fault = keypad.listen(records);
    health.setPolled(canBePolled());
    noteRestart();
    if (fault != null) {
      // Nobody may be waiting for that record, so the status is where its loss shows.
      fail(fault, true);
    }
    return fault;
  }

  /** Completes a record's reading. It cannot be taken again, so it is never refused. */
  void receive(Reading reading) {
    noteRestart();
    health.setPolled(canBePolled());
    health.recover(true);
    if (!Double.isNaN(reading.slope()) && addWeather(reading) != null) {
      reading.addDoubt(Doubt.CORRECTION_MISSING);
    }
  }

  void close() {
    try (air;
        instrument) {
      if (open && tracking) {
        tracker.endTracking();
      }
    }
  }

  private boolean canBePolled() {
    return keypad == null || keypad.canBePolled();
  }

  private @Nullable Fault prepare(boolean toTrack) {
    if (!open && !reopen()) {
      return health.ailment();
    }
    if (tracking && !toTrack) {
      tracking = false;
      Fault fault = note(tracker.endTracking(), false);
      if (fault != null) {
        tracking = open;
        return fault;
      }
    }
    TargetMode chosen = health.targetMode();
    if (!targetModeLost || chosen == null) {
      return null;
    }
    Fault fault = note(selector.select(chosen), false);
    targetModeLost = fault != null;
    return fault;
  }

  private @Nullable Fault addWeather(Reading out) {
    Fault fault = air.read(out);
    if (fault != null) {
      health.ail(fault, true);
    }
    return fault;
  }

  private @Nullable Fault note(@Nullable Fault fault, boolean withDistance) {
    noteRestart();
    health.setBatteryPercent(battery.batteryPercent());
    if (fault == null || fault.kind() == Fault.Kind.SHOT) {
      health.recover(withDistance);
    } else {
      fail(fault, withDistance);
    }
    return fault;
  }

  private void fail(Fault fault, boolean withDistance) {
    if (fault.kind() == Fault.Kind.LINK) {
      lose(fault);
      hurry();
    } else {
      health.ail(fault, withDistance);
    }
  }

  private void noteRestart() {
    if (restarts.hasRestarted()) {
      health.interrupt();
      targetModeLost = health.targetMode() != null;
    }
  }

  private void lose(Fault fault) {
    open = false;
    tracking = false;
    targetModeLost = health.targetMode() != null;
    health.disconnect(fault);
    instrument.close();
  }

  private void open() throws IOException {
    try {
      instrument.open();
    } catch (IOException e) {
      lose(new Fault("instrument", Fault.Kind.LINK, String.valueOf(e.getMessage())));
      nextTry = System.nanoTime() + RETRY;
      throw e;
    }
    open = true;
    health.connect(instrument.name());
  }

  private boolean reopen() {
    if (System.nanoTime() - nextTry < 0) {
      return false;
    }
    try {
      open();
      return true;
    } catch (IOException shownInHealth) {
      return false;
    }
  }

  private static void refuseMissingBus(IOException failure) throws IOException {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof MissingBusException) {
        throw failure;
      }
    }
  }
}
