package org.alidade.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import org.alidade.InputException;
import org.tinylog.Logger;

/**
 * Takes each request through the guard to its route, and turns failures into replies. A broken
 * connection must leave here as an exception: only then does the JDK stop counting it.
 */
final class RequestDispatcher implements HttpHandler {
  private static final Map<String, String> POLICY =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
              + " manifest-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private static final byte[] NO_BODY = {};

  private final HeaderGuard gate;
  private final Routes routes;
  private final BiFunction<HttpExchange, WebReply, ReplyWriter> wires;
  private final Semaphore upload = new Semaphore(1);

  RequestDispatcher(
      HeaderGuard gate, Routes routes, BiFunction<HttpExchange, WebReply, ReplyWriter> wires) {
    this.gate = gate;
    this.routes = routes;
    this.wires = wires;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    POLICY.forEach(exchange.getResponseHeaders()::set);
    WebReply reply = null;
    ReplyWriter wire = null;
    try {
      reply = answer(exchange);
      wire = wires.apply(exchange, reply);
      wire.send();
    } catch (InterruptedException e) {
      throw new InterruptedIOException("The server is closing");
    } catch (IOException | RuntimeException e) {
      if (wire == null || !wire.started()) {
        wires
            .apply(exchange, failure(exchange, e, reply == null ? WebReply::error : reply::failed))
            .send();
        return;
      }
      if (!(e instanceof IOException || e instanceof UncheckedIOException)) {
        Logger.warn("The reply to {} broke off: {}", exchange.getRequestURI().getRawPath(), e);
      }
      throw e;
    }
  }

  private WebReply answer(HttpExchange exchange) throws IOException, InterruptedException {
    Headers headers = exchange.getRequestHeaders();
    String method = exchange.getRequestMethod();
    WebRequest request = new WebRequest(exchange.getRequestURI(), NO_BODY);
    WebReply stopped =
        gate.check(headers, request, method.equals("GET") && request.path().equals("/"));
    if (stopped != null) {
      return stopped;
    }
    Routes.Route route = routes.find(method.equals("HEAD") ? "GET" : method, request.path());
    int length = bodyLength(headers, route.maxBodyBytes());
    if (method.equals("POST")) {
      checkType(headers);
    }
    boolean large = length > Routes.MAX_BODY_BYTES;
    if (large && !upload.tryAcquire()) {
      throw new Refusal(503, "Another upload is under way. Try again in a moment");
    }
    try {
      return route
          .handler()
          .answer(new WebRequest(exchange.getRequestURI(), read(exchange, length)));
    } finally {
      if (large) {
        upload.release();
      }
    }
  }

  private static int bodyLength(Headers headers, int limit) {
    if (headers.containsKey("Transfer-Encoding")) {
      throw new Refusal(411, "A body needs a Content-Length");
    }
    // The JDK has refused a length that is negative or no number.
    long length =
        Long.parseLong(Objects.requireNonNullElse(headers.getFirst("Content-Length"), "0"));
    if (length > limit) {
      throw new Refusal(413, "This is " + length + " bytes, and the limit is " + limit);
    }
    return (int) length;
  }

  /** No form on a foreign page can send these types, even in a browser that omits the Origin. */
  private static void checkType(Headers headers) {
    String type = Objects.requireNonNullElse(headers.getFirst("Content-Type"), "");
    if (!type.toLowerCase(Locale.ROOT).matches("application/(json|octet-stream) *(;.*)?")) {
      throw new Refusal(415, "Send application/json, or a file as application/octet-stream");
    }
  }

  private static byte[] read(HttpExchange exchange, int length) {
    byte[] body = new byte[length];
    try {
      // Reading to the end stops the JDK's clock for the request, so a route may take its time.
      new DataInputStream(exchange.getRequestBody()).readFully(body);
      return body;
    } catch (IOException e) {
      throw new Refusal(400, "The body ended early");
    }
  }

  private static WebReply failure(
      HttpExchange exchange, Exception e, BiFunction<Integer, String, WebReply> error) {
    String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
    if (e instanceof Refusal refusal) {
      return error.apply(refusal.status, message);
    }
    if (e instanceof InputException) {
      return error.apply(400, message);
    }
    Logger.warn("Could not answer {}: {}", exchange.getRequestURI().getRawPath(), e);
    return error.apply(500, "The server failed. Its log says why");
  }
}
