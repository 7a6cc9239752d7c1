package org.alidade.simulator.board;

import java.util.function.DoubleSupplier;
import org.alidade.config.SensorHeadSettings.DistanceMeter;

/** A Dimetix distance meter. A new command cancels the measurement that is under way. */
final class DimetixModule extends LaserModule {
  private final DoubleSupplier target;
  private final ChipHealth health;
  private final int id;
  private final StringBuilder command = new StringBuilder(16);
  private long lastTenths = 123_456;
  private boolean measuring;

  DimetixModule(DoubleSupplier target, DistanceMeter fitted, BoardClock clock, ChipHealth health) {
    super(fitted.line().characterNanos(), clock, health);
    this.target = target;
    this.health = health;
    id = fitted.id();
  }

  @Override
  void receive(int value) {
    if (health.powerDipped()) {
      dropUnsent();
      work(0);
      reply("?", 0, 0);
      measuring = false;
    }
    if (value == '\n') {
      obey();
      command.setLength(0);
    } else if (value != '\r' && command.length() < command.capacity()) {
      command.append((char) value);
    }
  }

  private void obey() {
    if (command.length() < 2 || command.charAt(0) != 's' || command.charAt(1) != '0' + id) {
      return;
    }
    // A second answer is already on the wire, where nothing cancels it.
    if (measuring && !health.has(SensorFailure.STALE_REPLY)) {
      dropUnsent();
    }
    char letter = command.length() == 3 ? command.charAt(2) : ' ';
    measuring = letter == 'g';
    work(2);
    switch (letter) {
      case 'c' -> reply("?", 0, 0);
      case 'g' -> measure(target.getAsDouble());
      default -> reply("@E", 203, 3);
    }
  }

  private void measure(double metres) {
    work(health.has(SensorFailure.LATE_REPLY) ? 6500 : 300);
    if (health.has(SensorFailure.STALE_REPLY)) {
      reply("g+", lastTenths, 8);
    }
    if (health.has(SensorFailure.ERROR) || Double.isNaN(metres)) {
      reply("@E", Double.isNaN(metres) ? 255 : 252, 3);
      return;
    }
    lastTenths = Math.round(metres * 10_000);
    reply("g+", lastTenths, 8);
    if (health.has(SensorFailure.DAMAGED_FRAME)) {
      flip(5, 0x10);
    }
  }

  private void reply(String text, long number, int digits) {
    send('g');
    send('0' + id);
    for (int i = 0; i < text.length(); i++) {
      send(text.charAt(i));
    }
    for (long place = (long) Math.pow(10, digits) / 10; place > 0; place /= 10) {
      send('0' + (int) (number / place % 10));
    }
    send('\r');
    send('\n');
  }
}
