package org.alidade.simulator.demo;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.alidade.config.Settings;
import org.alidade.office.Office;
import org.alidade.office.page.OfficePage;
import org.alidade.office.store.OfficeRecord;
import org.alidade.protocol.json.JsonIn;
import org.alidade.simulator.live.CrewPlan;
import org.alidade.simulator.live.CrewRunner;
import org.alidade.simulator.page.PageContext;
import org.alidade.simulator.page.PageContext.Screen;
import org.alidade.simulator.page.SimulatorPage;
import org.alidade.simulator.site.Scenario;
import org.alidade.threads.StartedParts;
import org.alidade.web.Access;

/** A broker, a crew with the firmware, an office, and the three screens, all on loopback. */
public final class Demo implements AutoCloseable {
  private final StartedParts parts = new StartedParts();
  private final AtomicInteger loads = new AtomicInteger();
  private final int panelPort = EmbeddedBroker.freePort();
  private final DemoPlace venue;
  private final Office office;
  private final CrewRunner stage;
  private final SimulatorPage simulator;
  private final URI address;

  /**
   * Starts everything, and sets the crew to work.
   *
   * @param port the office page's; 0 for a free one
   * @param shots {@link Long#MAX_VALUE} for no end
   */
  public Demo(int port, long shots, double hertz) throws IOException {
    try {
      venue = parts.own(new DemoPlace());
      office = parts.own(Office.start(venue.broker(), venue.folder().resolve("office.gpkg")));
      CrewPlan.Terms terms = new CrewPlan.Terms(shots, hertz, false, DemoPlace.SEED, result -> {});
      CrewPlan street =
          CrewPlan.of(
              "High Street", Scenario.standard(), device(DemoPlace.JOB, DemoPlace.CRS), terms);
      stage = parts.own(new CrewRunner(street, terms, UnaryOperator.identity(), line -> {}));
      simulator = parts.own(new SimulatorPage(stage, surroundings(), 0));
      Map<String, URI> screens = Map.of("Field panel", panel(), "Simulator", simulator());
      address = parts.own(OfficePage.start(office, Access.loopback(port), screens)).address();
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** The office's page, which links to the other two. */
  public URI address() {
    return address;
  }

  /** Waits until the shots are taken and delivered, or until it is closed. */
  public void awaitEnd() {
    stage.awaitEnd();
  }

  @Override
  public void close() {
    parts.close();
  }

  /** Each load is a job of its own. A field book's coordinates are in no grid that we know of. */
  private PageContext surroundings() {
    return new PageContext(
        "Office",
        this::received,
        () -> List.of(new Screen("Office", address), new Screen("Field panel", panel())),
        scenario ->
            device("scenario-" + loads.incrementAndGet(), scenario.crs().orElse(DemoPlace.CRS)),
        () -> device("book-" + loads.incrementAndGet(), "local"));
  }

  private Settings device(String job, String crs) {
    return venue.device(job, crs, "[panel]\nport = " + panelPort + "\n");
  }

  URI simulator() {
    return simulator.address();
  }

  URI panel() {
    return URI.create("http://127.0.0.1:" + panelPort + "/");
  }

  private Optional<JsonIn> received(String store, long seq) {
    String device = stage.shift().outing().settings().device().id();
    return office.reader().record(device, store, seq).map(OfficeRecord::fields);
  }
}
