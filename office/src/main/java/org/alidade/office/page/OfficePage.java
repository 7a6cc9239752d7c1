package org.alidade.office.page;

import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import org.alidade.office.Office;
import org.alidade.protocol.json.JsonOut;
import org.alidade.web.Access;
import org.alidade.web.Routes;
import org.alidade.web.WebReply;
import org.alidade.web.WebServer;

/** Serves one office's page. Thread-safe. */
public final class OfficePage implements AutoCloseable {
  private final PageEvents bulletin;
  private final WebServer server;

  private OfficePage(PageEvents bulletin, WebServer server) {
    this.bulletin = bulletin;
    this.server = server;
  }

  /** Listens at once. Close it before the office. */
  public static OfficePage start(Office office, Access access) {
    return start(office, access, Map.of());
  }

  /** The same, with links to other {@code screens}, by their names. */
  public static OfficePage start(Office office, Access access, Map<String, URI> screens) {
    ArchiveRoutes lookups = new ArchiveRoutes(office.archive());
    PageEvents bulletin = new PageEvents(office);
    Routes routes =
        new Routes(OfficePage.class, "files")
            .events("/api/events", bulletin.stream())
            .get("/api/screens", request -> WebReply.json(out -> links(screens, out)))
            .get("/api/job", lookups::job)
            .get("/api/points", lookups::points)
            .get("/api/history", lookups::history)
            .get("/api/displacements", lookups::displacements)
            .get("/api/formats", request -> Download.formats())
            .get(
                "/api/export",
                request -> new Download(office, lookups.jobOf(request), request).reply())
            .post("/api/control", UploadedPoints.MAX_BYTES, new PointSending(office));
    try {
      return new OfficePage(bulletin, WebServer.start(access, routes));
    } catch (RuntimeException e) {
      bulletin.close();
      throw e;
    }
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
    try (bulletin) {
      server.close();
    }
  }
}
