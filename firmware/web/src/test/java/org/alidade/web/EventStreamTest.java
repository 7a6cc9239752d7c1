package org.alidade.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alidade.web.Client.ask;
import static org.alidade.web.Client.head;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;

class EventStreamTest {
  private static final byte[] PADDING = bytes("\"" + "x".repeat(100_000) + "\"");

  private final EventStream stream = new EventStream(client -> client.accept("hello", bytes("{}")));
  private final Routes routes = new Routes(EventStreamTest.class, "page").events("/events", stream);

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static Client listen(WebServer server) throws IOException {
    Client client = new Client(server.port()).send(head("GET /events"));
    client.until("event: hello\ndata: {}\n\n");
    return client;
  }

  @Test
  void aLineBreakCannotStartAnotherEvent() throws IOException {
    try (WebServer server = WebServer.start(Access.loopback(0), routes);
        Client client = listen(server)) {
      stream.send("point", bytes("{\n\nevent: other\r}"));
      client.until("event: point\n");
      assertEquals("data: {  event: other }\n\n", client.until("\n\n"));
    }
  }

  @Test
  void aStalledClientDelaysNobodyAndIsDropped() throws IOException {
    // With a day's patience, a sender or a client that waited for the stalled one would hang.
    try (WebServer server = new WebServer(Access.loopback(0), routes, Duration.ofDays(1));
        Client stalled = listen(server);
        Client reading = listen(server)) {
      int events = 100;
      for (int i = 0; i < events; i++) {
        stream.send("e" + i, PADDING);
        reading.until("event: e" + i + "\n");
      }
      assertTrue(stalled.rest().length() < events * PADDING.length);
    }
  }

  @Test
  void aWriteThatIsStuckIsBrokenOff() throws Exception {
    CountDownLatch ended = new CountDownLatch(1);
    WebReply.Body endless =
        out -> {
          try {
            while (true) {
              out.write(PADDING);
            }
          } finally {
            ended.countDown();
          }
        };
    routes.get("/endless", request -> WebReply.streamedJson(endless));
    try (WebServer server = new WebServer(Access.loopback(0), routes, Duration.ofMillis(300));
        Client download = new Client(server.port());
        Client stalled = listen(server)) {
      download.send(head("GET /endless"));
      stream.send("large", new byte[16 << 20]);
      ended.await();
      Await.until("the stream has let go", () -> !stream.hasClients());
      assertTrue(stalled.rest().length() < 16 << 20);
    }
  }

  @Test
  void theNewestValueReplacesOneThatWaitsAndKeepsItsPlaceInTime() throws Exception {
    EventBacklog backlog = new EventBacklog();
    for (int i = 0; i < 100_000; i++) {
      backlog.replace("track", bytes("track " + i));
    }
    backlog.add(bytes("point"));
    backlog.replace("track", bytes("last"));
    assertEquals(
        List.of("point", "last"),
        backlog.take(1).stream().map(frame -> new String(frame, UTF_8)).toList());
  }

  @Test
  void aBacklogThatOverflowsEndsItsClientAndLeavesNoGap() {
    EventBacklog backlog = new EventBacklog();
    for (int i = 0; i < 4; i++) {
      backlog.add(PADDING);
    }
    assertThrows(IOException.class, () -> backlog.take(1));
  }

  @Test
  void clientsAreLimitedAndClosingEndsEveryThread() throws IOException {
    List<Client> clients = new ArrayList<>();
    try (WebServer server = WebServer.start(Access.loopback(0), routes)) {
      while (clients.size() < EventStream.MAX_CLIENTS) {
        clients.add(listen(server));
      }
      assertEquals(503, ask(server, "GET /events").status());
    }
    Await.until(
        "the server's threads have ended",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("web.*|HTTP-Dispatcher")));
    for (Client client : clients) {
      client.close();
    }
  }
}
