package org.alidade.instruments.head;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.alidade.instruments.FixedDigits;
import org.alidade.instruments.LineReader;
import org.alidade.instruments.LineReader.Outcome;
import org.alidade.instruments.SerialLine;
import org.jspecify.annotations.Nullable;

/**
 * A Dimetix DLS or FLS distance meter (Dimetix, DLS-C/FLS-C technical reference manual).
 *
 * <p>Its lines have no checksum and no sequence number. So the driver sends a stop before a shot
 * and another after it, and takes a distance only if it is whole and alone between the two replies.
 */
final class DimetixLaser implements DistanceMeter {
  private static final long STOP_NANOS = 1_000_000_000;
  private static final long MEASURE_NANOS = 6_000_000_000L;

  private static final Fault GONE = fault(Kind.LINK, "its port is gone. Check the cable");
  private static final Fault SILENT =
      fault(Kind.LINK, "no answer in time. Check the meter's supply, id, baud rate and parity");
  private static final Fault DAMAGED =
      fault(Kind.SENSOR, "a line was damaged. Check the cable, the baud rate and the parity");
  private static final Fault TWICE =
      fault(Kind.SENSOR, "two answers came to one command, so neither is trusted. Measure again");
  private static final Fault HOT = fault(Kind.SENSOR, "the meter is too hot. Shade it");
  private static final Fault COLD = fault(Kind.SENSOR, "the meter is too cold. Warm it");
  private static final Fault ZERO = fault(Kind.SHOT, "the distance is zero. Aim again");
  private static final Fault WEAK =
      fault(Kind.SHOT, "too little light came back. Aim again, or use a target plate");
  private static final Fault STRONG =
      fault(Kind.SHOT, "too much light came back. Use a matt target");
  private static final Fault AMBIGUOUS =
      fault(Kind.SHOT, "the beam meets more than one surface. Aim clear of edges");
  private static final Fault OTHER =
      fault(Kind.SENSOR, "the meter reports an error of its own. Switch it off and on");

  private final SerialLine line;
  private final Board board;
  private final LineReader reply;
  private final String stopped;
  private final String distance;
  private final String error;
  private final byte[] stop;
  private final byte[] measure;
  private long deadline;
  private double unconfirmed = Double.NaN;
  private double metres = Double.NaN;

  DimetixLaser(SerialLine line, Board board, int id) {
    this.line = line;
    this.board = board;
    reply = new LineReader(board, 64, "\r\n");
    stopped = "g" + id + "?";
    distance = "g" + id + "g+";
    error = "g" + id + "@E";
    stop = ("s" + id + "c\r\n").getBytes(US_ASCII);
    measure = ("s" + id + "g\r\n").getBytes(US_ASCII);
  }

  private static Fault fault(Kind kind, String words) {
    return new Fault(JrtLaser.SENSOR, kind, words);
  }

  @Override
  public @Nullable Fault start() {
    return prepare();
  }

  @Override
  public @Nullable Fault prepare() {
    try {
      reply.discard(line);
      send(stop, STOP_NANOS);
      do {
        if (reply.read(line, deadline) == Outcome.LINE && stopped.contentEquals(reply)) {
          return null;
        }
      } while (board.nanoTime() - deadline < 0);
      return SILENT;
    } catch (IOException e) {
      return GONE;
    }
  }

  @Override
  public @Nullable Fault fire(boolean fast) {
    unconfirmed = Double.NaN;
    metres = Double.NaN;
    try {
      send(measure, MEASURE_NANOS);
      return null;
    } catch (IOException e) {
      return GONE;
    }
  }

  @Override
  public @Nullable Fault poll(int millis) {
    try {
      Fault fault =
          switch (reply.read(line, board.nanoTime() + millis * 1_000_000L)) {
            case TIMEOUT -> null;
            case TOO_LONG -> DAMAGED;
            case LINE -> take();
          };
      boolean overdue = Double.isNaN(metres) && board.nanoTime() - deadline > 0;
      return fault == null && overdue ? SILENT : fault;
    } catch (IOException e) {
      return GONE;
    }
  }

  private @Nullable Fault take() throws IOException {
    if (stopped.contentEquals(reply)) {
      // Before a distance, this is the meter's greeting after power-up, and confirms nothing.
      metres = unconfirmed;
      return null;
    }
    long code = FixedDigits.after(reply, error, 3);
    if (code >= 0) {
      return explain((int) code);
    }
    long tenthsOfMillimetre = FixedDigits.after(reply, distance, 8);
    if (tenthsOfMillimetre <= 0) {
      return tenthsOfMillimetre == 0 ? ZERO : DAMAGED;
    }
    if (!Double.isNaN(unconfirmed)) {
      return TWICE;
    }
    unconfirmed = tenthsOfMillimetre / 1e4;
    send(stop, STOP_NANOS);
    return null;
  }

  @Override
  public double metres() {
    return metres;
  }

  private void send(byte[] command, long patience) throws IOException {
    line.write(command, command.length);
    deadline = board.nanoTime() + patience;
  }

  private static Fault explain(int code) {
    return switch (code) {
      case 203, 220 -> DAMAGED;
      case 252 -> HOT;
      case 253 -> COLD;
      case 255 -> WEAK;
      case 256 -> STRONG;
      case 260 -> AMBIGUOUS;
      default -> OTHER;
    };
  }
}
