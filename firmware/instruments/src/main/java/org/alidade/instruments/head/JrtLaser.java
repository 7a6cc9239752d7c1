package org.alidade.instruments.head;

import java.io.IOException;
import java.util.HexFormat;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.alidade.instruments.SerialLine;
import org.alidade.instruments.head.JrtFrames.Arrival;
import org.jspecify.annotations.Nullable;

/**
 * A JRT laser distance module (U81, U85, M88 and the like) at address 0.
 *
 * <p>An answer does not say which command it belongs to. So the driver asks for the status before a
 * shot and again after it, and takes a distance only if it is the only one between the replies.
 */
final class JrtLaser implements DistanceMeter {
  static final String SENSOR = "distance";

  private static final byte[] DETECT_BAUD = {0x55};
  private static final byte[] END_CONTINUOUS = {0x58};
  private static final byte[] READ_STATUS = HexFormat.of().parseHex("AA80000080");
  private static final byte[] READ_OFFSET = HexFormat.of().parseHex("AA80001292");
  private static final byte[] LIGHT_BEAM = HexFormat.of().parseHex("AA0001BE00010001C1");
  private static final byte[] MEASURE_AUTO = HexFormat.of().parseHex("AA0000200001000021");
  private static final byte[] MEASURE_SLOW = HexFormat.of().parseHex("AA0000200001000122");
  private static final byte[] MEASURE_FAST = HexFormat.of().parseHex("AA0000200001000223");
  private static final long WAKE_NANOS = 100_000_000;
  private static final long STATUS_NANOS = 1_000_000_000;
  private static final long MEASURE_NANOS = 6_000_000_000L;
  private static final int POLL_MILLIS = 10;

  private static final Fault GONE = fault(Kind.LINK, "the serial port is gone. Check its cable");
  private static final Fault SILENT =
      fault(
          Kind.LINK,
          "no answer in time. Check the module's supply, wiring and baud rate, and that PWREN is high");
  private static final Fault DAMAGED =
      fault(Kind.SENSOR, "a reply was damaged. Check the cable, its shield and its ground");
  private static final Fault UNASKED =
      fault(Kind.SENSOR, "two answers came for one shot, so neither is trusted. Measure again");
  private static final Fault SUPPLY = fault(Kind.SENSOR, "its supply is too low. Check it");
  private static final Fault COLD = fault(Kind.SENSOR, "the module is too cold. Warm it");
  private static final Fault HOT = fault(Kind.SENSOR, "the module is too hot. Shade it");
  private static final Fault RANGE = fault(Kind.SHOT, "the target is out of range");
  private static final Fault INVALID = fault(Kind.SHOT, "no valid distance. Aim again");
  private static final Fault GLARE = fault(Kind.SHOT, "too much daylight. Shade the target");
  private static final Fault WEAK =
      fault(Kind.SHOT, "too little light came back. Aim again, or use a brighter target");
  private static final Fault STRONG =
      fault(Kind.SHOT, "too much light came back. Use a duller target");
  private static final Fault UNSTABLE = fault(Kind.SHOT, "the signal is unsteady. Hold still");
  private static final Fault GARBLED =
      fault(Kind.SENSOR, "the module could not read a command. Check the cable and baud rate");
  private static final Fault OTHER =
      fault(Kind.SENSOR, "the module reports an error of its own. Switch it off and on");

  private enum Phase {
    IDLE,
    MEASURING,
    CONFIRMING
  }

  private final SerialLine line;
  private final Board board;
  private final JrtFrames frames;
  private final boolean pointer;
  private final int worstSignal;
  private boolean poorSignal;
  private Phase phase = Phase.IDLE;
  private long deadline;
  private double metres = Double.NaN;

  JrtLaser(SerialLine line, Board board, boolean pointer, int worstSignal) {
    this.pointer = pointer;
    this.worstSignal = worstSignal;
    this.line = line;
    this.board = board;
    frames = new JrtFrames(line);
  }

  private static Fault fault(Kind kind, String words) {
    return new Fault(SENSOR, kind, words);
  }

  @Override
  public @Nullable Fault start() {
    try {
      send(DETECT_BAUD);
      board.pause(WAKE_NANOS);
      send(END_CONTINUOUS);
      board.pause(WAKE_NANOS);
      relight();
    } catch (IOException e) {
      return GONE;
    }
    return prepare();
  }

