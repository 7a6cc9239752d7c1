package org.alidade.simulator.playback;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.config.PortSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.instruments.SerialLine;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireLogReaderTest {
  private static final Path SAMPLE =
      Outside.root().resolve("simulator/src/test/resources/wire-log-v1.txt");
  private static final PortSettings PORT = PortSettings.of("ignored", 9600);

  @TempDir Path folder;

  private static SerialLine start(RecordedBoard board) throws IOException {
    assertEquals("open", board.take().text());
    return board.open(PORT);
  }

  @Test
  void playsVersionOne() throws IOException {
    try (WireLogReader log = WireLogReader.open(SAMPLE)) {
      RecordedBoard board = new RecordedBoard(log);
      SerialLine line = start(board);
      var spi = board.bus("spi0.1", () -> (out, in) -> false);
      line.write("%R1Q,0:\r\n".getBytes(US_ASCII), 9);
      byte[] in = new byte[4];
      assertEquals(
          List.of(0, 0, 3, 1),
          List.of(
              line.read(in, 0, 4, 100),
              line.read(in, 0, 4, 0),
              line.read(in, 0, 3, 0),
              line.read(in, 3, 1, 0)));
      assertArrayEquals(new byte[] {'a', ' ', 'b', 3}, in);
      assertEquals(250_000_000, board.nanoTime());
      byte[] frame = new byte[2];
      assertTrue(spi.exchange(new byte[2], frame));
      assertArrayEquals(new byte[] {-128, -1}, frame);
      assertEquals(
          "/dev/ttyUSB0 is gone. Check its cable",
          assertThrows(IOException.class, () -> line.read(in, 0, 1, 0)).getMessage());
    }
  }

  @Test
  void neverAnswersARequestThatWasNotMadeThen() throws IOException {
    try (WireLogReader log = WireLogReader.open(SAMPLE)) {
      RecordedBoard board = new RecordedBoard(log);
      SerialLine line = start(board);
      board.take();
      String message =
          assertThrows(
                  IllegalStateException.class,
                  () -> line.write("%R1Q,1:\r\n".getBytes(US_ASCII), 9))
              .getMessage();
      assertTrue(message.contains("v1.txt:5: the driver sends \"%R1Q,1:"), message);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "alidade-wire-log, point, :1: this is no wire log",
    "log 1, log 3, :1: this Alidade reads versions 1 to 2",
    "started, continued, :1: this log continues another",
    "80ff, 80f, :9: this line is damaged",
    "serial silence, driver lost, :6: events were lost"
  })
  void saysWhereALogCannotBePlayed(String good, String bad, String words) throws IOException {
    String text = Files.readString(SAMPLE).replace(good, bad);
    String message = assertThrows(InputException.class, () -> count(text)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void takesWindowsLineEndsAndDropsALineThatWasCutShort() throws IOException {
    String text = Files.readString(SAMPLE);
    assertEquals(10, count("\uFEFF" + text.replace("\n", "\r\n\r\n")));
    assertEquals(7, count(text.substring(0, text.indexOf("80ff") + 2)));
  }

  private int count(String text) throws IOException {
    int events = 0;
    try (WireLogReader log = WireLogReader.open(Files.writeString(folder.resolve("log"), text))) {
      for (; log.peek() != null; log.skip()) {
        events++;
      }
    }
    return events;
  }

  @Test
  void playsAHeadAsTheFirstReleaseRecordedIt() throws IOException {
    List<Playback.Outcome> played = new ArrayList<>();
    Playback.play(
        SAMPLE.resolveSibling("wire-log-v1-head.txt"), SensorHeadSettings.DEFAULT, played::add);
    assertEquals(45.678, played.get(1).reading().slope(), 1e-9);
    assertTrue(played.get(2).fault().contains("out of level"), played.get(2).fault());
  }
}
