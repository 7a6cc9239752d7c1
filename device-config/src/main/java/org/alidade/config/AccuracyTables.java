package org.alidade.config;

import static org.alidade.config.toml.KeyUnit.ARCSECOND;
import static org.alidade.config.toml.KeyUnit.MILLIMETRE;
import static org.alidade.config.toml.KeyUnit.NANOMETRE;
import static org.alidade.config.toml.KeyUnit.PPM;

import org.alidade.config.toml.ConfigTable;
import org.alidade.survey.correction.Atmosphere;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.station.Precision;

/**
 * Reads an instrument's errors. A device's file says what they are believed to be, and a scenario
 * in the same words what they truly are. An absent key takes its value from {@code fallback}.
 */
public final class AccuracyTables {
  private AccuracyTables() {}

  /** The random errors. */
  public static Precision precision(ConfigTable table, Precision fallback) {
    return new Precision(
        table.measure("direction", ARCSECOND, fallback.direction(), 0, 3600),
        table.measure("zenith", ARCSECOND, fallback.zenith(), 0, 3600),
        table.measure("distance", MILLIMETRE, fallback.distanceConstant(), 0, 1000),
        table.measure("distance", PPM, fallback.distanceScale(), 0, 1000),
        table.measure("instrument_centring", MILLIMETRE, fallback.instrumentCentring(), 0, 1000),
        table.measure("target_centring", MILLIMETRE, fallback.targetCentring(), 0, 1000),
        table.measure("instrument_height", MILLIMETRE, fallback.instrumentHeight(), 0, 1000),
        table.measure("target_height", MILLIMETRE, fallback.targetHeight(), 0, 1000));
  }

  /** The errors of the axes. */
  public static AxisErrors axisErrors(ConfigTable table, AxisErrors fallback) {
    return new AxisErrors(
        table.measure("collimation", ARCSECOND, fallback.collimation(), -7200, 7200),
        table.measure("index", ARCSECOND, fallback.index(), -7200, 7200),
        table.measure("tilting_axis", ARCSECOND, fallback.tiltingAxis(), -7200, 7200));
  }

  /** What must be added to each distance. */
  public static double prismConstant(ConfigTable table, double fallback) {
    return table.measure("prism_constant", MILLIMETRE, fallback, -1000, 1000);
  }

  /** The distance meter's carrier and reference air, for which no default would be safe. */
  public static Atmosphere atmosphere(ConfigTable table) {
    table.require("wavelength_nm", "658").require("reference_index", "1.0002863");
    return Atmosphere.of(
        table.measure("wavelength", NANOMETRE, 658e-9, 350, 1650),
        table.number("reference_index", 1, 1, 1.001));
  }
}
