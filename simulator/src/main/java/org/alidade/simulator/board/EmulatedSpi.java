package org.alidade.simulator.board;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.io.spi.SpiProviderBase;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.alidade.config.SensorHeadSettings.SpiPort;
import org.jspecify.annotations.Nullable;

/** Pi4J's SPI provider for emulated chips. As with linuxfs, a failed transfer returns -1. */
final class EmulatedSpi extends SpiProviderBase {
  private record Socket(int bus, int chipSelect) {}

  private final Map<Socket, SpiChip> chips = new HashMap<>();

  EmulatedSpi() {
    super("emulated-spi", "Emulated SPI");
  }

  void attach(SpiPort port, SpiChip chip) {
    chips.put(new Socket(port.bus(), port.chipSelect()), chip);
  }

  @Override
  public Spi create(SpiConfig config) {
    SpiChip chip = chips.get(new Socket(config.bus().getBus(), config.address()));
    Spi device = new Device(this, config, chip);
    context.registry().add(device);
    return device;
  }

  // Pi4J's own interfaces return raw types.
  @SuppressWarnings("unchecked")
  private static final class Device extends SpiBase {
    private final @Nullable SpiChip chip;

    Device(SpiProvider provider, SpiConfig config, @Nullable SpiChip chip) {
      super(provider, config);
      this.chip = chip;
      isOpen = true;
    }

    @Override
    public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
      if (!isOpen || (chip != null && chip.health().has(SensorFailure.BUS_LOST))) {
        return -1;
      }
      if (chip == null || chip.mode() != config.mode() || chip.health().has(SensorFailure.SILENT)) {
        Arrays.fill(read, readOffset, readOffset + length, (byte) 0xFF);
      } else {
        System.arraycopy(write, writeOffset, read, readOffset, length);
        chip.exchange(read, readOffset, length);
      }
      return length;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      return transfer(new byte[length], 0, into, offset, length);
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int write(byte[] data, int offset, int length) {
      return transfer(data, offset, new byte[length], 0, length);
    }

    @Override
    public int write(byte value) {
      return write(new byte[] {value}, 0, 1);
    }
  }
}
