package org.alidade.harness;

import com.pi4j.context.Context;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.alidade.config.PortSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.SerialLine;
import org.alidade.instruments.Tracker;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/** A sensor head's board that counts the tracking samples which its driver gives without fault. */
record CountingBoard(Board board, AtomicLong samples) implements Board {
  @Override
  public Instrument watch(Instrument driver) {
    return new Counted(driver, Tracker.of(driver), samples);
  }

  @Override
  public Context pi4j() throws IOException {
    return board.pi4j();
  }

  @Override
  public SerialLine open(PortSettings port) throws IOException {
    return board.open(port);
  }

  @Override
  public long nanoTime() {
    return board.nanoTime();
  }

  @Override
  public void pause(long nanos) {
    board.pause(nanos);
  }

  @Override
  public void close() {
    board.close();
  }

  private record Counted(Instrument driver, Tracker tracker, AtomicLong samples)
      implements Instrument, Tracker {
    @Override
    public @Nullable Fault track(Reading out) {
      Fault fault = tracker.track(out);
      if (fault == null) {
        samples.incrementAndGet();
      }
      return fault;
    }

    @Override
    public String name() {
      return driver.name();
    }

    @Override
    public void open() throws IOException {
      driver.open();
    }

    @Override
    public @Nullable Fault measure(Reading out) {
      return driver.measure(out);
    }

    @Override
    public @Nullable Fault readAngles(Reading out) {
      return driver.readAngles(out);
    }

    @Override
    public @Nullable Fault endTracking() {
      return tracker.endTracking();
    }

    @Override
    public void close() {
      driver.close();
    }
  }
}
