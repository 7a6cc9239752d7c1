package org.alidade.instruments.geocom;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.alidade.config.GeoComSettings;
import org.alidade.geodesy.Decimals;
import org.alidade.instruments.Battery;
import org.alidade.instruments.Board;
import org.alidade.instruments.Capability;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Motor;
import org.alidade.instruments.RestartDetector;
import org.alidade.instruments.SettingsCheck;
import org.alidade.instruments.TargetMode;
import org.alidade.instruments.TargetSelector;
import org.alidade.instruments.Tracker;
import org.alidade.instruments.geocom.CallResult.Grade;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A Leica total station, used by the measuring thread alone. To measure it needs only RPCs 2008 and
 * 2108; it does without any other that a model lacks.
 */
public final class GeoComDriver
    implements Instrument, Tracker, TargetSelector, Battery, SettingsCheck, RestartDetector {
  private static final long BATTERY_PERIOD = Duration.ofSeconds(10).toNanos();

  /** How often, while tracking, the instrument is asked what it applies. */
  private static final long APPLIED_PERIOD = Duration.ofSeconds(5).toNanos();

  private final boolean follow;
  private final GeoComLink link;
  private final AngleReader circles;
  private final DistanceReader distances;
  private final AppliedCorrections applied;
  private final GeoComMotor drives;
  private final AngleSample sample = new AngleSample();
  private String name = "GeoCOM instrument";
  private double battery = Double.NaN;
  private long batteryDue;
  private long appliedDue;
  private boolean tracking;
  private boolean lockAsked;
  private boolean locked;

  /** Prepares the driver; nothing is opened yet. */
  public GeoComDriver(GeoComSettings settings, Board board) {
    follow = settings.follow();
    link = new GeoComLink(settings, board);
    circles = new AngleReader(link);
    distances = new DistanceReader(link, settings);
    applied = new AppliedCorrections(link);
    drives = new GeoComMotor(link, circles, settings);
  }

  @Override
  public void open() throws IOException {
    link.open();
    startAfresh();
    String model = link.call(Rpc.MODEL).is(Grade.DONE) ? link.reply().text().strip() : "";
    double number =
        link.call(Rpc.SERIAL_NUMBER).is(Grade.DONE) ? link.reply().number(0) : Double.NaN;
    name =
        (model.isEmpty() ? "GeoCOM instrument" : model)
            + (Double.isNaN(number) ? "" : " " + Decimals.of(number, 0));
  }

  @Override
  public @Nullable Fault measure(Reading out) {
    Fault fault = applied.refresh();
    return fault != null ? fault : deliver(distances.measure(sample), out);
  }

  @Override
  public @Nullable Fault track(Reading out) {
    Fault fault = readBatteryIfDue();
    if (fault == null && (!tracking || link.now() - appliedDue >= 0)) {
      fault = prepareTracking();
    }
    if (fault != null) {
      return fault;
    }
    CallResult answer = distances.track(sample, applied.isReflectorless());
    locked &= !answer.is(Grade.ANGLES_ONLY);
    return deliver(answer, out);
  }

  @Override
  public @Nullable Fault endTracking() {
    tracking = false;
    locked = false;
    CallResult answer = distances.endTracking();
    if (lockAsked && !answer.isUnsettled()) {
      answer = drives.unlock();
      lockAsked = answer.isUnsettled();
    }
    return answer.isUnsettled() ? answer.reason() : null;
  }

  @Override
  public @Nullable Fault readAngles(Reading out) {
    Fault fault = readBatteryIfDue();
    if (fault != null) {
      return fault;
    }
    CallResult answer = circles.read(sample);
    if (!answer.hasAngles()) {
      return answer.reason();
    }
    sample.write(answer, out);
    out.setSlope(Double.NaN);
    return null;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public <C extends Capability> Optional<C> capability(Class<C> type) {
    return type == Motor.class ? Optional.of(type.cast(drives)) : Instrument.super.capability(type);
  }

  @Override
  public @Nullable Fault select(TargetMode mode) {
    return applied.select(mode);
  }

  @Override
  public double batteryPercent() {
    return battery;
  }

  @Override
  public List<String> warnings() {
    return applied.warnings();
  }

  @Override
  public boolean hasRestarted() {
    boolean announced = link.wasSwitchedOn();
    if (announced) {
      circles.forgetClock();
    }
    boolean restarted = circles.clockWentBack() || announced;
    if (restarted) {
      startAfresh();
    }
    return restarted;
  }

  @Override
  public void close() {
    link.close();
    battery = Double.NaN;
  }

  private void startAfresh() {
    circles.reset();
    distances.reset();
    tracking = false;
    locked = false;
    batteryDue = link.now();
  }

  /** An instrument that cannot lock on is tracked all the same, as the operator turns it. */
  private @Nullable Fault prepareTracking() {
    Fault fault = applied.refresh();
    if (fault == null && follow && !locked && !applied.isReflectorless()) {
      lockAsked = true;
      CallResult answer = drives.lock();
      locked = answer.is(Grade.DONE) || answer.is(Grade.DECLINED);
      fault = answer.is(Grade.LOST) ? answer.reason() : null;
    }
    tracking = fault == null;
    appliedDue = link.now() + APPLIED_PERIOD;
    return fault;
  }

  private @Nullable Fault deliver(CallResult answer, Reading out) {
    if (answer.is(Grade.DONE)) {
      sample.write(answer, out);
      applied.write(out);
    }
    return answer.fault();
  }

  private @Nullable Fault readBatteryIfDue() {
    if (link.now() - batteryDue < 0) {
      return null;
    }
    batteryDue = link.now() + BATTERY_PERIOD;
    CallResult answer = link.call(Rpc.POWER);
    double percent = answer.is(Grade.DONE) ? link.reply().number(0) : Double.NaN;
    battery = percent >= 0 && percent <= 100 ? percent : Double.NaN;
    return answer.is(Grade.LOST) ? answer.reason() : null;
  }
}
