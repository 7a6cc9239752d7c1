package org.alidade.simulator.site;

import org.alidade.config.InstrumentSettings;
import org.alidade.simulator.scene.Weather;
import org.alidade.survey.correction.Atmosphere;
import org.jspecify.annotations.Nullable;

/**
 * A distance meter and its reflector.
 *
 * @param carrier null for a meter that allows for the air itself
 * @param prismConstant by how much the reflector seems nearer than it is
 */
record TrueDistanceMeter(@Nullable Atmosphere carrier, double prismConstant) {
  static TrueDistanceMeter asConfigured(InstrumentSettings instrument) {
    return new TrueDistanceMeter(instrument.atmosphere(), instrument.prismConstant());
  }

  /** What it shows for a true distance: too much in air that is denser than its reference. */
  double shows(double distance, Weather air) {
    double path = distance - prismConstant;
    return carrier == null
        ? path
        : path / (1 + carrier.referenceIndex() - groupIndex(carrier.wavelength(), air));
  }

  /** IAG Resolution 3 (1999), with the saturation pressure of Magnus and Tetens. */
  static double groupIndex(double wavelength, Weather air) {
    double microns = wavelength * 1e6;
    double standard = 287.6155 + 4.8866 / Math.pow(microns, 2) + 0.068 / Math.pow(microns, 4);
    double kelvin = air.celsius() + 273.15;
    double density = air.hectopascals() / 1013.25 * 273.15 / kelvin;
    double saturation = Math.pow(10, 0.7857 + 7.5 * air.celsius() / (air.celsius() + 237.3));
    double vapour = air.humidityPercent() / 100 * saturation;
    return 1 + 1e-6 * (standard * density - 11.27 * vapour / kelvin);
  }
}
