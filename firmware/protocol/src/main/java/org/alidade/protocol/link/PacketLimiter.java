package org.alidade.protocol.link;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The broker's bytes on their way to Paho, which allocates whatever length a packet claims, up to
 * 256 MB. An overlong message is shortened to one that is still over the limit, so that it is
 * acknowledged and refused like any other. One thread reads, and may go on after a timeout.
 */
final class PacketLimiter extends InputStream {
  private static final int PUBLISH = 3;

  /** The longest topic with its length and a packet id (MQTT 3.1.1, 3.3.2). */
  private static final int MAX_PREAMBLE = 2 + 65_535 + 2;

  /**
   * The end of a shortened message is blanks, each given for a share of what is dropped. Paho thus
   * sees a link that is alive, however long the dropping takes.
   */
  private static final int BLANKS = 16 << 10;

  private final InputStream in;
  private final int longest;
  private final int blanks;
  private final byte[] header = new byte[5];
  private final byte[] one = new byte[1];
  private int headerRead;
  private int headerLength;
  private int headerGiven;
  private int toRead;
  private int toGive;
  private final AtomicLong messages = new AtomicLong();
  private volatile boolean heard;

  PacketLimiter(InputStream in, int maxPayloadBytes) {
    this.in = in;
    longest = MAX_PREAMBLE + maxPayloadBytes + 1;
    blanks = Math.min(BLANKS, maxPayloadBytes + 1);
  }

  /** How many messages have begun to arrive. Any thread may ask. */
  long messages() {
    return messages.get();
  }

  /** Whether any packet has begun to arrive. Any thread may ask. */
  boolean heard() {
    return heard;
  }

  @Override
  public int read() throws IOException {
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (headerGiven == headerLength && toGive == 0 && !readHeader()) {
      return -1;
    }
    if (headerGiven < headerLength) {
      into[offset] = header[headerGiven++];
      return 1;
    }
    int real = toRead == toGive ? toGive : toGive - blanks;
    if (real <= 0) {
      dropShare();
      into[offset] = ' ';
      toGive--;
      return 1;
    }
    int count = in.read(into, offset, Math.min(length, real));
    if (count > 0) {
      toRead -= count;
      toGive -= count;
    }
    return count;
  }

  /** Reads it whole, since Paho loses its place if a timeout falls within a header. */
  private boolean readHeader() throws IOException {
    while (headerRead < 2 || header[headerRead - 1] < 0) {
      if (headerRead == header.length) {
        throw new IOException("what answers there does not speak MQTT");
      }
      int next = in.read();
      if (next < 0) {
        return false;
      }
      header[headerRead++] = (byte) next;
    }
    toRead = 0;
    for (; headerRead > 1; headerRead--) {
      toRead = toRead << 7 | (header[headerRead - 1] & 0x7F);
    }
    headerRead = 0;
    heard = true;
    if ((header[0] & 0xFF) >> 4 == PUBLISH) {
      messages.incrementAndGet();
    } else if (toRead > longest) {
      throw new IOException("what answers there does not speak MQTT");
    }
    toGive = Math.min(toRead, longest);
    headerGiven = 0;
    headerLength = 1;
    int rest = toGive;
    do {
      header[headerLength++] = (byte) ((rest & 0x7F) | (rest > 0x7F ? 0x80 : 0));
      rest >>= 7;
    } while (rest > 0);
    return true;
  }

  private void dropShare() throws IOException {
    int left = toRead - toRead / toGive;
    while (toRead > left) {
      if (in.read() < 0) {
        throw new EOFException();
      }
      toRead--;
      toRead -= (int) in.skip(toRead - left);
    }
  }
}
