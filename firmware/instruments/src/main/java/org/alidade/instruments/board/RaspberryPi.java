package org.alidade.instruments.board;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.alidade.config.PortSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.ClockState;
import org.alidade.instruments.MissingBusException;
import org.alidade.instruments.SerialLine;
import org.jspecify.annotations.Nullable;

/** Linux's own SPI, I²C, GPIO and serial devices, and never a stand-in for them. Thread-safe. */
public final class RaspberryPi implements Board {
  private final SystemClock clock = new SystemClock();
  private @Nullable Context context;

  /** Touches no hardware until a driver asks for it. */
  public RaspberryPi() {}

  @Override
  public synchronized Context pi4j() throws IOException {
    if (context == null) {
      context = startPi4j();
    }
    return context;
  }

  // Left to detect its providers, Pi4J takes any mock that it finds on a board it does not know.
  // Its shutdown hook would take the buses from under a shot that is still being finished.
  private static Context startPi4j() throws IOException {
    try {
      return Pi4J.newContextBuilder()
          .noAutoDetect()
          .disableShutdownHook()
          .add(
              new SpidevProvider(),
              LinuxFsI2CProvider.newInstance(),
              GpioDDigitalInputProvider.newInstance(),
              GpioDDigitalOutputProvider.newInstance())
          .build();
    } catch (RuntimeException | LinkageError e) {
      throw new MissingBusException(
          "Pi4J cannot start ("
              + e
              + "). It needs Raspberry Pi OS, and a temporary folder that is not mounted noexec",
          e);
    }
  }

  @Override
  public SerialLine open(PortSettings port) throws IOException {
    return port.isTcp() ? TcpLine.open(port) : SerialPortLine.open(port);
  }

  @Override
  public ClockState clockState() {
    return clock.state();
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public void pause(long nanos) {
    long end = System.nanoTime() + nanos;
    for (long left = nanos; left > 0; left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.shutdown();
      context = null;
    }
  }
}
