package org.alidade.simulator.board;

import java.util.function.DoubleSupplier;

/**
 * A JRT laser module and its serial line, used by one thread. It does one thing at a time, and goes
 * on with it whether the port is open or not.
 */
final class JrtModule extends LaserModule {
  private static final int SIGNAL_QUALITY = 69;

  /** For so long after power-up it detects the rate. Then it keeps to its own. */
  private static final long DETECTING_NANOS = 2_500_000_000L;

  private static final int OWN_BAUD = 19_200;

  private final int baud;
  private final BoardClock clock;
  private final DoubleSupplier target;
  private final ChipHealth health;
  private final int[] command = new int[9];
  private int commandLength;
  private boolean baudKnown;

  /** Power comes with the first byte, as if the host had raised PWREN just before. */
  private boolean powered;

  private long poweredAt;
  private long lastMillimetres = 1526;

  private int checksum;

  JrtModule(DoubleSupplier target, int baud, BoardClock clock, ChipHealth health) {
    super(10_000_000_000L / baud, clock, health);
    this.baud = baud;
    this.clock = clock;
    this.target = target;
    this.health = health;
  }

  @Override
  void receive(int value) {
    if (health.powerDipped() || !powered) {
      powered = true;
      poweredAt = clock.now();
      baudKnown = false;
      commandLength = 0;
      dropUnsent();
    }
    if (!baudKnown && clock.now() - poweredAt > DETECTING_NANOS) {
      if (baud != OWN_BAUD) {
        return;
      }
      baudKnown = true;
    }
    if (commandLength == 0 && value == 0x55) {
      baudKnown = true;
      work(1);
      emit(0, 1);
    } else if (baudKnown && (commandLength > 0 || value == 0xAA)) {
      command[commandLength++] = value;
      if (commandLength > 1 && commandLength == (command[1] >= 0x80 ? 5 : 9)) {
        obey();
        commandLength = 0;
      }
    }
  }

  private void obey() {
    int sum = 0;
    for (int i = 1; i < commandLength - 1; i++) {
      sum += command[i];
    }
    boolean intact = sum % 256 == command[commandLength - 1];
    int register = command[2] * 256 + command[3];
    work(2);
    if (intact && command[1] == 0x80 && register == 0) {
      frame(0xAA, 0x80, 0, 1, 0);
    } else if (intact && command[1] == 0 && register == 0x20 && command[7] <= 2) {
      measure(command[7] == 2 ? 80 : 400);
    } else if (intact && command[1] == 0x80 && register == 0x12) {
      frame(0xAA, 0x80, register, 1, 0);
    } else if (intact && command[1] == 0 && register == 0x1BE) {
      frame(0xAA, 0, register, 1, command[7]);
    } else {
      frame(0xEE, 0, 0, 1, 0x81);
    }
  }

  private void measure(int millis) {
    double metres = target.getAsDouble();
    work(health.has(SensorFailure.LATE_REPLY) ? 6500 : millis);
    if (health.has(SensorFailure.STALE_REPLY)) {
      result();
    }
    if (health.has(SensorFailure.ERROR)) {
      frame(0xEE, 0, 0, 1, 0x01);
    } else if (Double.isNaN(metres)) {
      frame(0xEE, 0, 0, 1, 0x08);
    } else {
      lastMillimetres = Math.round(metres * 1000);
      result();
    }
  }

  private void result() {
    frame(0xAA, 0, 0x22, 3, lastMillimetres * 65_536 + SIGNAL_QUALITY);
    if (health.has(SensorFailure.DAMAGED_FRAME)) {
      flip(4, 0x10);
    }
  }

  private void frame(int first, int address, int register, int words, long data) {
    emit(first, 1);
    checksum = 0;
    emit(address, 1);
    emit(register, 2);
    emit(words, 2);
    emit(data, 2 * words);
    emit(checksum, 1);
  }

  private void emit(long value, int length) {
    for (int i = length - 1; i >= 0; i--) {
      int octet = (int) (value >> (8 * i)) & 0xFF;
      checksum += octet;
      send(octet);
    }
  }
}
