package org.alidade.instruments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.alidade.instruments.LineReader.Outcome;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.Test;

class LineReaderTest {
  private static final long SECOND = 1_000_000_000;

  private final EchoBoard port = new EchoBoard();
  private final LineReader reader = new LineReader(port, 8, "\r\n");

  private void arrive(String text) {
    port.write(text.getBytes(ISO_8859_1), text.length());
  }

  private Outcome read() {
    try {
      return reader.read(port, port.nanoTime() + SECOND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assertLine(String expected) {
    assertEquals(Outcome.LINE, read());
    assertEquals(expected, reader.toString());
  }

  @Test
  void takesAnyTerminatorAndKeepsHalfALineOverATimeout() {
    arrive("one\r\ntwo\rthr");
    assertLine("one");
    assertLine("two");
    assertEquals(Outcome.TIMEOUT, read());
    assertEquals(SECOND, port.nanoTime());
    arrive("ee\n");
    assertLine("three");
  }

  @Test
  void neverTakesTheTailOfALongLineForALine() {
    arrive("12345678\n" + "9".repeat(1000) + "\nnext\n");
    assertLine("12345678");
    assertEquals(Outcome.TOO_LONG, read());
    assertLine("next");
  }

  @Test
  void discardsWhatIsHeldAndWhatIsWaiting() throws IOException {
    arrive("a\nb\nc");
    assertLine("a");
    arrive("d\n");
    reader.discard(port);
    arrive("e\n");
    assertEquals(Outcome.LINE, reader.read(port, -SECOND));
    assertEquals("e", reader.toString());
  }

  @Test
  void allocatesNothing() {
    byte[] line = {'o', 'k', '\r', '\n'};
    Allocation.assertNone(
        i -> {
          port.write(line, line.length);
          assertTrue(
              read() == Outcome.LINE && reader.charAt(1) == 'k' && read() == Outcome.TIMEOUT);
        });
  }
}
