package org.alidade.instruments.driver;

import java.io.IOException;
import java.util.Map;
import java.util.function.BiFunction;
import org.alidade.config.DriverSettings;
import org.alidade.config.SerialSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Controls;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.SensorProbe;

/**
 * One kind of instrument: its name in a configuration, and how its parts are made.
 *
 * @param type the value of {@code instrument.type}
 * @param probes what {@code alidade doctor} tries, by name
 */
record InstrumentKind<S extends DriverSettings>(
    String type,
    Class<S> settingsClass,
    DriverSettings.Reader<S> reader,
    BiFunction<S, Board, Instrument> driver,
    ControlsOpener<S> controls,
    BiFunction<S, Board, Map<String, SensorProbe>> probes) {

  /** Claims a button and a light. */
  interface ControlsOpener<S> {
    Controls open(S settings, Board board) throws IOException;
  }

  /** An instrument on one port. It has no button or light of ours, and is probed as a whole. */
  static <S extends SerialSettings> InstrumentKind<S> serial(
      String type,
      Class<S> settingsClass,
      DriverSettings.Reader<S> reader,
      BiFunction<S, Board, Instrument> driver) {
    return new InstrumentKind<>(
        type,
        settingsClass,
        reader,
        driver,
        (settings, board) -> Controls.NONE,
        (settings, board) ->
            Map.of("instrument", new InstrumentProbe(driver.apply(settings, board))));
  }

  Instrument newDriver(DriverSettings settings, Board board) {
    return driver.apply(settingsClass.cast(settings), board);
  }

  Controls openControls(DriverSettings settings, Board board) throws IOException {
    return controls.open(settingsClass.cast(settings), board);
  }

  Map<String, SensorProbe> newProbes(DriverSettings settings, Board board) {
    return probes.apply(settingsClass.cast(settings), board);
  }
}
