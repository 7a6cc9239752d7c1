package org.alidade.cli.doctor;

import static java.lang.Math.toDegrees;

import java.io.IOException;
import java.util.Locale;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.SensorProbe;
import org.alidade.survey.correction.Reading;

/** Opens any instrument and reads its circles. It neither measures a distance nor turns. */
record InstrumentProbe(Instrument instrument) implements SensorProbe {
  @Override
  public String read() throws IOException {
    try (instrument) {
      instrument.open();
      if (!instrument.canBePolled()) {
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
      if (!Double.isNaN(instrument.batteryPercent())) {
        words.append("; battery ").append(Math.round(instrument.batteryPercent())).append(" %");
      }
      instrument.warnings().forEach(warning -> words.append("; ").append(warning));
      return words.toString();
    }
  }
}
