package org.alidade.instruments.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.instruments.Battery;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Keypad;
import org.alidade.instruments.KeypadRecord;
import org.alidade.instruments.SettingsCheck;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class InstrumentProbeTest {
  private @Nullable Fault fault;
  private boolean polled = true;
  private boolean open;

  private final InstrumentProbe probe = new InstrumentProbe(new Sensors());

  private final class Sensors implements Instrument, Keypad, Battery, SettingsCheck {
    @Override
    public void open() {
      open = true;
    }

    @Override
    public @Nullable Fault measure(Reading out) {
      return fail("the doctor must not measure");
    }

    @Override
    public String name() {
      return "instrument";
    }

    @Override
    public @Nullable Fault listen(Consumer<KeypadRecord> records) {
      return fail("the doctor must not take records");
    }

    @Override
    public @Nullable Fault readAngles(Reading out) {
      assertTrue(open && polled);
      out.setAngles(Math.PI, Math.PI / 2);
      return fault;
    }

    @Override
    public boolean canBePolled() {
      return polled;
    }

    @Override
    public double batteryPercent() {
      return 80;
    }

    @Override
    public List<String> warnings() {
      return List.of("the compensator is off");
    }

    @Override
    public void close() {
      open = false;
    }
  }

  @Test
  void showsCirclesBatteryAndWarnings() throws IOException {
    assertEquals(
        "instrument reads Hz 180.0000°, V 90.0000°; battery 80 %; the compensator is off",
        probe.read());
    assertFalse(open);
  }

  @Test
  void failsOnlyForAFaultOfTheInstrumentItself() throws IOException {
    fault = new Fault("tilt", Fault.Kind.SHOT, "it is out of level");
    assertTrue(probe.read().startsWith("instrument answers, but it is out of level"));
    fault = new Fault("link", Fault.Kind.LINK, "no answer");
    assertEquals("link: no answer", assertThrows(IOException.class, probe::read).getMessage());
    assertFalse(open);
  }

  @Test
  void asksNothingOfAnInstrumentThatOnlySends() throws IOException {
    polled = false;
    assertTrue(probe.read().contains("keypad"));
  }
}
