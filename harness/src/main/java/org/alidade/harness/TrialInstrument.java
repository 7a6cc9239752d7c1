package org.alidade.harness;

import java.io.IOException;
import java.time.Duration;
import org.alidade.config.PortSettings;
import org.alidade.simulator.geocom.GeoComStation;
import org.alidade.simulator.serial.Cable;
import org.alidade.simulator.serial.CableServer;
import org.alidade.simulator.serial.Transmitter;
import org.alidade.simulator.site.SimulatedSite;

/** An emulated Leica on a loopback port, which takes a hundredth of a real one's time. */
final class TrialInstrument implements AutoCloseable {
  private static final int HASTE = 100;
  private static final int BAUD = 921_600;

  private record Hasty(Transmitter line) implements Transmitter {
    @Override
    public long now() {
      return line.now() * HASTE;
    }

    @Override
    public void send(Duration delay, byte[] bytes) {
      line.send(delay.dividedBy(HASTE), bytes);
    }
  }

  private final Cable<GeoComStation> cable;
  private final CableServer server;
  private final int port;

  TrialInstrument(SimulatedSite site, int port) throws IOException {
    this.port = port;
    PortSettings line = PortSettings.of("tcp://127.0.0.1:" + port, BAUD);
    cable =
        new Cable<>(
            line, true, out -> new GeoComStation(site.geocom(), site.tripod(), new Hasty(out)));
    server = new CableServer(cable, line, Throwable::printStackTrace);
  }

  int port() {
    return port;
  }

  /** For its faults. */
  Cable<GeoComStation> cable() {
    return cable;
  }

  @Override
  public void close() {
    server.close();
    cable.close();
  }
}
