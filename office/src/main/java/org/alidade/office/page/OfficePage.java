package org.alidade.office.page;

import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import org.alidade.office.Office;
import org.alidade.protocol.json.JsonOut;
import org.alidade.web.Access;
import org.alidade.web.Routes;
import org.alidade.web.WebReply;
import org.alidade.web.WebRequest;
import org.alidade.web.WebServer;

/** Serves one office's page. Thread-safe. */
public final class OfficePage implements AutoCloseable {
  private final PageEvents events;
  private final WebServer server;

  private OfficePage(PageEvents events, WebServer server) {
    this.events = events;
    this.server = server;
  }

  /** Listens at once. Close it before the office. */
  public static OfficePage start(Office office, Access access) {
    return start(office, access, Map.of());
  }

  /** The same, with links to other {@code screens}, by their names. */
  public static OfficePage start(Office office, Access access, Map<String, URI> screens) {
    StoreRoutes storeRoutes = new StoreRoutes(office.reader());
    ReviewRoutes review = new ReviewRoutes(office, storeRoutes);
    PageEvents events = new PageEvents(office);
    Routes routes =
        new Routes(OfficePage.class, "files")
            .events("/api/events", events.stream())
            .get("/api/screens", request -> WebReply.json(out -> links(screens, out)))
            .get("/api/job", storeRoutes::job)
            .get("/api/points", storeRoutes::points)
            .get("/api/history", storeRoutes::history)
            .get("/api/displacements", storeRoutes::displacements)
            .get("/api/report", review::report)
            .get("/api/review", review::section)
            .get("/api/monitoring", review::monitoring)
            .post("/api/correct", new Mending(office, storeRoutes))
            .post("/api/discard", request -> discard(office, request))
            .get(
                "/api/lines",
                request -> PlanLines.reply(office.reader(), storeRoutes.jobOf(request)))
            .get("/api/formats", request -> Download.formats())
            .get(
                "/api/export",
                request -> new Download(office, storeRoutes.jobOf(request), request).reply())
            .post("/api/control", UploadedPoints.MAX_BYTES, new PointSending(office));
    try {
      return new OfficePage(events, WebServer.start(access, routes));
    } catch (RuntimeException e) {
      events.close();
      throw e;
    }
  }

  private static WebReply discard(Office office, WebRequest request) {
    office.waiting().discard(request.json().integer("id"));
    return WebReply.json(out -> out.bool("ok", true));
  }

  private static void links(Map<String, URI> screens, JsonOut out) {
    new TreeMap<>(screens).forEach((name, address) -> out.text(name, address.toString()));
  }

  /** The page's address on this machine. */
  public URI address() {
    return server.address();
  }

  /** How to reach the page, for a log. */
  public String directions() {
    return server.directions();
  }

  @Override
  public void close() {
    try (events) {
      server.close();
    }
  }
}