  @Override
  public @Nullable Fault prepare() {
    // A shot that the head gave up is still under way, and a busy module may miss a command.
    while (phase != Phase.IDLE) {
      poll(POLL_MILLIS);
    }
    metres = Double.NaN;
    try {
      return awaitStatus();
    } catch (IOException e) {
      return GONE;
    }
  }

  private @Nullable Fault awaitStatus() throws IOException {
    long end = board.nanoTime() + STATUS_NANOS;
    Arrival stale;
    do {
      stale = frames.next(0);
    } while (stale != Arrival.NOTHING_YET && board.nanoTime() - end < 0);
    frames.reset();
    send(READ_STATUS);
    Fault otherwise = SILENT;
    while (board.nanoTime() - end < 0) {
      Arrival arrival = frames.next(POLL_MILLIS);
      if (arrival == Arrival.STATUS) {
        return null;
      } else if (arrival == Arrival.ERROR) {
        otherwise = explain(frames.code());
      }
    }
    return otherwise;
  }

  @Override
  public @Nullable Fault fire(boolean fast) {
    metres = Double.NaN;
    try {
      byte[] precise = board.playsFirstLogVersion() ? MEASURE_AUTO : MEASURE_SLOW;
      send(fast ? MEASURE_FAST : precise);
    } catch (IOException e) {
      return GONE;
    }
    phase = Phase.MEASURING;
    deadline = board.nanoTime() + MEASURE_NANOS;
    return null;
  }

  @Override
  public @Nullable Fault poll(int millis) {
    Fault fault;
    try {
      fault =
          switch (frames.next(millis)) {
            case NOTHING_YET -> overdue();
            case STATUS -> confirm();
            case DAMAGED, OFFSET -> DAMAGED;
            case ERROR -> refuse();
            case DISTANCE -> accept();
          };
    } catch (IOException e) {
      fault = GONE;
    }
    if (fault != null) {
      phase = Phase.IDLE;
      metres = Double.NaN;
    }
    return fault;
  }

  private @Nullable Fault accept() throws IOException {
    if (phase != Phase.MEASURING) {
      return UNASKED;
    }
    metres = frames.millimetres() / 1000.0;
    if (metres == 0) {
      return INVALID;
    }
    poorSignal = frames.signal() > worstSignal;
    phase = Phase.CONFIRMING;
    deadline = board.nanoTime() + STATUS_NANOS;
    send(READ_STATUS);
    return null;
  }

  private @Nullable Fault refuse() throws IOException {
    Fault fault = explain(frames.code());
    relight();
    return fault;
  }

  /** A measurement puts the beam out. */
  private void relight() throws IOException {
    if (pointer) {
      send(LIGHT_BEAM);
    }
  }

  private @Nullable Fault confirm() throws IOException {
    if (phase == Phase.CONFIRMING) {
      phase = Phase.IDLE;
      relight();
    }
    return overdue();
  }

  private @Nullable Fault overdue() {
    return phase != Phase.IDLE && board.nanoTime() - deadline > 0 ? SILENT : null;
  }

  @Override
  public double metres() {
    return phase == Phase.IDLE ? metres : Double.NaN;
  }

  @Override
  public boolean hadPoorSignal() {
    return poorSignal;
  }

  @Override
  public double ownOffset() throws IOException {
    send(READ_OFFSET);
    long end = board.nanoTime() + STATUS_NANOS;
    while (board.nanoTime() - end < 0) {
      if (frames.next(POLL_MILLIS) == Arrival.OFFSET) {
        return (short) frames.code() / 1000.0;
      }
    }
    return Double.NaN;
  }

  private void send(byte[] command) throws IOException {
    line.write(command, command.length);
  }

  private static Fault explain(int code) {
    return switch (code) {
      case 0x01 -> SUPPLY;
      case 0x03 -> COLD;
      case 0x04 -> HOT;
      case 0x05 -> RANGE;
      case 0x06 -> INVALID;
      case 0x07 -> GLARE;
      case 0x08 -> WEAK;
      case 0x09 -> STRONG;
      case 0x0F -> UNSTABLE;
      case 0x81 -> GARBLED;
      default -> OTHER;
    };
  }
}
