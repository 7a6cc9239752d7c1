package org.alidade.simulator.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.function.BiFunction;
import org.alidade.config.DriverSettings;
import org.alidade.config.PortSettings;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.driver.Drivers;
import org.alidade.simulator.scene.Scene;
import org.alidade.simulator.scene.Weather;
import org.alidade.simulator.serial.Cable;
import org.alidade.simulator.serial.EmulatedInstrument;
import org.alidade.simulator.serial.Transmitter;
import org.alidade.survey.correction.Reading;

/** A production driver on an emulated instrument in virtual time, and what that is aimed at. */
final class Station<I extends EmulatedInstrument<?>> implements Scene {
  final Reading reading = new Reading();
  final Cable<I> cable;
  final Instrument driver;
  double horizontal = 1.234567;
  double distance = 45.6784;

  Station(DriverSettings settings, PortSettings port, BiFunction<Scene, Transmitter, I> maker) {
    cable = new Cable<>(port, false, line -> maker.apply(this, line));
    driver = Drivers.instrument(settings, cable);
  }

  Station<I> open() throws IOException {
    driver.open();
    return this;
  }

  void aimElsewhere() {
    horizontal = (horizontal + 2.1) % 6;
    distance += 101.01;
  }

  /** Aims at another target, and measures it to the resolution of the coarsest format. */
  void assertMeasuresTheNextTarget() {
    aimElsewhere();
    assertNull(driver.measure(reading));
    assertIsTheTarget(reading);
  }

  void assertIsTheTarget(Reading found) {
    assertEquals(horizontal, found.horizontal(), Math.toRadians(0.5 / 3600));
    assertEquals(vertical(), found.vertical(), Math.toRadians(0.5 / 3600));
    assertEquals(distance, found.slope(), 0.0005);
  }

  void assertRefuses(String words) {
    aimElsewhere();
    Fault fault = driver.measure(reading);
    assertTrue(String.valueOf(fault).contains(words), String.valueOf(fault));
    assertEquals(Double.NaN, reading.slope());
  }

  @Override
  public double horizontal() {
    return horizontal;
  }

  @Override
  public double vertical() {
    return 1.543210;
  }

  @Override
  public double distance() {
    return distance;
  }

  @Override
  public double tiltAlong() {
    return 0;
  }

  @Override
  public double tiltAcross() {
    return 0;
  }

  @Override
  public Weather weather() {
    return new Weather(12, 1013.25, 60);
  }
}
