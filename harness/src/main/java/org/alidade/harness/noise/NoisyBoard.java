package org.alidade.harness.noise;

import com.pi4j.context.Context;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.alidade.config.PortSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Bus;
import org.alidade.instruments.SerialLine;

/** A board that damages one frame on one wire, in either direction, when told to. One thread. */
final class NoisyBoard implements Board {
  /** The name of the wire that is the serial port. */
  static final String SERIAL = "serial";

  private final Board board;
  private final String wire;
  private final Random random;
  private final Random draws = new Random(1);
  private FrameDamage harm = FrameDamage.NONE;
  private int target = -1;
  private int bytes;
  private long flips;
  private boolean cutting;
  private boolean struck;

  /** Damages the bus whose name starts with {@code wire}, or the serial port. */
  NoisyBoard(Board board, String wire, Random random) {
    this.board = board;
    this.wire = wire;
    this.random = random;
  }

  /** Counts afresh, and does this harm to the frame that holds the byte numbered {@code at}. */
  void arm(FrameDamage next, int at) {
    harm = next;
    target = at;
    bytes = 0;
    flips = 0;
    cutting = false;
    struck = false;
  }

  /** How many have passed since {@link #arm}. */
  int bytes() {
    return bytes;
  }

  /** Whether any of them was changed or lost. */
  boolean hasStruck() {
    return struck;
  }

  @Override
  public Bus bus(String name, Bus.Claim claim) throws IOException {
    Bus bus = claim.open();
    if (!name.startsWith(wire)) {
      return bus;
    }
    return (out, in) -> {
      byte[] sent = out.clone();
      // An encoder is only clocked: it has no input.
      if (!Arrays.equals(out, new byte[out.length])) {
        passFrame(sent);
      }
      boolean done = bus.exchange(sent, in);
      passFrame(in);
      return done;
    };
  }

  private void passFrame(byte[] frame) {
    int at = target - bytes;
    bytes += frame.length;
    if (at < 0 || at >= frame.length) {
      return;
    }
    byte[] before = frame.clone();
    if (harm == FrameDamage.CUT) {
      cut(frame, 8 * at + random.nextInt(8), random.nextBoolean());
    } else {
      int from = at / 8 * 8;
      int length = Math.min(8, frame.length - from);
      long mask = harm.flips(random, 8 * length);
      for (int i = 0; i < length; i++) {
        frame[from + i] ^= (byte) (mask >>> (8 * i));
      }
    }
    struck = !Arrays.equals(before, frame);
  }

  private static void cut(byte[] frame, int firstBit, boolean high) {
    for (int bit = firstBit; bit < 8 * frame.length; bit++) {
      int mask = 0x80 >> (bit % 8);
      frame[bit / 8] = (byte) (high ? frame[bit / 8] | mask : frame[bit / 8] & ~mask);
    }
  }

  @Override
  public SerialLine open(PortSettings port) throws IOException {
    SerialLine line = board.open(port);
    return wire.equals(SERIAL) ? new Line(line) : line;
  }

  @Override
  public Context pi4j() throws IOException {
    return board.pi4j();
  }

  @Override
  public int draw(int bound) {
    return draws.nextInt(bound);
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

  /** Damage ends when the line turns round, so that it stays within one request or answer. */
  private final class Line implements SerialLine {
    private final SerialLine line;

    Line(SerialLine line) {
      this.line = line;
    }

    @Override
    public void write(byte[] out, int length) throws IOException {
      byte[] sent = out.clone();
      turnRound();
      int kept = pass(sent, 0, length);
      turnRound();
      line.write(sent, kept);
    }

    @Override
    public int read(byte[] into, int offset, int length, int timeoutMillis) throws IOException {
      while (true) {
        int count = line.read(into, offset, length, timeoutMillis);
        int kept = pass(into, offset, count);
        if (kept > 0 || count == 0) {
          return kept;
        }
      }
    }

    private void turnRound() {
      flips = 0;
      cutting = false;
    }

    /** Returns how many are left. */
    private int pass(byte[] data, int offset, int length) {
      int kept = 0;
      for (int i = 0; i < length; i++) {
        if (bytes++ == target) {
          cutting = harm == FrameDamage.CUT;
          flips = harm.flips(random, harm == FrameDamage.BURST ? 64 : 8);
        }
        struck |= cutting || (byte) flips != 0;
        data[offset + i] ^= (byte) flips;
        flips >>>= 8;
        kept += cutting ? 0 : 1;
      }
      return kept;
    }

    @Override
    public void close() {
      line.close();
    }
  }
}
