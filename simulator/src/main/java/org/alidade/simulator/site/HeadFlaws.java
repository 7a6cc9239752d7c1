package org.alidade.simulator.site;

import static org.alidade.config.toml.KeyUnit.ARCSECOND;
import static org.alidade.config.toml.KeyUnit.MILLIMETRE;
import static org.alidade.config.toml.KeyUnit.PPM;

import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SensorHeadSettings.ChipAxis;
import org.alidade.config.SensorHeadSettings.Encoder;
import org.alidade.config.SensorHeadSettings.TiltAxis;
import org.alidade.config.SensorHeadSettings.TiltSensor;
import org.alidade.config.toml.ConfigTable;

/**
 * How a sensor head departs from its configuration: a scenario's {@code [instrument.head]}.
 *
 * @param beam where the beam starts, to the right of and above the tilting axis in face one
 * @param axisAhead how far the tilting axis lies ahead of the standing axis
 * @param meterZero what must be added to the meter's result
 * @param meterScale likewise, as a ratio
 */
record HeadFlaws(
    Circle horizontal,
    Circle vertical,
    Vector beam,
    double axisAhead,
    double meterZero,
    double meterScale,
    TiltZero along,
    TiltZero across,
    Wiring wiring) {

  /** A disc that is off centre and, for the terms of twice a turn, oval. */
  record Circle(double sin, double cos, double sin2, double cos2) {
    private static Circle read(ConfigTable table, String name) {
      return new Circle(
          table.measure(name + "_sin", ARCSECOND, 0, -3600, 3600),
          table.measure(name + "_cos", ARCSECOND, 0, -3600, 3600),
          table.measure(name + "_sin2", ARCSECOND, 0, -3600, 3600),
          table.measure(name + "_cos2", ARCSECOND, 0, -3600, 3600));
    }

    /** The graduation under the read head, as seen from the disc's own centre. */
    double shows(double shaft) {
      if (sin == 0 && cos == 0 && sin2 == 0 && cos2 == 0) {
        return shaft;
      }
      double x = Math.cos(shaft);
      double y = Math.sin(shaft);
      return Math.atan2(y + cos + sin2 * y + cos2 * x, x - sin - sin2 * x + cos2 * y);
    }
  }

  /** What one axis of the tilt chip shows when plumb at 23 °C, and its change with each kelvin. */
  record TiltZero(double zero, double perKelvin) {
    private static TiltZero read(ConfigTable table, String name) {
      return new TiltZero(
          table.measure(name + "_zero", ARCSECOND, 0, -18_000, 18_000),
          table.measure(name + "_drift_per_kelvin", ARCSECOND, 0, -1000, 1000));
    }

    double at(double celsius) {
      return zero + perKelvin * (celsius - 23);
    }
  }

  /** What is mounted otherwise than the configuration says. */
  record Wiring(
      boolean horizontal,
      boolean vertical,
      double verticalZero,
      boolean along,
      boolean across,
      boolean swapped) {
    SensorHeadSettings asBuilt(SensorHeadSettings head) {
      TiltSensor tilt = head.tilt();
      return head.mounted(
          mounted(head.horizontal(), horizontal, 0),
          mounted(head.vertical(), vertical, verticalZero),
          tilt == null
              ? null
              : new TiltSensor(
                  tilt.spi(),
                  mounted(swapped ? tilt.across() : tilt.along(), along),
                  mounted(swapped ? tilt.along() : tilt.across(), across),
                  tilt.zeroSigma(),
                  tilt.samples(),
                  tilt.maxTilt()));
    }

    private static Encoder mounted(Encoder said, boolean backwards, double turned) {
      return new Encoder(
          said.type(),
          said.spi(),
          said.bits(),
          said.reversed() != backwards,
          said.zero() + turned,
          said.errorBit());
    }

    private static TiltAxis mounted(TiltAxis said, boolean backwards) {
      ChipAxis opposite =
          switch (said.axis()) {
            case PLUS_X -> ChipAxis.MINUS_X;
            case MINUS_X -> ChipAxis.PLUS_X;
            case PLUS_Y -> ChipAxis.MINUS_Y;
            case MINUS_Y -> ChipAxis.PLUS_Y;
          };
      return backwards ? new TiltAxis(opposite, said.zero()) : said;
    }
  }

  static HeadFlaws read(ConfigTable table, SensorHeadSettings.DistanceMeter believed) {
    return new HeadFlaws(
        Circle.read(table, "horizontal"),
        Circle.read(table, "vertical"),
        new Vector(
            table.measure("beam_right", MILLIMETRE, 0, -200, 200),
            0,
            table.measure("beam_up", MILLIMETRE, 0, -200, 200)),
        table.measure("axis_ahead", MILLIMETRE, 0, -200, 200),
        table.measure("meter_zero", MILLIMETRE, believed.zero(), -1000, 1000),
        table.measure("meter_scale", PPM, believed.scale(), -1000, 1000),
        TiltZero.read(table, "along"),
        TiltZero.read(table, "across"),
        new Wiring(
            table.flag("horizontal_backwards", false),
            table.flag("vertical_backwards", false),
            Math.toRadians(table.number("vertical_zero_deg", 0, -360, 360)),
            table.flag("along_backwards", false),
            table.flag("across_backwards", false),
            table.flag("tilt_axes_swapped", false)));
  }

  /** Whether the beam misses the point where the axes should meet. */
  boolean isOffCentre() {
    return beam.length() != 0 || axisAhead != 0;
  }

  /** What the meter makes of a path. */
  double meterShows(double path) {
    return (path - meterZero) / (1 + meterScale);
  }
}
