package org.alidade.instruments.head;

import static java.lang.Math.toDegrees;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SensorHeadSettings.TiltSensor;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.geodesy.angle.Angles;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.SensorProbe;
import org.alidade.survey.correction.Reading;

/** A head's sensors one at a time, so that one that fails hides none of the others. */
public final class HeadProbes {
  private static final long TILT_STEP_NANOS = 8_000_000;

  private final Board board;

  private HeadProbes(Board board) {
    this.board = board;
  }

  /** A probe for each part that is fitted, by its name. */
  public static Map<String, SensorProbe> of(SensorHeadSettings head, Board board) {
    HeadProbes on = new HeadProbes(board);
    Map<String, SensorProbe> probes = new LinkedHashMap<>();
    probes.put("horizontal", () -> on.circle("horizontal", head.horizontal()));
    probes.put("vertical", () -> on.circle("vertical", head.vertical()));
    probes.put("distance", () -> on.meter(head.distance()));
    TiltSensor tilt = head.tilt();
    if (tilt != null) {
      probes.put(Scl3300.SENSOR, () -> on.tilt(tilt));
    }
    WeatherSensor air = head.weather();
    if (air != null) {
      probes.put(Bme280.SENSOR, weather(air, board));
    }
    if (head.triggerGpio().isPresent() || head.lightGpio().isPresent()) {
      probes.put("trigger and light", () -> on.pins(head));
    }
    return probes;
  }

  /** The probe of a BME280, in a head or beside another instrument. */
  public static SensorProbe weather(WeatherSensor fitted, Board board) {
    return () -> {
      try (ClaimedBuses buses = new ClaimedBuses(board)) {
        Reading air = new Reading();
        Fault fault =
            new Bme280(buses.i2c(Bme280.SENSOR, fitted.bus(), fitted.address()), board).read(air);
        return fault != null
            ? SensorProbe.excuse(fault)
            : String.format(
                Locale.ROOT,
                "/dev/i2c-%d reads %.1f °C, %.1f hPa, %.0f %%",
                fitted.bus(),
                air.celsius(),
                air.hectopascals(),
                air.humidityPercent());
      }
    };
  }

  private String circle(String name, SensorHeadSettings.Encoder fitted) throws IOException {
    try (ClaimedBuses buses = new ClaimedBuses(board)) {
      MountedEncoder circle = HeadSensors.circle(name, fitted, buses, board);
      Fault fault = circle.begin();
      return fault != null
          ? SensorProbe.excuse(fault)
          : String.format(
              Locale.ROOT, "%s reads %.4f°", fitted.spi().device(), toDegrees(circle.reading()));
    }
  }

  private String meter(SensorHeadSettings.DistanceMeter fitted) throws IOException {
    try (ClaimedBuses buses = new ClaimedBuses(board)) {
      double offset = HeadSensors.meter(fitted, buses, board).ownOffset();
      return "the meter answers"
          + (Double.isNaN(offset)
              ? ""
              : String.format(Locale.ROOT, ", and adds %.0f mm of its own", 1000 * offset));
    } catch (IOException e) {
      throw fitted.port().equals("/dev/serial0")
          ? new IOException(
              e.getMessage()
                  + ". On a Pi 5, /dev/serial0 is the debug connector: add dtparam=uart0=on and use /dev/ttyAMA0",
              e)
          : e;
    }
  }

  private String tilt(TiltSensor fitted) throws IOException {
    try (ClaimedBuses buses = new ClaimedBuses(board)) {
      Compensator compensator = HeadSensors.compensator(fitted, buses, board);
      Fault fault = compensator.begin(/* fast= */ false);
      while (fault == null && !compensator.done()) {
        board.pause(TILT_STEP_NANOS);
        fault = compensator.follow();
      }
      if (fault != null) {
        return SensorProbe.excuse(fault);
      }
      Reading lean = new Reading();
      compensator.report(lean);
      return String.format(
          Locale.ROOT,
          "%s reads %.0f″ along, %.0f″ across before any zero is taken off, at %.1f °C",
          fitted.spi().device(),
          Angles.toArcseconds(lean.tiltAlong() + fitted.along().zero()),
          Angles.toArcseconds(lean.tiltAcross() + fitted.across().zero()),
          lean.tiltCelsius());
    }
  }

  private String pins(SensorHeadSettings head) throws IOException {
    ButtonAndLight.open(head, board).close();
    return "the GPIO pins are free";
  }
}
