package org.alidade.instruments.head;

import java.io.IOException;
import org.alidade.config.SensorHeadSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.TargetMode;
import org.alidade.instruments.TargetSelector;
import org.alidade.instruments.Tracker;
import org.alidade.survey.correction.Doubt;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Joins two encoders, a distance meter, and tilt and weather sensors into one reading. Used by the
 * measuring thread alone.
 *
 * <p>While the distance meter works, the head averages the tilt and keeps reading both circles, so
 * that it also notices a telescope that was knocked and came back.
 */
public final class SensorHead implements Instrument, Tracker, TargetSelector {
  private static final long STEP_NANOS = 8_000_000;
  private static final Fault CLOSED = new Fault("head", Kind.LINK, "the sensors are not started");
  private static final Fault MOVED =
      new Fault("head", Kind.SHOT, "the telescope moved during the shot. Clamp it and try again");

  private enum Shot {
    MEASURE,
    TRACK,
    ANGLES
  }

  private final SensorHeadSettings settings;
  private final Board board;
  private final ClaimedBuses buses;
  private @Nullable HeadSensors sensors;
  private boolean reflectorless;

  /** A head that is not yet open. */
  public SensorHead(SensorHeadSettings settings, Board board) {
    this.settings = settings;
    this.board = board;
    buses = new ClaimedBuses(board);
  }

  @Override
  public void open() throws IOException {
    close();
    try {
      sensors = HeadSensors.start(settings, buses, board);
    } finally {
      if (sensors == null) {
        buses.close();
      }
    }
  }

  @Override
  public String name() {
    return "sensor head";
  }

  @Override
  public @Nullable Fault measure(Reading out) {
    return take(Shot.MEASURE, out);
  }

  @Override
  public @Nullable Fault track(Reading out) {
    return take(Shot.TRACK, out);
  }

  @Override
  public @Nullable Fault readAngles(Reading out) {
    return take(Shot.ANGLES, out);
  }

  /** The laser does not care; the choice decides whether a prism's constant is added. */
  @Override
  public @Nullable Fault select(TargetMode mode) {
    reflectorless = mode == TargetMode.REFLECTORLESS;
    return null;
  }

  private @Nullable Fault take(Shot shot, Reading out) {
    // Nothing of the last reading may pass for this one.
    out.setAngles(Double.NaN, Double.NaN);
    out.setSlope(Double.NaN);
    out.setTilt(0, 0, settings.levellingSigma());
    out.setWeather(Double.NaN, Double.NaN, Double.NaN);
    out.setReflectorless(reflectorless);
    HeadSensors head = sensors;
    if (head == null) {
      return CLOSED;
    }
    Fault fault = shot == Shot.ANGLES ? null : prepareDistance(head, out);
    if (fault == null) {
      fault = begin(head, shot);
    }
    while (fault == null) {
      board.pause(STEP_NANOS);
      fault = follow(head, shot);
      if (fault == null && finished(head, shot)) {
        report(head, shot, out);
        return null;
      }
    }
    return fault;
  }

  private static @Nullable Fault prepareDistance(HeadSensors head, Reading out) {
    Fault fault = head.meter().prepare();
    return fault == null && head.weather() != null ? head.weather().read(out) : fault;
  }

  private static @Nullable Fault begin(HeadSensors head, Shot shot) {
    boolean fast = shot == Shot.TRACK;
    Fault fault = head.compensator() == null ? null : head.compensator().begin(fast);
    if (fault == null) {
      fault = head.horizontal().begin();
    }
    if (fault == null) {
      fault = head.vertical().begin();
    }
    return fault == null && shot != Shot.ANGLES ? head.meter().fire(fast) : fault;
  }

  /** One look at every sensor. The circles come last, so that they enclose all the rest. */
  private @Nullable Fault follow(HeadSensors head, Shot shot) {
    Fault fault = shot == Shot.ANGLES ? null : head.meter().poll(0);
    if (fault == null && head.compensator() != null) {
      fault = head.compensator().follow();
    }
    if (fault == null) {
      fault = head.horizontal().follow();
    }
    if (fault == null) {
      fault = head.vertical().follow();
    }
    double allowed = shot == Shot.TRACK ? settings.maxTrackingMovement() : settings.maxMovement();
    double movement = Math.max(head.horizontal().movement(), head.vertical().movement());
    return fault == null && movement > allowed ? MOVED : fault;
  }

  private static boolean finished(HeadSensors head, Shot shot) {
    return (shot == Shot.ANGLES || !Double.isNaN(head.meter().metres()))
        && (head.compensator() == null || head.compensator().done());
  }

  private static void report(HeadSensors head, Shot shot, Reading out) {
    out.setAngles(head.horizontal().reading(), head.vertical().reading());
    if (shot != Shot.ANGLES) {
      out.setSlope(head.meter().metres());
      if (head.meter().hadPoorSignal()) {
        out.addDoubt(Doubt.SENSOR_WARNING);
      }
    }
    if (head.compensator() != null) {
      head.compensator().report(out);
    }
  }

  @Override
  public void close() {
    sensors = null;
    buses.close();
  }
}
