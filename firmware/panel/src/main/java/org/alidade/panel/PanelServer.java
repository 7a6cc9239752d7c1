package org.alidade.panel;

import static org.alidade.web.WebReply.json;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.alidade.config.DeviceSettings;
import org.alidade.config.PanelSettings;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.json.JsonOut;
import org.alidade.threads.DutyCycle;
import org.alidade.web.Access;
import org.alidade.web.EventStream;
import org.alidade.web.Routes;
import org.alidade.web.WebReply;
import org.alidade.web.WebServer;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Serves the field panel. Its own thread fetches what the page shows, so no other thread of the
 * firmware ever waits for a browser.
 */
public final class PanelServer implements AutoCloseable {
  /** In the data folder. */
  public static final String TOKEN_FILE = "panel.token";

  /** For a reply: short, so that a page can tell a long command from a dead link. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final long BEAT = Duration.ofMillis(200).toNanos();
  private static final long RETRY = Duration.ofSeconds(1).toNanos();

  /**
   * What the panel needs of the rest of the firmware. Any thread calls it; only a report or a plan
   * may block.
   */
  public interface Device {
    /** What there is to show. While this is being asked for, the angles are read faster. */
    DeviceState deviceState();

    /** Puts a command on the operator's queue. */
    CompletableFuture<Reply> submit(Request request);

    /** Writes a job's report, on the request's own thread. */
    void report(String job, String crs, boolean gon, OutputStream out);

    /** Writes a job's marks and lines, on the request's own thread. */
    void plan(String job, String crs, JsonOut out);
  }

  private final String deviceId;
  private final Device device;
  private final Access access;
  private final EventStream events = new EventStream();
  private final Routes routes;
  private final DutyCycle cycle;
  private volatile @Nullable WebServer server;
  private @Nullable String reported;

  /** Prepares the panel, and makes its access token if it needs one. */
  public PanelServer(
      DeviceSettings own, PanelSettings settings, Device device, Consumer<Throwable> onDeath) {
    deviceId = own.id();
    this.device = device;
    access = Access.on(settings.address(), settings.port(), own.dataDir().resolve(TOKEN_FILE));
    PanelCommands commands = new PanelCommands(device::submit, PATIENCE);
    routes =
        new Routes(PanelServer.class, "page")
            .events("/events", events)
            .get(
                "/report",
                request ->
                    WebReply.document(
                        out ->
                            device.report(
                                request.query("job"),
                                request.query("crs"),
                                request.query("angles", "").equals("gon"),
                                out)))
            .get(
                "/plan",
                request ->
                    json(out -> device.plan(request.query("job"), request.query("crs"), out)))
            .post("/command", request -> json(commands.command(request.body()).bytes()))
            .post("/query", request -> json(commands.query(request.body()).bytes()));
    cycle = new DutyCycle("panel", new Work(), onDeath);
  }

  /** Listens at once if it can, or else as soon as it can: a hotspot may come up later. */
  public void start() {
    listen();
    cycle.start();
  }

  /** The page's address on this machine, once it is being served. */
  public Optional<URI> address() {
    return Optional.ofNullable(server).map(WebServer::address);
  }

  @Override
  public void close() {
    cycle.stop(Duration.ofSeconds(2));
  }

  private void listen() {
    try {
      WebServer started = WebServer.start(access, routes);
      server = started;
      Logger.info("The field panel is at {}", started.directions());
    } catch (UncheckedIOException e) {
      String failure = String.valueOf(e.getMessage());
      if (!failure.equals(reported)) {
        reported = failure;
        Logger.warn("No field panel yet. {} in [panel]", failure);
      }
    }
  }

  private final class Work implements DutyCycle.Duty {
    @Override
    public long work() {
      if (server == null) {
        listen();
        return RETRY;
      }
      if (events.hasClients()) {
        events.sendNewest("live", device.deviceState().json(deviceId));
      }
      return BEAT;
    }

    @Override
    public void finish() {
      WebServer started = server;
      if (started != null) {
        started.close();
      }
    }
  }
}
