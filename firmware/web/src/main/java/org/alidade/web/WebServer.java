package org.alidade.web;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The JDK's HTTP server with limits. A request or stream has a thread for as long as it lasts. */
public final class WebServer implements AutoCloseable {
  static final int MAX_CONNECTIONS = 64;
  private static final Duration WRITE_PATIENCE = Duration.ofSeconds(10);
  private static final long IDLE_THREAD_SECONDS = 5;

  static {
    // The JDK takes its limits only from properties, and reads them once. A -D option wins.
    Map.of(
            "jdk.httpserver.maxConnections",
            MAX_CONNECTIONS,
            "sun.net.httpserver.maxReqTime",
            30,
            "sun.net.httpserver.maxReqHeaders",
            64,
            "sun.net.httpserver.maxReqHeaderSize",
            32 * 1024,
            // A browser shows a refusal only if the body that it was sending is read and dropped.
            "sun.net.httpserver.drainAmount",
            256 * 1024 * 1024,
            "sun.net.httpserver.idleInterval",
            15,
            "sun.net.httpserver.clockTick",
            1000,
            "sun.net.httpserver.nodelay",
            true)
        .forEach((name, value) -> System.getProperties().putIfAbsent(name, value.toString()));
  }

  private final Access access;
  private final HttpServer server;
  private final int port;
  private final ScheduledThreadPoolExecutor watchdog =
      new ScheduledThreadPoolExecutor(1, task -> daemon(task, "web-watchdog"));

  /** Twice the connections, since a thread may outlast its connection for a moment. */
  private final ExecutorService requests =
      new ThreadPoolExecutor(
          0,
          2 * MAX_CONNECTIONS,
          IDLE_THREAD_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> daemon(task, "web"));

  WebServer(Access access, Routes routes, Duration writePatience) {
    this.access = access;
    server = bind(access);
    port = server.getAddress().getPort();
    watchdog.setRemoveOnCancelPolicy(true);
    server.createContext(
        "/",
        new RequestDispatcher(
            new HeaderGuard(access, port),
            routes,
            (exchange, reply) -> new ReplyWriter(exchange, reply, watchdog, writePatience)));
    server.setExecutor(requests);
    server.start();
  }

  /** Listens at once. The routes must not change afterwards. */
  public static WebServer start(Access access, Routes routes) {
    return new WebServer(access, routes, WRITE_PATIENCE);
  }

  /** The port, which the system has chosen if 0 was asked for. */
  public int port() {
    return port;
  }

  /** The page's address on this machine, ending in a slash. It holds no secret. */
  public URI address() {
    InetAddress address = access.socket.getAddress();
    String host =
        address instanceof Inet6Address
            ? "[" + address.getHostAddress() + "]"
            : address.getHostAddress();
    return URI.create(
        "http://" + (address.isAnyLocalAddress() ? "127.0.0.1" : host) + ":" + port + "/");
  }

  /** How to reach the page, for a log: it names the token's file, never the token. */
  public String directions() {
    Token token = access.token;
    String everywhere =
        access.socket.getAddress().isAnyLocalAddress() ? " and this machine's other addresses" : "";
    return address()
        + everywhere
        + (token == null ? "" : ", with the access token in " + token.file);
  }

  /** Closes every connection and ends every thread. */
  @Override
  public void close() {
    server.stop(0);
    requests.shutdownNow();
    watchdog.shutdownNow();
  }

  private static HttpServer bind(Access access) {
    try {
      return HttpServer.create(access.socket, MAX_CONNECTIONS);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot listen on port "
              + access.socket.getPort()
              + " of "
              + access.socket.getHostString()
              + ": "
              + e.getMessage()
              + ". Choose another port or address",
          e);
    }
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
