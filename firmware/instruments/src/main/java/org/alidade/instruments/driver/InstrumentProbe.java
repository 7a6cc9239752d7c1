package org.alidade.instruments.driver;

import static java.lang.Math.toDegrees;

import java.io.IOException;
import java.util.Locale;
import org.alidade.instruments.Battery;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Keypad;
import org.alidade.instruments.SensorProbe;
import org.alidade.instruments.SettingsCheck;
import org.alidade.survey.correction.Reading;

/** Opens any instrument and reads its circles. It neither measures a distance nor turns. */
record InstrumentProbe(Instrument instrument) implements SensorProbe {
  @Override
  public String read() throws IOException {
    try (instrument) {
      instrument.open();
      if (!instrument.capability(Keypad.class).map(Keypad::canBePolled).orElse(true)) {
        return "the port is open. This instrument only sends, so try a record from its keypad while the firmware runs";
      }
      Reading circles = new Reading();
      Fault fault = instrument.readAngles(circles);
      StringBuilder words = new StringBuilder(instrument.name()).append(' ');
      words.append(
          fault != null
              ? SensorProbe.excuse(fault)
              : String.format(
                  Locale.ROOT,
                  "reads Hz %.4f°, V %.4f°",
                  toDegrees(circles.horizontal()),
                  toDegrees(circles.vertical())));
      double charge = Battery.of(instrument).batteryPercent();
      if (!Double.isNaN(charge)) {
        words.append("; battery ").append(Math.round(charge)).append(" %");
      }
      SettingsCheck.of(instrument)
          .warnings()
          .forEach(warning -> words.append("; ").append(warning));
      return words.toString();
    }
  }
}
