package org.alidade.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.alidade.geodesy.Decimals;

/** Lines of results that wait to be written, held as the bytes that they will be. */
public final class AnswerWriter {
  private byte[] bytes = new byte[1 << 16];
  private int length;
  private int finished;

  /** Appends one ASCII character. */
  public AnswerWriter append(char separator) {
    reserve(1);
    bytes[length++] = (byte) separator;
    return this;
  }

  /** Appends any text. */
  public AnswerWriter append(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
    return this;
  }

  /** Appends a number, rounded to {@code decimals}. */
  public AnswerWriter append(double value, int decimals) {
    reserve(Decimals.MAX_BEFORE_DECIMALS + decimals);
    length = Decimals.write(bytes, length, value, decimals);
    return this;
  }

  void endLine() {
    finished = append('\n').length;
  }

  /** Writes the finished lines, and drops what a refused case left of another. */
  void moveTo(OutputStream out) {
    int count = finished;
    finished = 0;
    length = 0;
    try {
      out.write(bytes, 0, count);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException("The output could not be written: " + e.getMessage(), e);
    }
  }

  private void reserve(int more) {
    if (more > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length + more);
    }
  }
}
