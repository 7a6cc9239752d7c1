package org.alidade.simulator.serial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.alidade.config.PortSettings;
import org.alidade.instruments.SerialLine;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;

/**
 * Leads a cable out of the process, to a TCP port or a pseudo-terminal, on a thread of its own.
 * While the cable is pulled, that port does not exist. Thread-safe.
 */
public final class CableServer implements AutoCloseable {
  private static final long POLL_NANOS = 1_000_000;

  private record Plug(Outlet outlet, SerialLine line) {}

  private final Cable<?> cable;
  private final PortSettings port;
  private final DutyCycle cycle;
  private final ByteBuffer bytes = ByteBuffer.allocate(1024);
  private @Nullable Plug plug;
  private int powerCycles;

  /** Returns once a client can open {@code port}. A later failure goes to {@code onDeath}. */
  public CableServer(Cable<?> cable, PortSettings port, Consumer<Throwable> onDeath)
      throws IOException {
    this.cable = cable;
    this.port = port;
    cycle = new DutyCycle("emulator", new Work(), onDeath);
    follow();
    cycle.start();
  }

  /** Makes the port show, before this returns, what has just been done to the cable. */
  public synchronized void follow() throws IOException {
    if (cable.isPulled()) {
      unplug();
    } else if (plug == null) {
      Outlet outlet = port.isTcp() ? new TcpOutlet(port) : new TerminalOutlet(Path.of(port.name()));
      plug = new Plug(outlet, cable.open(port));
    } else if (powerCycles != cable.powerCycles()) {
      plug.outlet().powerCycled();
    }
    powerCycles = cable.powerCycles();
  }

  @Override
  public void close() {
    cycle.stop(Duration.ofSeconds(5));
  }

  private synchronized void unplug() {
    if (plug != null) {
      plug.outlet().close();
      plug = null;
    }
  }

  private synchronized void carry() throws IOException {
    follow();
    if (plug == null) {
      return;
    }
    plug.outlet().read(bytes.clear());
    int count;
    try {
      plug.line().write(bytes.array(), bytes.position());
      count = plug.line().read(bytes.array(), 0, bytes.capacity(), 0);
    } catch (IOException pulled) {
      unplug();
      return;
    }
    if (count > 0) {
      plug.outlet().write(bytes.clear().limit(count));
    }
  }

  private final class Work implements DutyCycle.Duty {
    @Override
    public long work() {
      try {
        carry();
        return POLL_NANOS;
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }

    @Override
    public void finish() {
      unplug();
    }
  }
}
