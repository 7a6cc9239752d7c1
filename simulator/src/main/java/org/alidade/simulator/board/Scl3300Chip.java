package org.alidade.simulator.board;

import com.pi4j.io.spi.SpiMode;
import java.util.Arrays;

/** An SCL3300's off-frame protocol, start-up flags, status and angle registers. */
final class Scl3300Chip implements SpiChip {
  private static final int TEMPERATURE = 0x05;
  private static final int STATUS = 0x06;
  private static final int ANGLE_X = 0x09;
  private static final int ANGLE_Y = 0x0A;
  private static final int ANGLE_Z = 0x0B;
  private static final int ANGLE_CONTROL = 0x0C;
  private static final int MODE = 0x0D;
  private static final int WHO_AM_I = 0x10;
  private static final int MODE_CHANGED = 1 << 1;
  private static final int POWERED_UP = 1 << 4;
  private static final int SATURATED = 1 << 6;
  private static final int CLOCK_ERROR = 1 << 7;
  private static final double RANGE = Math.toRadians(10);
  private static final long FRAME_GAP_NANOS = 10_000;
  private static final long RESET_NANOS = 3_000_000;
  private static final long SETTLING_NANOS = 100_000_000;

  private final TiltElement element;
  private final BoardClock clock;
  private final ChipHealth health;
  private int answer;
  private int summary;
  private int mode;
  private long deafUntil;
  private boolean flagged;
  private boolean anglesEnabled;
  private long readyAt;
  private long settledAt;

  Scl3300Chip(TiltElement element, BoardClock clock, ChipHealth health) {
    this.element = element;
    this.clock = clock;
    this.health = health;
    reset();
  }

  @Override
  public SpiMode mode() {
    return SpiMode.MODE_0;
  }

  @Override
  public ChipHealth health() {
    return health;
  }

  @Override
  public void exchange(byte[] wire, int offset, int length) {
    if (health.powerDipped()) {
      reset();
    }
    if (length != 4 || clock.now() < Math.max(readyAt, deafUntil)) {
      Arrays.fill(wire, offset, offset + length, (byte) 0);
      return;
    }
    readyAt = clock.now() + FRAME_GAP_NANOS;
    int sent = health.has(SensorFailure.DAMAGED_FRAME) ? answer ^ 0x100 : answer;
    int command = 0;
    for (int i = 0; i < 4; i++) {
      command = (command << 8) | (wire[offset + i] & 0xFF);
      wire[offset + i] = (byte) (sent >> (24 - 8 * i));
    }
    obey(command);
  }

  private void obey(int command) {
    if (health.has(SensorFailure.ERROR)) {
      raise(CLOCK_ERROR);
    }
    if (element.lean() > RANGE) {
      raise(SATURATED);
    }
    int operation = command >>> 26;
    int address = operation & 0x1F;
    if (command != seal(command >>> 8)) {
      answer = seal((operation << 18) | (0b11 << 16));
      return;
    }
    int header = (operation << 18) | ((flagged ? 0b11 : 0b01) << 16);
    int data = (command >> 8) & 0xFFFF;
    if (command < 0) {
      answer = seal(header | data);
      write(address, data);
    } else {
      answer = seal(header | (read(address) & 0xFFFF));
    }
  }

  private void write(int address, int data) {
    if (address == MODE && data == 0x20) {
      reset();
      deafUntil = clock.now() + RESET_NANOS;
    } else if (address == MODE) {
      mode = data & 0b11;
      raise(MODE_CHANGED);
      settledAt = clock.now() + SETTLING_NANOS;
    } else if (address == ANGLE_CONTROL) {
      anglesEnabled = data == 0x1F;
    }
  }

  private int read(int address) {
    return switch (address) {
      case STATUS -> readStatus();
      case ANGLE_X -> counts(element.sensed(0, clock.now()));
      case ANGLE_Y -> counts(element.sensed(1, clock.now()));
      case ANGLE_Z -> counts(Math.PI / 2 - element.lean());
      case TEMPERATURE -> (int) Math.round((element.celsius() + 273) * 18.9);
      case MODE -> mode;
      case WHO_AM_I -> 0xC1;
      default -> 0;
    };
  }

  /** The first read lowers the flag, and the second clears the bits. */
  private int readStatus() {
    int bits = summary;
    if (!flagged) {
      summary = 0;
    }
    flagged = false;
    return bits;
  }

  private int counts(double angle) {
    boolean valid = anglesEnabled && clock.now() >= settledAt;
    return valid ? (int) Math.round(Math.toDegrees(angle) / 90 * 16_384) : 0;
  }

  private void raise(int bits) {
    summary |= bits;
    flagged = true;
  }

  private void reset() {
    anglesEnabled = false;
    mode = 0;
    summary = 0;
    raise(POWERED_UP);
    answer = seal(0b11 << 16);
  }

  /** The 24 bits with their CRC behind them. */
  private static int seal(int payload) {
    int register = 0xFF;
    for (int bit = 23; bit >= 0; bit--) {
      int feedback = ((payload >> bit) ^ (register >> 7)) & 1;
      register = ((register << 1) & 0xFF) ^ (feedback * 0x1D);
    }
    return (payload << 8) | (register ^ 0xFF);
  }
}
