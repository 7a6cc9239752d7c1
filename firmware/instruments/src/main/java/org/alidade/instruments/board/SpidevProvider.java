package org.alidade.instruments.board;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.plugin.linuxfs.internal.LinuxLibC;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl;

/**
 * Pi4J's linuxfs SPI provider, made to set the mode that it is asked for.
 *
 * <p>Linux keeps a device's mode until the next boot, and Pi4J 2.8 only ever adds bits to it. After
 * any use in mode 3, a sensor that needs mode 0 or 1 would be clocked on the wrong edge.
 */
final class SpidevProvider extends LinuxFsSpiProviderImpl {
  // From linux/spi/spidev.h.
  private static final long SPI_IOC_RD_MODE32 = 0x80046B05L;
  private static final long SPI_IOC_WR_MODE32 = 0x40046B05L;
  private static final int PHASE_AND_POLARITY = 0b11;

  @Override
  public Spi create(SpiConfig config) {
    LinuxLibC libc = LinuxLibC.INSTANCE;
    String path =
        "/dev/spidev" + config.bus().getBus() + "." + config.getChipSelect().getChipSelect();
    int device = libc.open(path, LinuxLibC.O_RDWR);
    // Whatever fails here fails again in Pi4J's own opening, which reports it.
    if (device >= 0) {
      int[] mode = new int[1];
      if (libc.ioctl(device, SPI_IOC_RD_MODE32, (Object) mode) == 0) {
        // The other bits describe the wiring, and come from the device tree.
        mode[0] = (mode[0] & ~PHASE_AND_POLARITY) | config.mode().getMode();
        libc.ioctl(device, SPI_IOC_WR_MODE32, (Object) mode);
      }
      libc.close(device);
    }
    return super.create(config);
  }
}
