package org.alidade.simulator.board;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.context.ContextBuilder;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.alidade.config.PortSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SensorHeadSettings.Encoder;
import org.alidade.config.SensorHeadSettings.TiltSensor;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.instruments.Board;
import org.alidade.instruments.ClockState;
import org.alidade.instruments.SerialLine;
import org.alidade.simulator.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A board whose chips are wired as the settings say and sense a {@link Scene}. One thread reads the
 * sensors; any thread may press the trigger, change the noise or inject a failure.
 */
public final class EmulatedBoard implements Board {
  private final SensorHeadSettings head;
  private final Scene scene;
  private final BoardClock clock;
  private final Map<HeadPart, ChipHealth> health = new EnumMap<>(HeadPart.class);
  private final EmulatedGpio gpio;
  private final LaserModule laser;
  private final @Nullable TiltElement tilt;
  private volatile ClockState clockState = ClockState.UNKNOWN;
  private @Nullable Context context;

  /**
   * Wires the chips.
   *
   * @param realTime if false, every wait only advances {@link #nanoTime}
   */
  public EmulatedBoard(SensorHeadSettings settings, Scene scene, long seed, boolean realTime) {
    head = settings;
    this.scene = scene;
    clock = new BoardClock(realTime);
    gpio = new EmulatedGpio(head.triggerGpio(), head.lightGpio());
    laser =
        switch (head.distance().type()) {
          case JRT ->
              new JrtModule(
                  scene::distance, head.distance().baud(), clock, health(HeadPart.DISTANCE));
          case DIMETIX ->
              new DimetixModule(scene::distance, head.distance(), clock, health(HeadPart.DISTANCE));
        };
    tilt = head.tilt() == null ? null : new TiltElement(head.tilt(), scene, seed);
  }

  /** Presses and releases the button once, bouncing both times. */
  public void pressTrigger() {
    gpio.press();
  }

  /** Whether the status light is lit now. */
  public boolean ledIsOn() {
    return gpio.lit();
  }

  /** Leaves the chips no error but their resolution, as a replay needs. */
  public void switchNoiseOff() {
    setTiltNoise(0, 0);
  }

  /**
   * Sets the inclinometer's errors, the only ones that do not come with the scene. They begin as
   * 14″ and the configured sigma of the zero.
   *
   * @param noise the standard deviation of one sample
   * @param drift the standard deviation of the slowly wandering zero
   */
  void setTiltNoise(double noise, double drift) {
    if (tilt != null) {
      tilt.setNoise(noise, drift);
    }
  }

  /** Lets the inclinometer's zero wander as it would in so long, with nobody waiting. */
  public void ageTiltZero(long nanos) {
    if (tilt != null) {
      tilt.age(nanos);
    }
  }

  /** Makes a part fail until it is mended, in place of any failure that it has. */
  public void inject(HeadPart part, SensorFailure failure) {
    if (!failure.befalls(part)) {
      throw new IllegalArgumentException(part + " cannot have the failure " + failure);
    }
    health(part).set(failure);
  }

  /** Ends a part's failure. */
  public void mend(HeadPart part) {
    health(part).set(null);
  }

  private synchronized ChipHealth health(HeadPart part) {
    return health.computeIfAbsent(part, unused -> new ChipHealth());
  }

  @Override
  public synchronized Context pi4j() {
    if (context == null) {
      ContextBuilder builder = Pi4J.newContextBuilder().noAutoDetect().disableShutdownHook();
      builder.add(spi(), gpio.inputs(), gpio.outputs());
      WeatherSensor air = head.weather();
      if (air != null) {
        builder.add(
            new EmulatedI2c(air, new Bme280Chip(scene::weather, clock, health(HeadPart.WEATHER))));
      }
      context = builder.build();
    }
    return context;
  }

  private EmulatedSpi spi() {
    EmulatedSpi spi = new EmulatedSpi();
    attach(spi, head.horizontal(), scene::horizontal, HeadPart.HORIZONTAL);
    attach(spi, head.vertical(), scene::vertical, HeadPart.VERTICAL);
    TiltSensor fitted = head.tilt();
    if (fitted != null && tilt != null) {
      spi.attach(fitted.spi(), new Scl3300Chip(tilt, clock, health(HeadPart.TILT)));
    }
    return spi;
  }

  private void attach(EmulatedSpi spi, Encoder encoder, DoubleSupplier circle, HeadPart part) {
    SpiChip chip =
        switch (encoder.type()) {
          case BISS_C -> new BissChip(encoder, circle, clock, health(part));
          case AKSIM_2 -> new AksimChip(encoder, circle, health(part));
          case SSI, SSI_GRAY -> new SsiChip(encoder, circle, clock, health(part));
        };
    spi.attach(encoder.spi(), chip);
  }

  @Override
  public SerialLine open(PortSettings settings) throws IOException {
    String port = settings.name();
    int baud = settings.baud();
    if (!port.equals(head.distance().port()) || baud != head.distance().baud()) {
      throw new IOException("nothing is emulated on " + port + " at " + baud + " baud");
    }
    return laser.connect();
  }

  /** Says from now on that the time of day has been set, or has not. */
  public void setClockState(ClockState state) {
    clockState = state;
  }

  @Override
  public ClockState clockState() {
    return clockState;
  }

  @Override
  public long nanoTime() {
    return clock.now();
  }

  @Override
  public void pause(long nanos) {
    clock.waitUntil(clock.now() + nanos);
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.shutdown();
      context = null;
    }
  }
}
