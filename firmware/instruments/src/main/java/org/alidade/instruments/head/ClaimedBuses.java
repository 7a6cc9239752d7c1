package org.alidade.instruments.head;

import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiMode;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.alidade.config.PortSettings;
import org.alidade.config.SensorHeadSettings.SpiPort;
import org.alidade.instruments.Board;
import org.alidade.instruments.Bus;
import org.alidade.instruments.MissingBusException;
import org.alidade.instruments.SerialLine;
import org.tinylog.Logger;

/** Claims devices from the board, says why when it cannot, and gives them all back at once. */
final class ClaimedBuses implements AutoCloseable {
  private final Board board;
  private final Deque<Runnable> releases = new ArrayDeque<>();

  ClaimedBuses(Board board) {
    this.board = board;
  }

  SpiLink spi(String sensor, SpiPort port, SpiMode mode) throws IOException {
    String name = "spi" + port.bus() + "." + port.chipSelect();
    return board.bus(name, () -> claimSpi(sensor, port, mode))::exchange;
  }

  ChipRegisters i2c(String sensor, int bus, int address) throws IOException {
    String name = "i2c" + bus + "." + Integer.toHexString(address);
    return new I2cRegisters(board.bus(name, () -> claimI2c(sensor, bus, address)));
  }

  private Bus claimSpi(String sensor, SpiPort port, SpiMode mode) throws IOException {
    Context pi4j = board.pi4j();
    try {
      Spi spi =
          pi4j.create(
              Spi.newConfigBuilder(pi4j)
                  .id(sensor)
                  .bus(port.bus())
                  .channel(port.chipSelect())
                  .mode(mode)
                  .baud(port.hertz())
                  .build());
      releases.push(spi::close);
      // Pi4J 2.8's registry knows a device by its chip select alone, so it would refuse 1.0 beside
      // 0.0. Taking the device out of the registry leaves it open.
      pi4j.shutdown(sensor);
      return (out, in) -> spi.transfer(out, 0, in, 0, in.length) == in.length;
    } catch (RuntimeException | LinkageError e) {
      String setting =
          port.bus() == 0
              ? "dtparam=spi=on"
              : "dtoverlay=spi" + port.bus() + "-" + (port.chipSelect() + 1) + "cs";
      throw refusal(sensor, port.device(), setting, "spi", e);
    }
  }

  private Bus claimI2c(String sensor, int bus, int address) throws IOException {
    Context pi4j = board.pi4j();
    try {
      I2C i2c = pi4j.create(I2C.newConfigBuilder(pi4j).id(sensor).bus(bus).device(address).build());
      releases.push(() -> pi4j.shutdown(sensor));
      return (out, in) -> exchange(i2c, out, in);
    } catch (RuntimeException | LinkageError e) {
      throw refusal(
          sensor, "/dev/i2c-" + bus, "dtparam=i2c_arm=on (and i2c-dev to /etc/modules)", "i2c", e);
    }
  }

  SerialLine serial(String sensor, PortSettings port) throws IOException {
    try {
      SerialLine line = board.open(port);
      releases.push(line::close);
      return line;
    } catch (IOException e) {
      throw new IOException(sensor + ": " + e.getMessage(), e);
    }
  }

  private static IOException refusal(
      String sensor, String path, String setting, String group, Throwable cause) {
    File device = new File(path);
    String why;
    if (!device.exists()) {
      why =
          "does not exist. On a Raspberry Pi add "
              + setting
              + " to /boot/firmware/config.txt and reboot; without the hardware, use alidade"
              + " simulate";
    } else if (!device.canRead() || !device.canWrite()) {
      why = "is not open to this user. Add the user to the group " + group;
    } else {
      why = "cannot be set up: " + cause.getMessage();
    }
    return new MissingBusException(sensor + ": " + path + " " + why, cause);
  }

  @Override
  public void close() {
    while (!releases.isEmpty()) {
      try {
        releases.pop().run();
      } catch (RuntimeException e) {
        Logger.warn(e, "A bus could not be released");
      }
    }
  }

  /** A register alone is read from; a register and a value are written. */
  private static boolean exchange(I2C device, byte[] out, byte[] in) {
    int register = out[0] & 0xff;
    try {
      return out.length == 1
          ? device.readRegister(register, in, 0, in.length) == in.length
          : device.writeRegister(register, out[1]) >= 0;
    } catch (RuntimeException unanswered) {
      // Pi4J throws when a device does not acknowledge.
      return false;
    }
  }

  private static final class I2cRegisters implements ChipRegisters {
    private static final byte[] NOTHING = {};

    private final Bus bus;
    private final byte[] reading = new byte[1];
    private final byte[] writing = new byte[2];

    I2cRegisters(Bus bus) {
      this.bus = bus;
    }

    @Override
    public boolean read(int first, byte[] into) {
      reading[0] = (byte) first;
      return bus.exchange(reading, into);
    }

    @Override
    public boolean write(int register, int value) {
      writing[0] = (byte) register;
      writing[1] = (byte) value;
      return bus.exchange(writing, NOTHING);
    }
  }
}
