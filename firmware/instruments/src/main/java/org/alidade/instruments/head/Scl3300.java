package org.alidade.instruments.head;

import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A Murata SCL3300 inclinometer in its low-noise mode 4, on SPI in mode 0. Each 32-bit transfer
 * brings the answer to the command before it.
 */
final class Scl3300 {
  static final String SENSOR = "tilt";

  /** One count of an angle: 19.8″. */
  static final double RADIANS_PER_COUNT = Math.PI / 2 / (1 << 14);

  /** The time constant of the mode's 10 Hz low-pass filter. */
  static final double FILTER_SECONDS = 1 / (2 * Math.PI * 10);

  static final Fault OUT_OF_LEVEL =
      new Fault(SENSOR, Kind.SHOT, "the head is out of level. Level it, and set up again");

  private static final Fault SILENT =
      new Fault(SENSOR, Kind.LINK, "no answer. Check the SCL3300's supply and wiring");
  private static final Fault STRANGER =
      new Fault(SENSOR, Kind.LINK, "the chip is not an SCL3300. Check spi_bus and chip_select");
  private static final Fault DAMAGED =
      new Fault(
          SENSOR, Kind.SENSOR, "a frame failed its CRC or came out of turn. Check the wiring");
  private static final Fault FLAGGED =
      new Fault(
          SENSOR, Kind.SENSOR, "the SCL3300 reports an error. Keep it still, and check its supply");

  private static final int RESET = 0xB4002098;
  private static final int MODE_4 = 0xB4000338;
  private static final int ENABLE_ANGLES = 0xB0001F6F;
  private static final int READ_X = 0x240000C7;
  private static final int READ_Y = 0x280000CD;
  private static final int READ_Z = 0x2C0000CB;
  private static final int READ_TEMPERATURE = 0x140000EF;
  private static final int READ_MODE = 0x340000DF;
  private static final int READ_STATUS = 0x180000E5;
  private static final int READ_IDENTITY = 0x40000091;
  private static final int IDENTITY = 0xC1;
  private static final int NORMAL = 0b01;
  private static final int SATURATED = 1 << 6;

  /** The mode's range is 10° from level, so the Z axis stands at least 80° up or down. */
  private static final int LEAST_Z = (1 << 14) * 80 / 90;

  private static final long FRAME_GAP_NANOS = 10_000;

  /** As Linux waits; Murata asks 3 ms for the sister chip. */
  private static final long RESET_NANOS = 26_000_000;

  private static final long FIRST_RESET_NANOS = 1_000_000;
  private static final long SETTLE_NANOS = 100_000_000;

  private final SpiLink spi;
  private final Board board;
  private final byte[] out = new byte[4];
  private final byte[] in = new byte[4];
  private int asked;
  private boolean running;
  private int x;
  private int y;
  private double celsius = Double.NaN;

  Scl3300(SpiLink spi, Board board) {
    this.spi = spi;
    this.board = board;
  }

  /** Resets the chip and sets it measuring. Returns null if it is well. */
  @Nullable Fault start() {
    running = false;
    long wait = board.playsFirstLogVersion() ? FIRST_RESET_NANOS : RESET_NANOS;
    board.pause(wait);
    exchange(RESET);
    board.pause(wait);
    exchange(MODE_4);
    exchange(ENABLE_ANGLES);
    board.pause(SETTLE_NANOS);
    // Reading the status clears the flags of the start-up, which the first two answers still show.
    exchange(READ_STATUS);
    exchange(READ_STATUS);
    exchange(READ_STATUS);
    Fault fault = exchange(READ_IDENTITY);
    if (fault != null) {
      return flagged(fault) && (data() & SATURATED) != 0 ? OUT_OF_LEVEL : fault;
    }
    fault = exchange(READ_Z);
    if (fault == null && (data() & 0xFF) != IDENTITY) {
      fault = STRANGER;
    }
    running = fault == null;
    return fault;
  }

  /**
   * Makes ready for a run of samples. A knock since the last run leaves a flag set, and a dip in
   * the supply leaves every angle at zero, which would pass for level: both need a new start.
   */
  @Nullable Fault prepare() {
    Fault fault = running ? checkUpright() : FLAGGED;
    if (fault != null && flagged(fault)) {
      fault = start();
      if (fault == null) {
        fault = checkUpright();
      }
    }
    running = fault == null;
    return fault;
  }

  private @Nullable Fault checkUpright() {
    Fault fault = board.playsFirstLogVersion() ? exchange(READ_Z) : readModeAndTemperature();
    if (fault == null) {
      fault = exchange(READ_Z);
    }
    return fault == null && Math.abs(data()) < LEAST_Z ? OUT_OF_LEVEL : fault;
  }

  /** Leaves the Z angle asked for. */
  private @Nullable Fault readModeAndTemperature() {
    Fault fault = exchange(READ_MODE);
    if (fault == null) {
      fault = exchange(READ_TEMPERATURE);
    }
    if (fault == null) {
      fault = (data() & 0b11) == ((MODE_4 >> 8) & 0b11) ? exchange(READ_Z) : FLAGGED;
    }
    if (fault == null) {
      celsius = data() / 18.9 - 273;
    }
    return fault;
  }

  /** Reads both angles. Returns null if {@link #x} and {@link #y} are now good. */
  @Nullable Fault sample() {
    Fault fault = exchange(READ_X);
    if (fault == null) {
      fault = exchange(READ_Y);
      x = data();
    }
    if (fault == null) {
      fault = exchange(READ_Z);
      y = data();
    }
    return fault;
  }

  /** The chip's temperature when it was last prepared. */
  double celsius() {
    return celsius;
  }

  /** How far the X arrow points above the horizon, in counts. */
  int x() {
    return x;
  }

  /** The same for Y. */
  int y() {
    return y;
  }

  private static boolean flagged(Fault fault) {
    return fault.equals(FLAGGED);
  }

  /** Sends a command, and checks the answer to the one before. */
  private @Nullable Fault exchange(int command) {
    for (int i = 0; i < 4; i++) {
      out[i] = (byte) (command >>> (24 - 8 * i));
    }
    boolean transferred = spi.transfer(out, in);
    board.pause(FRAME_GAP_NANOS);
    int answered = asked;
    asked = command;
    boolean stuck = in[0] == in[1] && in[1] == in[2] && in[2] == in[3];
    if (!transferred || (stuck && (in[0] == 0 || in[0] == -1))) {
      return SILENT;
    }
    if (in[3] != crc()) {
      return DAMAGED;
    }
    if ((in[0] & 0b11) != NORMAL) {
      return FLAGGED;
    }
    return (in[0] & 0xFF) >>> 2 == answered >>> 26 ? null : DAMAGED;
  }

  private int data() {
    return (in[1] << 8) | (in[2] & 0xFF);
  }

  private byte crc() {
    int crc = 0xFF;
    for (int i = 0; i < 3; i++) {
      crc ^= in[i] & 0xFF;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc & 0x80) == 0 ? crc << 1 : (crc << 1) ^ 0x11D;
      }
    }
    return (byte) ~crc;
  }
}
