package org.alidade.instruments.wirelog;

import com.pi4j.context.Context;
import java.io.IOException;
import java.nio.file.Path;
import org.alidade.config.PortSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Bus;
import org.alidade.instruments.ClockState;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.SerialLine;
import org.jspecify.annotations.Nullable;

/** A board that records the traffic of another's serial ports, SPI and I²C. Thread-safe. */
public final class WireLog implements Board {
  /** The most that a log holds before it becomes the older of the two that are kept. */
  public static final long MAX_BYTES = 64 << 20;

  private final Board board;
  private final WireLogWriter journal;

  WireLog(Board board, Path file, long maxBytes, boolean mayWait) {
    this.board = board;
    journal = new WireLogWriter(board, new RotatingFile(file, maxBytes), mayWait);
  }

  /**
   * A board that logs to {@code file} and closes {@code board}; with no file, that board itself.
   *
   * @throws org.alidade.InputException if the file cannot be written, or holds something else
   */
  public static Board around(Board board, @Nullable Path file) {
    return file == null ? board : new WireLog(board, file, MAX_BYTES, false);
  }

  /** As {@link #around}, but it waits for the disk, which a virtual clock would outrun. */
  public static Board aroundEmulated(Board board, @Nullable Path file) {
    return file == null ? board : new WireLog(board, file, MAX_BYTES, true);
  }

  @Override
  public Instrument watch(Instrument driver) {
    return new LoggedInstrument(driver, journal);
  }

  @Override
  public SerialLine open(PortSettings port) throws IOException {
    try {
      SerialLine line = new LoggedLine(board.open(port));
      journal.note(WireEvent.SERIAL, WireEvent.OPENED, port.name());
      return line;
    } catch (IOException e) {
      throw noted(WireEvent.SERIAL, e);
    }
  }

  @Override
  public Bus bus(String name, Bus.Claim claim) throws IOException {
    Bus bus;
    try {
      bus = board.bus(name, claim);
    } catch (IOException e) {
      throw noted(name, e);
    }
    journal.note(name, WireEvent.OPENED, "");
    return (out, in) -> {
      journal.note(name, WireEvent.SENT, out, 0, out.length);
      boolean answered = bus.exchange(out, in);
      journal.note(
          name, answered ? WireEvent.RECEIVED : WireEvent.FAILED, in, 0, answered ? in.length : 0);
      return answered;
    };
  }

  @Override
  public int draw(int bound) {
    int number = board.draw(bound);
    journal.note(WireEvent.DRIVER, WireEvent.DREW, Integer.toString(number));
    return number;
  }

  @Override
  public Context pi4j() throws IOException {
    return board.pi4j();
  }

  @Override
  public ClockState clockState() {
    return board.clockState();
  }

  @Override
  public boolean playsFirstLogVersion() {
    return board.playsFirstLogVersion();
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
    try (board) {
      journal.close();
    }
  }

  private IOException noted(String bus, IOException failure) {
    journal.note(bus, WireEvent.FAILED, String.valueOf(failure.getMessage()));
    return failure;
  }

  private final class LoggedLine implements SerialLine {
    private final SerialLine line;

    LoggedLine(SerialLine line) {
      this.line = line;
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
      try {
        line.write(bytes, length);
      } catch (IOException e) {
        throw noted(WireEvent.SERIAL, e);
      }
      journal.note(WireEvent.SERIAL, WireEvent.SENT, bytes, 0, length);
    }

    @Override
    public int read(byte[] into, int offset, int length, int timeoutMillis) throws IOException {
      int count;
      try {
        count = line.read(into, offset, length, timeoutMillis);
      } catch (IOException e) {
        throw noted(WireEvent.SERIAL, e);
      }
      if (count == 0) {
        journal.emptyRead();
      } else {
        journal.note(WireEvent.SERIAL, WireEvent.RECEIVED, into, offset, count);
      }
      return count;
    }

    @Override
    public void close() {
      line.close();
    }
  }
}
