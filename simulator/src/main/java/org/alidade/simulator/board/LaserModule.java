package org.alidade.simulator.board;

import java.io.IOException;
import org.alidade.instruments.SerialLine;

/** The serial side of an emulated distance meter, used by one thread. Allocates nothing. */
abstract class LaserModule {
  private static final long MILLISECOND = 1_000_000;
  private static final int QUEUE = 256;

  private final long nanosPerByte;
  private final BoardClock clock;
  private final ChipHealth health;

  // Bytes on their way to the host, each with the time at which it arrives.
  private final byte[] bytes = new byte[QUEUE];
  private final long[] arrivals = new long[QUEUE];
  private int head;
  private int queued;
  private long busyUntil;

  LaserModule(long nanosPerByte, BoardClock clock, ChipHealth health) {
    this.nanosPerByte = nanosPerByte;
    this.clock = clock;
    this.health = health;
  }

  /** Takes one byte from the host. */
  abstract void receive(int value);

  /** Opens the host's end. */
  final SerialLine connect() throws IOException {
    Port port = new Port();
    port.check();
    return port;
  }

  /** Delays all that is sent from now on. */
  final void work(int millis) {
    busyUntil = Math.max(busyUntil, clock.now()) + millis * MILLISECOND;
  }

  final void send(int octet) {
    if (queued < QUEUE) {
      int tail = (head + queued++) % QUEUE;
      bytes[tail] = (byte) octet;
      busyUntil += nanosPerByte;
      arrivals[tail] = busyUntil;
    }
  }

  /** Damages a byte that is on its way; the last one sent is 1 from the end. */
  final void flip(int fromEnd, int bits) {
    bytes[(head + queued - fromEnd) % QUEUE] ^= (byte) bits;
  }

  /** Gives up the work in hand. What has reached the host stays there. */
  final void dropUnsent() {
    busyUntil = clock.now();
    while (queued > 0 && arrivals[(head + queued - 1) % QUEUE] > busyUntil) {
      queued--;
    }
  }

  private final class Port implements SerialLine {
    private boolean closed;

    void check() throws IOException {
      if (closed || health.has(SensorFailure.BUS_LOST)) {
        throw new IOException("the emulated serial port is gone");
      }
    }

    @Override
    public void write(byte[] sent, int length) throws IOException {
      check();
      for (int i = 0; i < length && !health.has(SensorFailure.SILENT); i++) {
        receive(sent[i] & 0xFF);
      }
    }

    @Override
    public int read(byte[] into, int offset, int length, int timeoutMillis) throws IOException {
      check();
      long end = clock.now() + timeoutMillis * MILLISECOND;
      clock.waitUntil(queued == 0 ? end : Math.min(end, arrivals[head]));
      int count = 0;
      while (count < length && queued > 0 && arrivals[head] <= clock.now()) {
        into[offset + count++] = bytes[head];
        head = (head + 1) % QUEUE;
        queued--;
      }
      return count;
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
