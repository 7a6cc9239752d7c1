package org.alidade.instruments.board;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.alidade.config.SensorHeadSettings;
import org.alidade.instruments.SerialLine;
import org.alidade.instruments.driver.Drivers;
import org.alidade.testkit.Await;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class RaspberryPiTest {
  private final RaspberryPi board = new RaspberryPi();

  @AfterEach
  void close() {
    board.close();
  }

  private static void assertRefused(Executable opening, String cause, String mend) {
    String message = assertThrows(IOException.class, opening).getMessage();
    assertTrue(message.contains(cause) && message.contains(mend), message);
  }

  @Test
  void hasOnlyTheRealProvidersAndNoShutdownHook() throws IOException {
    assertEquals(
        Set.of("linuxfs-spi", "linuxfs-i2c", "gpiod-digital-input", "gpiod-digital-output"),
        board.pi4j().providers().all().keySet());
    assertFalse(board.pi4j().config().enableShutdownHook());
  }

  @Test
  void saysWhyAHeadCannotOpenWithoutItsBus() {
    assumeFalse(Files.exists(Path.of("/dev/spidev0.0")));
    assertRefused(
        Drivers.instrument(SensorHeadSettings.DEFAULT, board)::open,
        "horizontal: /dev/spidev0.0 does not exist",
        "dtparam=spi=on");
  }

  @Test
  void saysWhyThereIsNoButtonOffAPi() {
    assumeFalse(BoardInfoHelper.runningOnRaspberryPi());
    assertRefused(
        () -> Drivers.controls(SensorHeadSettings.DEFAULT, board), "GPIO", "enabled = false");
  }

  @Test
  void saysWhyASerialPortCannotOpen(@TempDir Path folder) throws IOException {
    Path port = folder.resolve("port");
    assertRefused(() -> board.serial(port.toString(), 19_200), "does not exist", "raspi-config");
    Files.createFile(port);
    assertRefused(() -> board.serial(port.toString(), 19_200), port.toString(), "serial port");
  }

  @Test
  void passesEveryByteThroughATerminalAndNoticesItsLoss(@TempDir Path folder) throws Exception {
    Path port = folder.resolve("port");
    String socat = Outside.program("socat").toString();
    Process echo = new ProcessBuilder(socat, "PTY,rawer,link=" + port, "PIPE").start();
    try {
      Await.until("the terminal exists", () -> Files.exists(port));
      try (SerialLine line = board.serial(port.toString(), 19_200)) {
        byte[] sent = new byte[256];
        for (int i = 0; i < sent.length; i++) {
          sent[i] = (byte) i;
        }
        byte[] back = new byte[sent.length];
        assertEquals(0, line.read(back, 0, 1, 20));
        line.write(sent, sent.length);
        for (int filled = 0; filled < back.length; ) {
          int count = line.read(back, filled, back.length - filled, 30_000);
          assertTrue(count > 0);
          filled += count;
        }
        assertArrayEquals(sent, back);
        echo.destroy();
        echo.waitFor();
        assertRefused(() -> line.read(back, 0, 1, 5000), "is gone", "cable");
      }
    } finally {
      echo.destroy();
    }
  }
}
