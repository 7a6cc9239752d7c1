package org.alidade.instruments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Objects;

/**
 * Cuts what a port delivers into lines, for one thread. It is itself the last line read, a
 * character to a byte, and only {@link #toString} and {@link #subSequence} allocate.
 */
public final class LineReader implements CharSequence {
  /** How a wait for a line ended. */
  public enum Outcome {
    /** A whole line is here, without its terminator. */
    LINE,
    /** The deadline passed. What has come of a line is kept for the next call. */
    TIMEOUT,
    /** A line passed the limit. The rest of it, up to its terminator, will be dropped. */
    TOO_LONG
  }

  private static final int MOST_READS_TO_DISCARD = 256;

  private final Board clock;
  private final String terminators;
  private final byte[] line;
  private final byte[] arrived = new byte[256];
  private int next;
  private int end;
  private int gathered;
  private int length;
  private boolean overlong;

  /**
   * Makes a reader that outlives any one opening of the port.
   *
   * @param terminators any one of these ends a line. Empty lines are passed over, so that "\r\n"
   *     takes CR, LF or both
   */
  public LineReader(Board clock, int maxLength, String terminators) {
    this.clock = clock;
    this.terminators = terminators;
    line = new byte[maxLength];
  }

  /**
   * Waits for the next line.
   *
   * @param deadline by {@link Board#nanoTime}. If it has passed, the port is still read once
   */
  public Outcome read(SerialLine port, long deadline) throws IOException {
    length = 0;
    boolean lastChance = false;
    while (true) {
      while (next < end) {
        byte each = arrived[next++];
        if (terminators.indexOf(each & 0xff) >= 0) {
          length = gathered;
          gathered = 0;
          overlong = false;
          if (length > 0) {
            return Outcome.LINE;
          }
        } else if (gathered == line.length) {
          gathered = 0;
          overlong = true;
          return Outcome.TOO_LONG;
        } else if (!overlong) {
          line[gathered++] = each;
        }
      }
      if (lastChance) {
        return Outcome.TIMEOUT;
      }
      long left = Math.max(0, deadline - clock.nanoTime());
      lastChance = left == 0;
      int millis = (int) Math.min(Integer.MAX_VALUE, (left + 999_999) / 1_000_000);
      end = port.read(arrived, 0, arrived.length, millis);
      next = 0;
    }
  }

  /**
   * Drops all that has arrived, here and in the port. Returns even if the port never falls quiet.
   */
  public void discard(SerialLine port) throws IOException {
    clear();
    int reads = 0;
    while (reads < MOST_READS_TO_DISCARD && port.read(arrived, 0, arrived.length, 0) > 0) {
      reads++;
    }
  }

  /** How many bytes have come of a line that has not ended yet. */
  public int unfinished() {
    return gathered;
  }

  /** Makes the line of what has come, when its terminator is not to be expected any more. */
  public void endLine() {
    length = gathered;
    gathered = 0;
  }

  /** Forgets what it holds, as when the port is opened anew. */
  public void clear() {
    next = 0;
    end = 0;
    gathered = 0;
    length = 0;
    overlong = false;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    return (char) (line[Objects.checkIndex(index, length)] & 0xff);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return toString().substring(from, to);
  }

  @Override
  public String toString() {
    return new String(line, 0, length, ISO_8859_1);
  }
}
