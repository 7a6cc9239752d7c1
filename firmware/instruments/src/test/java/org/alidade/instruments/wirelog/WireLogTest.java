package org.alidade.instruments.wirelog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.config.DriverSettings;
import org.alidade.config.GeoComSettings;
import org.alidade.config.GsiSettings;
import org.alidade.config.PortSettings;
import org.alidade.config.TopconSettings;
import org.alidade.instruments.Battery;
import org.alidade.instruments.Board;
import org.alidade.instruments.Capability;
import org.alidade.instruments.EchoBoard;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.RestartDetector;
import org.alidade.instruments.SerialLine;
import org.alidade.instruments.driver.Drivers;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WireLogTest {
  private static final PortSettings PORT = PortSettings.of("/dev/ttyUSB0", 9600);

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("wire.log");
  }

  private static void echo(SerialLine line, byte[] bytes) {
    try {
      line.write(bytes, bytes.length);
      line.read(bytes, 0, bytes.length, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void writesALineForEachEvent() throws IOException {
    try (Board board = WireLog.around(new EchoBoard(), file())) {
      SerialLine line = board.open(PORT);
      line.write(new byte[] {'a', ' ', '\\', 27, '\r', '\n'}, 6);
      line.read(new byte[9], 1, 2, 0);
      line.read(new byte[9], 0, 9, 0);
      board.pause(1_500_000_000);
      board.bus("spi0.1", () -> (out, in) -> false).exchange(new byte[] {1, -1}, new byte[2]);
    }
    List<String> lines = Files.readAllLines(file());
    assertTrue(lines.get(0).startsWith("alidade-wire-log 2 started 2"), lines.get(0));
    assertEquals(
        List.of(
            "0.000000 serial opened /dev/ttyUSB0",
            "0.000000 serial sent a \\x5c\\x1b\\r\\n",
            "0.000000 serial received a \\x5c\\x1b\\r\\n",
            "1.500000 spi0.1 opened",
            "1.500000 spi0.1 sent 01ff",
            "1.500000 spi0.1 failed"),
        lines.subList(1, lines.size()));
  }

  @Test
  void spellsEveryByteSoThatItReadsBack() {
    for (int value = 0; value < 256; value++) {
      byte[] bytes = {(byte) value, (byte) value, 'n', (byte) value};
      assertArrayEquals(
          bytes, ByteEscapes.read("serial", ByteEscapes.write("serial", bytes, 0, 4).strip()));
    }
  }

  @Test
  void keepsTwoFilesOfBoundedSize() throws IOException {
    try (Board board = new WireLog(new EchoBoard(), file(), 1000, false)) {
      SerialLine line = board.open(PORT);
      for (int i = 0; i < 200; i++) {
        echo(line, new byte[] {(byte) i});
      }
    }
    assertTrue(Files.size(file()) <= 1000 && Files.size(folder.resolve("wire.log.1")) <= 1000);
    String newest = Files.readString(file());
    assertTrue(newest.startsWith("alidade-wire-log 2 continued") && newest.endsWith("\\xc7\n"));
  }

  @Test
  void keepsTheLastRunsLogAndOverwritesNothingElse() throws IOException {
    WireLog.around(new EchoBoard(), file()).close();
    String first = Files.readString(file());
    WireLog.around(new EchoBoard(), file()).close();
    assertEquals(first, Files.readString(folder.resolve("wire.log.1")));
    Files.writeString(file(), "point,easting");
    assertThrows(InputException.class, () -> WireLog.around(new EchoBoard(), file()));
    assertEquals("point,easting", Files.readString(file()));
  }

  @Test
  void saysHowManyEventsFoundNoRoom() {
    EventBatch batch = new EventBatch();
    for (int i = 0; i < 20_000; i++) {
      batch.add(0, "serial", WireEvent.SENT, "", new byte[] {'a'}, 0, 1);
    }
    List<String> lines = batch.drain();
    assertEquals("0.000000 driver lost " + (20_001 - lines.size()), lines.get(lines.size() - 1));
  }

  @Test
  void losesNothingOfAnEmulation() throws IOException {
    try (Board board = WireLog.aroundEmulated(new EchoBoard(), file())) {
      SerialLine line = board.open(PORT);
      for (int i = 0; i < 50_000; i++) {
        echo(line, new byte[] {'a'});
      }
    }
    assertEquals(100_002, Files.readAllLines(file()).size());
  }

  @Test
  void allocatesNothingOnTheMeasuringThread() throws IOException {
    try (Board board = WireLog.around(new EchoBoard(), file())) {
      SerialLine line = board.open(PORT);
      byte[] bytes = new byte[8];
      Allocation.assertNone(i -> echo(line, bytes));
    }
  }

  @Test
  void wrapsEveryCapabilityThatUsesABusAndAddsNone() throws IOException {
    try (Board board = WireLog.around(new EchoBoard(), file())) {
      for (DriverSettings settings :
          List.of(GeoComSettings.DEFAULT, GsiSettings.DEFAULT, TopconSettings.DEFAULT)) {
        Instrument driver = Drivers.instrument(settings, board);
        for (Class<?> listed : Capability.class.getPermittedSubclasses()) {
          Class<? extends Capability> type = listed.asSubclass(Capability.class);
          Optional<?> own = driver.capability(type);
          Optional<?> logged = board.watch(driver).capability(type);
          boolean usesBus = type != Battery.class && type != RestartDetector.class;
          assertEquals(own.isPresent(), logged.isPresent(), type.getName());
          assertEquals(own.isPresent() && usesBus, !own.equals(logged), type.getName());
        }
      }
    }
  }

  /** A default method that was not passed on would change what the firmware does while logging. */
  @Test
  void passesOnEveryMethod() throws NoSuchMethodException {
    for (Method method : Instrument.class.getMethods()) {
      assertFalse(
          LoggedInstrument.class
              .getMethod(method.getName(), method.getParameterTypes())
              .isDefault(),
          method.getName());
    }
    for (Method method : Board.class.getMethods()) {
      boolean inherited =
          WireLog.class.getMethod(method.getName(), method.getParameterTypes()).isDefault();
      assertEquals(method.getName().equals("serial"), inherited, method.getName());
    }
  }
}
