package org.alidade.simulator.page;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.alidade.simulator.live.CrewRunner;
import org.alidade.simulator.live.WorkingCrew;
import org.alidade.web.Access;
import org.alidade.web.EventStream;
import org.alidade.web.Routes;
import org.alidade.web.WebServer;
import org.tinylog.Logger;

/** Serves a stage's page on loopback, and tells it how things stand five times a second. */
public final class SimulatorPage implements AutoCloseable {
  private static final long PERIOD_MILLIS = 200;

  private final CrewRunner stage;
  private final PageContext around;
  private final EventStream events;
  private final WebServer server;
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final ScheduledFuture<?> telling;
  private int announced;

  /** Listens at once. Port 0 takes a free one. */
  public SimulatorPage(CrewRunner stage, PageContext around, int port) throws IOException {
    this.stage = stage;
    this.around = around;
    announced = stage.shift().number();
    events =
        new EventStream(greet -> greet.accept("site", new CrewView(stage.shift(), around).site()));
    Routes routes =
        new Routes(SimulatorPage.class, "files")
            .events("/events", events)
            .post("/load", ScenarioUpload.MOST_BYTES, new ScenarioUpload(stage, around)::load);
    new SiteRoutes(stage).addTo(routes);
    server = WebServer.start(Access.loopback(port), routes);
    telling = clock.scheduleWithFixedDelay(this::tell, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Where it is served. */
  public URI address() {
    return server.address();
  }

  @Override
  public void close() {
    telling.cancel(false);
    clock.shutdown();
    server.close();
  }

  private void tell() {
    try {
      WorkingCrew shift = stage.shift();
      CrewView view = new CrewView(shift, around);
      if (shift.number() != announced) {
        announced = shift.number();
        events.send("site", view.site());
      }
      if (events.hasClients()) {
        events.sendNewest("state", view.state(stage.network().isCut()));
      }
    } catch (RuntimeException e) {
      Logger.warn("The simulator's page missed an update: {}", e.toString());
    }
  }
}
