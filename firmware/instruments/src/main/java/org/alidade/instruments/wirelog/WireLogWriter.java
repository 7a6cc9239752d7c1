package org.alidade.instruments.wirelog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.alidade.instruments.Board;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Takes events from the measuring thread, which neither allocates nor waits for the disk here, and
 * writes them on a thread of its own. A log that fails stops; the measuring goes on.
 */
final class WireLogWriter implements AutoCloseable {
  private static final long FLUSH_NANOS = Duration.ofMillis(100).toNanos();
  private static final byte[] NOTHING = {};

  private final Board clock;
  private final long origin;
  private final RotatingFile file;
  private final DutyCycle cycle;
  private final ByteBuffer number = ByteBuffer.allocate(Integer.BYTES);
  private EventBatch filling = new EventBatch();
  private @Nullable String unwrittenCall;
  private long callTime;
  private int emptyReads;
  private boolean mayWait;

  /** With {@code mayWait}, as in a simulation, it waits for the disk and so loses no event. */
  WireLogWriter(Board clock, RotatingFile file, boolean mayWait) {
    this.mayWait = mayWait;
    this.clock = clock;
    this.file = file;
    origin = clock.nanoTime();
    cycle =
        new DutyCycle(
            "wire-log",
            new Writing(),
            cause -> Logger.warn("The wire log has stopped: {}", cause.getMessage()));
    cycle.start();
  }

  /** Holds a call back until something comes of it, so that idle listening fills no disk. */
  synchronized void expect(String call) {
    unwrittenCall = call;
    callTime = clock.nanoTime() - origin;
    emptyReads = 0;
  }

  /** Writes the call that is held back, if there is one. */
  synchronized void confirm() {
    if (unwrittenCall != null) {
      filling.add(callTime, WireEvent.DRIVER, WireEvent.CALL, unwrittenCall, NOTHING, 0, 0);
      unwrittenCall = null;
    }
  }

  synchronized void done() {
    if (unwrittenCall == null) {
      note(WireEvent.DRIVER, WireEvent.DONE, "");
    }
    unwrittenCall = null;
  }

  synchronized void emptyRead() {
    emptyReads++;
  }

  void note(String bus, WireEvent event, String text) {
    add(bus, event, text, NOTHING, 0, 0);
  }

  void note(String bus, WireEvent event, byte[] bytes, int from, int length) {
    add(bus, event, "", bytes, from, length);
  }

  private synchronized void add(
      String bus, WireEvent event, String text, byte[] bytes, int from, int length) {
    confirm();
    long time = clock.nanoTime() - origin;
    boolean endsRead = event == WireEvent.RECEIVED || event == WireEvent.FAILED;
    if (emptyReads > 0 && endsRead && bus.equals(WireEvent.SERIAL)) {
      byte[] count = number.putInt(0, emptyReads).array();
      filling.add(time, bus, WireEvent.SILENCE, "", count, 0, count.length);
    }
    emptyReads = 0;
    filling.add(time, bus, event, text, bytes, from, length);
    if (filling.isFillingUp()) {
      cycle.wake();
      awaitRoom();
    }
  }

  private synchronized void awaitRoom() {
    try {
      while (mayWait && filling.isFillingUp()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void stopWaiting() {
    mayWait = false;
    notifyAll();
  }

  private synchronized EventBatch swap(EventBatch empty) {
    EventBatch full = filling;
    filling = empty;
    notifyAll();
    return full;
  }

  @Override
  public void close() {
    cycle.stop(Duration.ofSeconds(5));
  }

  private final class Writing implements DutyCycle.Duty {
    private EventBatch batch = new EventBatch();

    @Override
    public long work() {
      batch = swap(batch);
      try {
        for (String line : batch.drain()) {
          file.write(line);
        }
        file.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return FLUSH_NANOS;
    }

    @Override
    public void finish() {
      stopWaiting();
      try (file) {
        work();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
