package org.alidade.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alidade.web.Client.ask;
import static org.alidade.web.Client.exchange;
import static org.alidade.web.Client.head;
import static org.alidade.web.Client.postHead;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final int UPLOAD = 4 << 20;

  private final List<Client> clients = new ArrayList<>();
  private final CountDownLatch uploading = new CountDownLatch(1);
  private final CountDownLatch release = new CountDownLatch(1);

  @AutoClose
  private final WebServer server =
      WebServer.start(
          Access.loopback(0),
          routes()
              .post(
                  "/held",
                  UPLOAD,
                  request -> {
                    uploading.countDown();
                    release.await();
                    return size(request);
                  }));

  private static Routes routes() {
    return new Routes(LimitsTest.class, "page")
        .post("/do", LimitsTest::size)
        .post("/upload", UPLOAD, LimitsTest::size)
        .get(
            "/broken",
            request ->
                WebReply.streamedJson(
                    out -> {
                      out.write(new byte[20_000]);
                      throw new IOException();
                    }))
        .events("/events", new EventStream());
  }

  private static WebReply size(WebRequest request) {
    return WebReply.json(out -> out.integer("size", request.body().length));
  }

  /** A server in a process of its own, until its input ends. */
  public static void main(String[] arguments) throws IOException {
    try (WebServer server = WebServer.start(Access.loopback(0), routes())) {
      System.out.println(server.port());
      System.in.read();
    }
  }

  @AfterEach
  void hangUp() throws IOException {
    for (Client client : clients) {
      client.close();
    }
  }

  private Client connect(int port) throws IOException {
    Client client = new Client(port);
    clients.add(client);
    return client;
  }

  private static String post(String path, int length) {
    return postHead(path, length) + " ".repeat(length);
  }

  private static boolean answers(int port) {
    try {
      return exchange(port, head("GET /")).text().startsWith("HTTP/1.1 200");
    } catch (IOException refused) {
      return false;
    }
  }

  @Test
  void aBodyIsTakenUpToItsLimit() throws IOException {
    assertEquals("{\"size\":65536}", exchange(server.port(), post("/do", 65_536)).body());
    assertEquals(413, exchange(server.port(), post("/do", 65_537)).status());
    assertEquals(200, exchange(server.port(), post("/upload", UPLOAD)).status());
    assertEquals(413, exchange(server.port(), post("/upload", UPLOAD + 1)).status());
  }

  @Test
  void tooLargeOrEndlessABodyIsRefusedBeforeItArrives() throws IOException {
    connect(server.port()).send(postHead("/do", Integer.MAX_VALUE)).until("the limit is 65536");
    connect(server.port())
        .send(head("POST /do", "Transfer-Encoding: chunked"))
        .until("HTTP/1.1 411");
    String negative = connect(server.port()).send(postHead("/do", -1)).until("\r\n");
    assertTrue(negative.startsWith("HTTP/1.1 400"), negative);
  }

  @Test
  void oneLargeBodyIsHeldAtATime() throws Exception {
    Client first = connect(server.port()).send(post("/held", 100_000));
    uploading.await();
    assertEquals(503, exchange(server.port(), post("/upload", 100_000)).status());
    assertEquals(200, exchange(server.port(), post("/do", 100)).status());
    release.countDown();
    first.until("100000");
    assertEquals(200, exchange(server.port(), post("/upload", 100_000)).status());
  }

  @Test
  void anOversizedHeadEndsTheConnection() throws IOException {
    assertEquals(200, ask(server, "GET /", "Cookie: " + "a".repeat(16_000)).status());
    assertEquals("", ask(server, "GET /", "Cookie: " + "a".repeat(40_000)).text());
    assertEquals("", ask(server, "GET /?" + "a".repeat(40_000)).text());
    assertEquals(
        "",
        ask(
                server,
                "GET /",
                IntStream.range(0, 70).mapToObj(i -> "H" + i + ": a").toArray(String[]::new))
            .text());
  }

  @Test
  void connectionsPastTheLimitAreClosedUntilOthersLeave() throws IOException {
    for (int i = 0; i < WebServer.MAX_CONNECTIONS; i++) {
      connect(server.port()).send("GET /none HTTP/1.1\r\nHost: localhost\r\n\r\n").until("404");
    }
    assertEquals("", connect(server.port()).rest());
    hangUp();
    Await.until("there is room again", () -> answers(server.port()));
  }

  @Test
  void brokenConnectionsGiveTheirPlacesBack() throws IOException {
    for (int i = 0; i < WebServer.MAX_CONNECTIONS + 8; i++) {
      ask(server, "GET /broken");
      for (String request :
          List.of(postHead("/do", 100), head("GET /shared/leaflet/leaflet.js"), "GET / HT")) {
        try (Client leaves = new Client(server.port())) {
          leaves.send(request);
        }
      }
      Await.until("the server still answers", () -> answers(server.port()));
    }
  }

  @Test
  void onTheFirmwaresHeapRequestsThatNeverEndAreCutOff() throws Exception {
    assertEquals("30", System.getProperty("sun.net.httpserver.maxReqTime"));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dsun.net.httpserver.maxReqTime=2",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      int port = Integer.parseInt(process.inputReader(UTF_8).readLine());
      try (Client stream = new Client(port).send(head("GET /events"))) {
        connect(port);
        connect(port).send("GET / HTTP/1.1\r\nHost: loc");
        connect(port).send(postHead("/upload", UPLOAD));
        while (clients.size() < WebServer.MAX_CONNECTIONS - 1) {
          connect(port).send(postHead("/do", 65_536) + " ".repeat(65_535));
        }
        for (Client client : clients) {
          assertEquals("", client.rest());
        }
        // The third beat is sent after the others were cut off: a stream has no such limit.
        for (int beat = 0; beat < 3; beat++) {
          stream.until("event: beat");
        }
      }
      assertEquals(200, exchange(port, post("/upload", UPLOAD)).status());
    } finally {
      process.destroyForcibly().waitFor();
    }
  }
}
