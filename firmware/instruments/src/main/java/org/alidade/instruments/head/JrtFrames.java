package org.alidade.instruments.head;

import java.io.IOException;
import org.alidade.instruments.SerialLine;

/**
 * Cuts a JRT module's bytes into frames: head, address, register (2 bytes), word count (2), words,
 * and the low byte of the sum of all but the head.
 */
final class JrtFrames {
  /** What has come. */
  enum Arrival {
    NOTHING_YET,
    DAMAGED,
    STATUS,
    DISTANCE,
    OFFSET,
    ERROR
  }

  private static final byte HEAD = (byte) 0xAA;
  private static final byte ERROR_HEAD = (byte) 0xEE;
  private static final int HEADER = 6;
  private static final int STATUS_REGISTER = 0x00;
  private static final int OFFSET_REGISTER = 0x12;
  private static final int BEAM_REGISTER = 0x1BE;
  private static final int RESULT_REGISTER = 0x22;
  private static final int RESULT_WORDS = 3;

  private final SerialLine line;
  private final byte[] frame = new byte[HEADER + 2 * RESULT_WORDS + 1];
  private int filled;

  JrtFrames(SerialLine line) {
    this.line = line;
  }

  /** Forgets a frame that was begun and never finished. */
  void reset() {
    filled = 0;
  }

  /** Reads on, waiting up to {@code millis} for each byte. A byte outside any frame is damage. */
  Arrival next(int millis) throws IOException {
    while (line.read(frame, filled, 1, millis) == 1) {
      filled++;
      if ((frame[0] != HEAD && frame[0] != ERROR_HEAD)
          || (filled == HEADER && word(4) > RESULT_WORDS)) {
        filled = 0;
        return Arrival.DAMAGED;
      }
      if (filled > HEADER && filled == HEADER + 2 * word(4) + 1) {
        Arrival arrival = classify();
        filled = 0;
        return arrival;
      }
    }
    return Arrival.NOTHING_YET;
  }

  private Arrival classify() {
    int sum = 0;
    for (int i = 1; i < filled - 1; i++) {
      sum += frame[i];
    }
    if ((byte) sum != frame[filled - 1]) {
      return Arrival.DAMAGED;
    }
    if (word(2) == STATUS_REGISTER && word(4) == 1) {
      return frame[0] == HEAD ? Arrival.STATUS : Arrival.ERROR;
    }
    if (frame[0] == HEAD && word(4) == 1 && word(2) == OFFSET_REGISTER) {
      return Arrival.OFFSET;
    }
    if (frame[0] == HEAD && word(4) == 1 && word(2) == BEAM_REGISTER) {
      // The echo of lighting the beam, for which nobody waits.
      return Arrival.NOTHING_YET;
    }
    boolean result = frame[0] == HEAD && word(2) == RESULT_REGISTER && word(4) == RESULT_WORDS;
    return result ? Arrival.DISTANCE : Arrival.DAMAGED;
  }

  /** The code in an error frame, or the word in an offset's. */
  int code() {
    return word(HEADER);
  }

  /** The length in a distance frame. */
  long millimetres() {
    return ((long) word(HEADER) << 16) | word(HEADER + 2);
  }

  /** Its signal quality: the less the better. */
  int signal() {
    return word(HEADER + 4);
  }

  private int word(int at) {
    return ((frame[at] & 0xFF) << 8) | (frame[at + 1] & 0xFF);
  }
}
