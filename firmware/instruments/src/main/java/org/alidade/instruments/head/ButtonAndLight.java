package org.alidade.instruments.head;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.alidade.config.SensorHeadSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Controls;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * A button from a pin to ground, and a light that a high pin lights. Thread-safe: one thread of its
 * own touches the pins.
 *
 * <p>The button is sampled, because Pi4J 2.8's gpiod listener can end before it has begun, and
 * would then miss every press without a word.
 */
public final class ButtonAndLight implements Controls {
  private static final String BUTTON = "trigger";
  private static final String LIGHT = "light";
  private static final long TICK_NANOS = 5_000_000;
  private static final int TICKS_PER_FLASH = 25;

  private final Context pi4j;
  private final @Nullable DigitalInput button;
  private final @Nullable DigitalOutput lamp;
  private final CompletableFuture<Throwable> death = new CompletableFuture<>();
  private final DutyCycle cycle = new DutyCycle("controls", new Work(), death::complete);
  private volatile Runnable action = () -> {};
  private volatile Light light = Light.NOT_READY;
  private boolean closed;

  private ButtonAndLight(Context pi4j, SensorHeadSettings head) {
    this.pi4j = pi4j;
    button = head.triggerGpio().isPresent() ? input(pi4j, head.triggerGpio().getAsInt()) : null;
    lamp = head.lightGpio().isPresent() ? output(pi4j, head.lightGpio().getAsInt()) : null;
  }

  /** Claims whichever of the two the head has. */
  public static Controls open(SensorHeadSettings head, Board board) throws IOException {
    if (head.triggerGpio().isEmpty() && head.lightGpio().isEmpty()) {
      return Controls.NONE;
    }
    Context pi4j = board.pi4j();
    try {
      ButtonAndLight controls = new ButtonAndLight(pi4j, head);
      controls.cycle.start();
      return controls;
    } catch (RuntimeException | LinkageError e) {
      release(pi4j);
      throw new IOException(
          "trigger and light: the GPIO pins cannot be claimed ("
              + e.getMessage()
              + "). They need a Raspberry Pi, a user in the group gpio, and pins that are free."
              + " To go without, set enabled = false in [instrument.trigger] and"
              + " [instrument.light]; without the hardware, use alidade simulate",
          e);
    }
  }

  private static DigitalInput input(Context pi4j, int pin) {
    return pi4j.create(
        DigitalInput.newConfigBuilder(pi4j)
            .id(BUTTON)
            .address(pin)
            .pull(PullResistance.PULL_UP)
            .build());
  }

  private static DigitalOutput output(Context pi4j, int pin) {
    return pi4j.create(
        DigitalOutput.newConfigBuilder(pi4j)
            .id(LIGHT)
            .address(pin)
            .initial(DigitalState.LOW)
            .shutdown(DigitalState.LOW)
            .build());
  }

  private final class Work implements DutyCycle.Duty {
    private final Debouncer debouncer = new Debouncer();
    private boolean failing;
    private long tick;

    @Override
    public long work() {
      try {
        if (button != null && debouncer.pressed(button.isLow())) {
          action.run();
        }
        shine(tick++ / TICKS_PER_FLASH % 2 == 0);
        failing = false;
      } catch (RuntimeException e) {
        if (!failing) {
          Logger.error(e, "The trigger or the light failed");
        }
        failing = true;
      }
      return TICK_NANOS;
    }

    @Override
    public void finish() {}
  }

  @Override
  public void onDeath(Consumer<Throwable> listener) {
    var unused = death.thenAccept(listener);
  }

  private void shine(boolean flash) {
    Light shown = light;
    boolean lit = shown == Light.READY || (shown == Light.REFUSED && flash);
    if (lamp != null && lamp.isHigh() != lit) {
      lamp.state(lit ? DigitalState.HIGH : DigitalState.LOW);
    }
  }

  @Override
  public void onTrigger(Runnable action) {
    this.action = action;
  }

  @Override
  public void show(Light light) {
    this.light = light;
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    cycle.stop(Duration.ofSeconds(1));
    release(pi4j);
  }

  private static void release(Context pi4j) {
    for (String id : new String[] {BUTTON, LIGHT}) {
      if (pi4j.hasIO(id)) {
        pi4j.shutdown(id);
      }
    }
  }
}
