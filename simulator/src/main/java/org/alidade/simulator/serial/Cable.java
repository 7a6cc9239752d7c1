package org.alidade.simulator.serial;

import com.pi4j.context.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.alidade.config.PortSettings;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.instruments.Board;
import org.alidade.instruments.SerialLine;
import org.alidade.simulator.board.BoardClock;
import org.alidade.simulator.board.WeatherBus;
import org.alidade.simulator.scene.Weather;
import org.jspecify.annotations.Nullable;

/**
 * A board whose every serial port leads to one emulated instrument. Thread-safe.
 *
 * @param <I> the instrument
 */
public final class Cable<I extends EmulatedInstrument<?>> implements Board {
  private static final long POLL_NANOS = 1_000_000;

  /** As a real port's buffer does, this one overflows if nobody reads it. */
  private static final int MOST_WAITING = 1 << 16;

  private record Octet(long due, byte value) {}

  private final BoardClock clock;
  private final boolean realTime;
  private final long characterNanos;
  private final Deque<Octet> sent = new ArrayDeque<>();
  private final I instrument;
  private @Nullable Context weatherBus;
  private boolean pulled;
  private int plugging;
  private int powerCycles;

  /**
   * Makes the instrument and plugs it in.
   *
   * @param framing decides how long a byte takes
   * @param realTime if false, every wait only advances {@link #nanoTime}
   */
  public Cable(PortSettings framing, boolean realTime, Function<Transmitter, I> maker) {
    this.realTime = realTime;
    clock = new BoardClock(realTime);
    characterNanos = framing.characterNanos();
    instrument = maker.apply(new FarEnd());
  }

  /** The instrument. While another thread uses the port, go through {@link #operate} instead. */
  public I instrument() {
    return instrument;
  }

  /** Does something to the instrument between two bytes. */
  public synchronized void operate(Consumer<? super I> action) {
    action.accept(instrument);
  }

  /** Fits a weather sensor beside the instrument. */
  public synchronized void fit(WeatherSensor sensor, Supplier<Weather> air) {
    weatherBus = WeatherBus.of(sensor, air, clock);
  }

  /** Lets a virtual clock run until all is sent: a driver that only listens never advances it. */
  public synchronized void skipDelays() {
    if (!realTime && !sent.isEmpty()) {
      clock.waitUntil(sent.getLast().due());
    }
  }

  /** Pulls the cable, adapter and all: open ports fail for good, and none opens. */
  public synchronized void pull() {
    pulled = true;
    plugging++;
  }

  /** Plugs it in again. */
  public synchronized void plugIn() {
    pulled = false;
  }

  synchronized boolean isPulled() {
    return pulled;
  }

  /** Switches the instrument off and on. The port stays open, as a serial one does. */
  public synchronized void powerCycle() {
    sent.clear();
    powerCycles++;
    instrument.powerCycle();
  }

  synchronized int powerCycles() {
    return powerCycles;
  }

  @Override
  public synchronized SerialLine open(PortSettings port) throws IOException {
    if (pulled) {
      throw gone();
    }
    // What came while no port was open is lost; what the instrument is still working on is not.
    sent.removeIf(octet -> octet.due() <= clock.now());
    return new NearEnd(plugging);
  }

  @Override
  public synchronized Context pi4j() throws IOException {
    if (weatherBus == null) {
      throw new IOException("only a serial port is emulated for this instrument");
    }
    return weatherBus;
  }

  @Override
  public long nanoTime() {
    return clock.now();
  }

  @Override
  public void pause(long nanos) {
    clock.waitUntil(clock.now() + nanos);
  }

  @Override
  public synchronized void close() {
    if (weatherBus != null) {
      weatherBus.shutdown();
      weatherBus = null;
    }
  }

  private static IOException gone() {
    return new IOException("the emulated port is gone. Check its cable");
  }

  private final class FarEnd implements Transmitter {
    @Override
    public long now() {
      return clock.now();
    }

    @Override
    public void send(Duration delay, byte[] bytes) {
      synchronized (Cable.this) {
        long due = clock.now() + delay.toNanos();
        if (!sent.isEmpty()) {
          due = Math.max(due, sent.getLast().due());
        }
        for (int i = 0; i < bytes.length && sent.size() < MOST_WAITING; i++) {
          sent.add(new Octet(due + (i + 1) * characterNanos, bytes[i]));
        }
      }
    }
  }

  private final class NearEnd implements SerialLine {
    private final int openedIn;

    NearEnd(int openedIn) {
      this.openedIn = openedIn;
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
      pause(length * characterNanos);
      synchronized (Cable.this) {
        check();
        for (int i = 0; i < length; i++) {
          instrument.receive(bytes[i] & 0xff);
        }
      }
    }

    @Override
    public int read(byte[] into, int offset, int length, int timeoutMillis) throws IOException {
      long end = clock.now() + timeoutMillis * 1_000_000L;
      while (true) {
        long now = clock.now();
        int count = 0;
        Octet next;
        synchronized (Cable.this) {
          check();
          while ((next = sent.peek()) != null && next.due() <= now && count < length) {
            into[offset + count++] = sent.remove().value();
          }
        }
        if (count > 0 || now >= end) {
          return count;
        }
        if (next == null && !realTime) {
          // A driver that listens for the keypad would otherwise spin through virtual time.
          LockSupport.parkNanos(POLL_NANOS);
        }
        long wake = next == null ? end : Math.min(end, next.due());
        clock.waitUntil(realTime ? Math.min(wake, now + POLL_NANOS) : wake);
      }
    }

    private void check() throws IOException {
      if (openedIn != plugging) {
        throw gone();
      }
    }

    @Override
    public void close() {}
  }
}
