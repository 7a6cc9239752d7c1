package org.alidade.simulator.playback;

import com.pi4j.context.Context;
import java.io.IOException;
import java.util.Arrays;
import org.alidade.config.PortSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Bus;
import org.alidade.instruments.SerialLine;
import org.alidade.instruments.wirelog.ByteEscapes;
import org.alidade.instruments.wirelog.WireEvent;
import org.alidade.simulator.playback.WireLogReader.Event;

/**
 * A board whose buses answer, fail and keep time as a log says, for one thread. Whatever a driver
 * sends must be what was sent then: a reply to another request would be a false reading.
 */
final class RecordedBoard implements Board {
  /** The log has ended in the middle of a call. */
  static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final WireLogReader log;
  private long now;

  /** How much of the next event is used up: its bytes, or its empty reads. */
  private int used;

  RecordedBoard(WireLogReader log) {
    this.log = log;
  }

  /** Takes the next event, whatever it is. */
  Event take() {
    Event event = peek();
    log.skip();
    used = 0;
    now = Math.max(now, event.nanos());
    return event;
  }

  Event peek() {
    Event event = log.peek();
    if (event == null) {
      throw new Ended();
    }
    return event;
  }

  IllegalStateException departure(String deed) {
    Event event = peek();
    return new IllegalStateException(
        "%sthe driver %s where the log has \"%s %s %s\". Use the configuration and the version of Alidade that made the log"
            .formatted(
                log.place(event.line()), deed, event.bus(), event.kind().word(), event.text()));
  }

  @Override
  public SerialLine open(PortSettings port) throws IOException {
    opened(WireEvent.SERIAL);
    return new RecordedLine();
  }

  @Override
  public Bus bus(String name, Bus.Claim claim) throws IOException {
    opened(name);
    return (out, in) -> {
      sent(name, out, out.length);
      boolean answered = peek().is(name, WireEvent.RECEIVED) && peek().bytes().length == in.length;
      if (!answered && !peek().is(name, WireEvent.FAILED)) {
        throw departure("reads " + in.length + " bytes from " + name);
      }
      System.arraycopy(take().bytes(), 0, in, 0, answered ? in.length : 0);
      return answered;
    };
  }

  @Override
  public int draw(int bound) {
    if (!peek().is(WireEvent.DRIVER, WireEvent.DREW)) {
      throw departure("draws a random number");
    }
    return Integer.parseInt(take().text());
  }

  @Override
  public boolean playsFirstLogVersion() {
    return log.version() == 1;
  }

  @Override
  public Context pi4j() throws IOException {
    throw new IOException("a wire log holds no GPIO");
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void pause(long nanos) {
    now += nanos;
  }

  @Override
  public void close() {}

  private void opened(String bus) throws IOException {
    failIfItDid(bus);
    if (!peek().is(bus, WireEvent.OPENED)) {
      throw departure("opens " + bus);
    }
    take();
  }

  private void sent(String bus, byte[] bytes, int length) {
    byte[] then = peek().bytes();
    if (!peek().is(bus, WireEvent.SENT) || !Arrays.equals(bytes, 0, length, then, 0, then.length)) {
      throw departure("sends \"" + ByteEscapes.write(bus, bytes, 0, length) + "\" on " + bus);
    }
    take();
  }

  private void failIfItDid(String bus) throws IOException {
    if (peek().is(bus, WireEvent.FAILED)) {
      throw new IOException(take().text());
    }
  }

  private final class RecordedLine implements SerialLine {
    @Override
    public void write(byte[] bytes, int length) throws IOException {
      failIfItDid(WireEvent.SERIAL);
      sent(WireEvent.SERIAL, bytes, length);
    }

    @Override
    public int read(byte[] into, int offset, int length, int timeoutMillis) throws IOException {
      failIfItDid(WireEvent.SERIAL);
      Event next = peek();
      if (!next.is(WireEvent.SERIAL, WireEvent.RECEIVED)) {
        pause(timeoutMillis * 1_000_000L);
        if (next.is(WireEvent.SERIAL, WireEvent.SILENCE)
            && ++used == Integer.parseInt(next.text())) {
          log.skip();
          used = 0;
        }
        return 0;
      }
      int count = Math.min(length, next.bytes().length - used);
      System.arraycopy(next.bytes(), used, into, offset, count);
      now = Math.max(now, next.nanos());
      used += count;
      if (used == next.bytes().length) {
        take();
      }
      return count;
    }

    @Override
    public void close() {}
  }
}
