package org.alidade.web;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What a server answers: one page with its files, {@code /shared/}, and exact paths. */
public final class Routes {
  /** The limit of a body, unless its route states another. */
  static final int MAX_BODY_BYTES = 64 * 1024;

  private static final String SHARED = "/shared/";

  /** Answers requests, on many threads at once. It may block. */
  @FunctionalInterface
  public interface Handler {
    /** An {@code InputException} is answered with 400 and a {@link Refusal} with its status. */
    WebReply answer(WebRequest request) throws IOException, InterruptedException;
  }

  record Route(int maxBodyBytes, Handler handler) {}

  private final PageFiles page;
  private final Map<String, Route> routes = new HashMap<>();

  /** Serves the resources in {@code folder} beside {@code owner}, with index.html at the root. */
  public Routes(Class<?> owner, String folder) {
    page = new PageFiles(owner, folder);
  }

  /** Adds a route that changes nothing. */
  public Routes get(String path, Handler handler) {
    return add("GET " + path, new Route(0, handler));
  }

  /** Adds a route that takes up to 64 kB. */
  public Routes post(String path, Handler handler) {
    return post(path, MAX_BODY_BYTES, handler);
  }

  /** Adds a route for uploads. A server holds one body of over 64 kB at a time. */
  public Routes post(String path, int maxBodyBytes, Handler handler) {
    return add("POST " + path, new Route(maxBodyBytes, handler));
  }

  /** Adds a stream of server-sent events. */
  public Routes events(String path, EventStream stream) {
    return get(
        path, request -> new WebReply("text/event-stream", WebReply.UNKNOWN_LENGTH, stream::serve));
  }

  private Routes add(String key, Route route) {
    if (routes.putIfAbsent(key, route) != null) {
      throw new IllegalStateException(key + " has two routes");
    }
    return this;
  }

  Route find(String method, String path) {
    Route route = routes.get(method + " " + path);
    if (route != null) {
      return route;
    }
    if (!method.equals("GET") || routes.containsKey("POST " + path)) {
      throw new Refusal(405, "This address does not take that method");
    }
    return new Route(0, request -> file(path));
  }

  private WebReply file(String path) {
    if (path.startsWith(SHARED)) {
      return PageFiles.SHARED.file(path.substring(SHARED.length()));
    }
    return switch (path) {
      case "", "/" -> page.file("index.html");
      case "/favicon.ico" -> PageFiles.SHARED.file("icon.svg");
      default -> page.file(path.substring(1));
    };
  }
}
