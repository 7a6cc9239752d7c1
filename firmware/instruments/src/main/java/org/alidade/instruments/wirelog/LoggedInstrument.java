package org.alidade.instruments.wirelog;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.KeypadRecord;
import org.alidade.instruments.Motor;
import org.alidade.instruments.TargetMode;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/** Notes what a driver is asked to do, so that a playback can ask the same. */
final class LoggedInstrument implements Instrument {
  private final Instrument driver;
  private final WireLogWriter journal;
  private final Consumer<KeypadRecord> relay = this::relay;
  private Consumer<KeypadRecord> listener = unheard -> {};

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
  public @Nullable Fault track(Reading out) {
    begin(DriverCall.TRACK.word());
    return end(driver.track(out));
  }

  @Override
  public @Nullable Fault readAngles(Reading out) {
    begin(DriverCall.READ_ANGLES.word());
    return end(driver.readAngles(out));
  }

  @Override
  public @Nullable Fault endTracking() {
    begin(DriverCall.END_TRACKING.word());
    return end(driver.endTracking());
  }

  @Override
  public @Nullable Fault select(TargetMode mode) {
    begin(DriverCall.SELECT.word() + " " + mode.name());
    return end(driver.select(mode));
  }

  @Override
  public @Nullable Fault listen(Consumer<KeypadRecord> records) {
    journal.expect(DriverCall.LISTEN.word());
    listener = records;
    return end(driver.listen(relay));
  }

  @Override
  public String name() {
    journal.expect(DriverCall.NAME.word());
    String name = driver.name();
    journal.done();
    return name;
  }

  @Override
  public List<String> warnings() {
    journal.expect(DriverCall.WARNINGS.word());
    List<String> warnings = driver.warnings();
    journal.done();
    return warnings;
  }

  @Override
  public Optional<Motor> motor() {
    return driver.motor().map(LoggedMotor::new);
  }

  @Override
  public double batteryPercent() {
    return driver.batteryPercent();
  }

  @Override
  public boolean hasRestarted() {
    return driver.hasRestarted();
  }

  @Override
  public boolean canBePolled() {
    return driver.canBePolled();
  }

  @Override
  public boolean listens() {
    return driver.listens();
  }

  @Override
  public void close() {
    begin(DriverCall.CLOSE.word());
    driver.close();
    journal.done();
  }

  private void relay(KeypadRecord record) {
    journal.confirm();
    listener.accept(record);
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
