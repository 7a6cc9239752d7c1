package org.alidade.instruments.wirelog;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alidade.instruments.Capability;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Keypad;
import org.alidade.instruments.KeypadRecord;
import org.alidade.instruments.Motor;
import org.alidade.instruments.SettingsCheck;
import org.alidade.instruments.TargetMode;
import org.alidade.instruments.TargetSelector;
import org.alidade.instruments.Tracker;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/** Notes what a driver is asked to do, so that a playback can ask the same. */
final class LoggedInstrument implements Instrument {
  private final Instrument driver;
  private final WireLogWriter journal;

  LoggedInstrument(Instrument driver, WireLogWriter journal) {
    this.driver = driver;
    this.journal = journal;
  }

  @Override
  public void open() throws IOException {
    begin(DriverCall.OPEN.word());
    try {
      driver.open();
      journal.done();
    } catch (IOException e) {
      journal.note(WireEvent.DRIVER, WireEvent.FAILED, String.valueOf(e.getMessage()));
      throw e;
    }
  }

  @Override
  public @Nullable Fault measure(Reading out) {
    begin(DriverCall.MEASURE.word());
    return end(driver.measure(out));
  }

  @Override
  public @Nullable Fault readAngles(Reading out) {
    begin(DriverCall.READ_ANGLES.word());
    return end(driver.readAngles(out));
  }

  @Override
  public String name() {
    journal.expect(DriverCall.NAME.word());
    String name = driver.name();
    journal.done();
    return name;
  }

  @Override
  public <C extends Capability> Optional<C> capability(Class<C> type) {
    return driver.capability(type).map(own -> type.cast(logged(type, own)));
  }

  @Override
  public void close() {
    begin(DriverCall.CLOSE.word());
    driver.close();
    journal.done();
  }

  private Capability logged(Class<? extends Capability> type, Capability own) {
    if (type == Tracker.class) {
      return new LoggedTracker((Tracker) own);
    }
    if (type == Keypad.class) {
      return new LoggedKeypad((Keypad) own);
    }
    if (type == Motor.class) {
      return new LoggedMotor((Motor) own);
    }
    if (type == TargetSelector.class) {
      return (TargetSelector) mode -> select((TargetSelector) own, mode);
    }
    if (type == SettingsCheck.class) {
      return (SettingsCheck) () -> warnings((SettingsCheck) own);
    }
    // The others use no bus.
    return own;
  }

  private @Nullable Fault select(TargetSelector selector, TargetMode mode) {
    begin(DriverCall.SELECT.word() + " " + mode.name());
    return end(selector.select(mode));
  }

  private List<String> warnings(SettingsCheck check) {
    journal.expect(DriverCall.WARNINGS.word());
    List<String> warnings = check.warnings();
    journal.done();
    return warnings;
  }

  private void begin(String call) {
    journal.expect(call);
    journal.confirm();
  }

  private @Nullable Fault end(@Nullable Fault fault) {
    if (fault == null) {
      journal.done();
    } else {
      journal.note(WireEvent.DRIVER, WireEvent.FAILED, fault.words());
    }
    return fault;
  }

  private final class LoggedTracker implements Tracker {
    private final Tracker tracker;

    LoggedTracker(Tracker tracker) {
      this.tracker = tracker;
    }

    @Override
    public @Nullable Fault track(Reading out) {
      begin(DriverCall.TRACK.word());
      return end(tracker.track(out));
    }

    @Override
    public @Nullable Fault endTracking() {
      begin(DriverCall.END_TRACKING.word());
      return end(tracker.endTracking());
    }
  }

  private final class LoggedKeypad implements Keypad {
    private final Keypad keypad;
    private final Consumer<KeypadRecord> relay = this::relay;
    private Consumer<KeypadRecord> listener = unheard -> {};

    LoggedKeypad(Keypad keypad) {
      this.keypad = keypad;
    }

    @Override
    public @Nullable Fault listen(Consumer<KeypadRecord> records) {
      journal.expect(DriverCall.LISTEN.word());
      listener = records;
      return end(keypad.listen(relay));
    }

    @Override
    public boolean canBePolled() {
      return keypad.canBePolled();
    }

    private void relay(KeypadRecord record) {
      journal.confirm();
      listener.accept(record);
    }
  }

  private final class LoggedMotor implements Motor {
    private final Motor motor;

    LoggedMotor(Motor motor) {
      this.motor = motor;
    }

    @Override
    public @Nullable Fault turnTo(double horizontal, double vertical) {
      begin(DriverCall.TURN_TO.word() + " " + horizontal + " " + vertical);
      return end(motor.turnTo(horizontal, vertical));
    }

    @Override
    public @Nullable Fault changeFace() {
      begin(DriverCall.CHANGE_FACE.word());
      return end(motor.changeFace());
    }

    @Override
    public @Nullable Fault search() {
      begin(DriverCall.SEARCH.word());
      return end(motor.search());
    }

    @Override
    public @Nullable Fault fineAdjust() {
      begin(DriverCall.FINE_ADJUST.word());
      return end(motor.fineAdjust());
    }
  }
}
