package org.alidade.instruments.board;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.alidade.config.PortSettings;
import org.alidade.instruments.MissingBusException;
import org.alidade.instruments.SerialLine;

/** A serial device, through jSerialComm. Used by one thread. */
final class SerialPortLine implements SerialLine {
  private static final Pattern BUILT_IN = Pattern.compile("/dev/(serial|ttyAMA|ttyS)[0-9]+");
  private static final long POLL_NANOS = 1_000_000;
  private static final long EXIT_PATIENCE_NANOS = 10_000_000_000L;
  private static final Set<SerialPortLine> OPEN = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean HOOKED = new AtomicBoolean();

  private final SerialPort port;
  private final String path;

  private SerialPortLine(SerialPort port, String path) {
    this.port = port;
    this.path = path;
  }

  static SerialLine open(PortSettings settings) throws IOException {
    String path = settings.name();
    SerialPort port = find(path);
    port.setComPortParameters(
        settings.baud(),
        settings.dataBits(),
        settings.stopBits() == 1 ? SerialPort.ONE_STOP_BIT : SerialPort.TWO_STOP_BITS,
        switch (settings.parity()) {
          case NONE -> SerialPort.NO_PARITY;
          case EVEN -> SerialPort.EVEN_PARITY;
          case ODD -> SerialPort.ODD_PARITY;
        });
    port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
    if (!port.openPort()) {
      throw new IOException(
          path
              + " cannot be opened (error "
              + port.getLastErrorCode()
              + "). Check that it is a serial port, and that no console or other program has it");
    }
    if (HOOKED.compareAndSet(false, true)) {
      SerialPort.addShutdownHook(new Thread(SerialPortLine::awaitClosing, "serial-exit"));
    }
    SerialPortLine line = new SerialPortLine(port, path);
    OPEN.add(line);
    return line;
  }

  private static SerialPort find(String path) throws IOException {
    // Given a path that is not there, jSerialComm tries its last part under /dev instead.
    File device = new File(path);
    if (!device.exists()) {
      throw unavailable(
          path,
          " does not exist. Plug the adapter in, or for the Pi's own port run raspi-config"
              + " and choose Interface Options, Serial Port, no login shell, hardware enabled");
    }
    if (!device.canRead() || !device.canWrite()) {
      throw new MissingBusException(
          path + " is not open to this user. Add the user to the group dialout", null);
    }
    try {
      return SerialPort.getCommPort(path);
    } catch (SerialPortInvalidPortException | LinkageError e) {
      throw new IOException(path + " cannot be used as a serial port: " + e, e);
    }
  }

  /** An adapter or a Bluetooth link comes and goes; a port of the machine itself does not. */
  private static IOException unavailable(String path, String why) {
    return BUILT_IN.matcher(path).matches()
        ? new MissingBusException(path + why, null)
        : new IOException(path + why);
  }

  /** Keeps jSerialComm from unloading itself at exit while a driver is still finishing a shot. */
  private static void awaitClosing() {
    long start = System.nanoTime();
    while (!OPEN.isEmpty() && System.nanoTime() - start < EXIT_PATIENCE_NANOS) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  @Override
  public void write(byte[] bytes, int length) throws IOException {
    if (port.writeBytes(bytes, length) != length) {
      throw gone();
    }
  }

  // Polls, because the port's own timeout counts tenths of a second and reconfigures the device.
  @Override
  public int read(byte[] into, int offset, int length, int timeoutMillis) throws IOException {
    long end = System.nanoTime() + timeoutMillis * 1_000_000L;
    int waiting;
    while ((waiting = port.bytesAvailable()) == 0) {
      if (System.nanoTime() - end >= 0) {
        return 0;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    int count = waiting < 0 ? waiting : port.readBytes(into, Math.min(length, waiting), offset);
    if (count < 0) {
      throw gone();
    }
    return count;
  }

  private IOException gone() {
    return new IOException(path + " is gone. Check its cable");
  }

  @Override
  public void close() {
    port.closePort();
    OPEN.remove(this);
  }
}
