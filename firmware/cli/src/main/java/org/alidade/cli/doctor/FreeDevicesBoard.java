package org.alidade.cli.doctor;

import com.pi4j.context.Context;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.alidade.config.PortSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.SerialLine;

/**
 * Keeps off devices that a firmware with another data folder has open, and names the program that
 * holds a port which will not open.
 */
record FreeDevicesBoard(Board board) implements Board {
  @Override
  public Context pi4j() throws IOException {
    refuseFirmware("an SPI bus", DeviceHolder.of(path -> path.startsWith("/dev/spidev")));
    return board.pi4j();
  }

  @Override
  public SerialLine open(PortSettings port) throws IOException {
    if (port.isTcp()) {
      return board.open(port);
    }
    List<DeviceHolder> holders = DeviceHolder.of(new File(port.name()).getCanonicalPath()::equals);
    refuseFirmware(port.name(), holders);
    try {
      return board.open(port);
    } catch (IOException e) {
      throw holders.isEmpty()
          ? e
          : new IOException(e.getMessage() + ". It is open in " + holders.get(0), e);
    }
  }

  private static void refuseFirmware(String device, List<DeviceHolder> holders) throws IOException {
    for (DeviceHolder holder : holders) {
      if (holder.isFirmware()) {
        throw new IOException(
            "a running firmware (process "
                + holder.pid()
                + ") holds "
                + device
                + ". "
                + DeviceHolder.STOP_THE_FIRMWARE);
      }
    }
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
}
