package org.alidade.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alidade.web.Client.ask;
import static org.alidade.web.Client.exchange;
import static org.alidade.web.Client.postHead;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicInteger;
import org.alidade.InputException;
import org.alidade.web.Client.Answer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebServerTest {
  private static final String JSON = "Content-Type: application/json";
  private static final String LAST_CHUNK = "\r\n0\r\n\r\n";

  private final AtomicInteger done = new AtomicInteger();
  private final Routes routes =
      new Routes(WebServerTest.class, "page")
          .post("/do", request -> WebReply.json(out -> out.integer("done", done.incrementAndGet())))
          .post(
              "/echo",
              request -> WebReply.json(out -> out.text("point", request.json().text("point"))))
          .get(
              "/query",
              request ->
                  WebReply.json(
                      out ->
                          out.text("q", request.query("q")).integer("n", request.integer("n", 7))))
          .get(
              "/bug",
              request -> {
                throw new IllegalStateException("private detail");
              })
          .get("/file", WebServerTest::download);
  @AutoClose private final WebServer server = WebServer.start(Access.loopback(0), routes);

  private static WebReply download(WebRequest request) {
    return WebReply.download(
        request.query("name", "points.csv"),
        "text/csv",
        out -> {
          try (Writer text = new OutputStreamWriter(out, UTF_8)) {
            text.write("x".repeat((int) request.integer("size", 0)));
            if (request.integer("fail", 0) == 1) {
              throw new InputException("This job has no grid");
            }
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, 200", "LOCALHOST:9000, 200", "127.0.0.1:80, 200", "[::1]:80, 200",
    "other.example, 403", "localhost.other.example, 403", "127.0.0.1.other.example, 403",
        "192.0.2.7, 403",
    "localhost@other.example, 400", "'', 400"
  })
  void answersOnlyToLoopbackNames(String host, int status) throws IOException {
    assertEquals(status, ask(server, "GET /", "Host: " + host).status());
  }

  @Test
  void needsExactlyOneHost() throws IOException {
    assertEquals(400, exchange(server.port(), "GET / HTTP/1.0\r\n\r\n").status());
    assertEquals(400, ask(server, "GET /", "Host: localhost", "Host: other.example").status());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Origin: http://other.example",
        "Origin: http://localhost:81",
        "Origin: null",
        "Sec-Fetch-Site: cross-site",
        "Sec-Fetch-Site: same-site"
      })
  void anotherSiteCanNeitherActNorRead(String header) throws IOException {
    assertEquals(403, ask(server, "POST /do", JSON, header).status());
    assertEquals(403, ask(server, "GET /file", header).status());
    assertEquals(0, done.get());
  }

  @Test
  void ourOwnPageMayActAndAnotherMayLinkToIt() throws IOException {
    assertEquals(
        200,
        ask(server, "POST /do", JSON, "Origin: http://localhost", "Sec-Fetch-Site: same-origin")
            .status());
    assertEquals(200, ask(server, "GET /", "Sec-Fetch-Site: cross-site").status());
  }

  @Test
  void neitherAFormNorALinkCarriesOutACommand() throws IOException {
    assertEquals(
        415, ask(server, "POST /do", "Content-Type: text/plain; application/json").status());
    assertEquals(415, ask(server, "POST /do").status());
    assertEquals(405, ask(server, "GET /do").status());
    assertEquals(405, ask(server, "OPTIONS /do").status());
    assertEquals(0, done.get());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /",
        "HEAD /",
        "GET /none",
        "GET /file",
        "PUT /",
        "GET /shared/leaflet/leaflet.js"
      })
  void everyReplyCarriesThePolicy(String request) throws IOException {
    Answer answer = ask(server, request);
    String policy = answer.header("Content-Security-Policy");
    assertTrue(
        policy.startsWith("default-src 'none'") && policy.contains("frame-ancestors 'none'"));
    assertFalse(policy.contains("unsafe"));
    assertEquals("nosniff", answer.header("X-Content-Type-Options"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../page/page.js",
        "/shared/../page/page.js",
        "/shared/%2e%2e/page/page.js",
        "/shared/../Gate.class",
        "/shared/",
        "/shared/plan",
        "/none.js"
      })
  void servesNothingOutsideItsFolders(String path) throws IOException {
    assertEquals(404, ask(server, "GET " + path).status());
  }

  @Test
  void textComesBackAsItWent() throws IOException {
    String json = "{\"point\":\"<img src=x onerror=…> =1+1\"}";
    Answer answer = exchange(server.port(), postHead("/echo", json.getBytes(UTF_8).length) + json);
    assertEquals(json, answer.body());
    assertEquals("application/json", answer.header("Content-Type"));
    assertEquals(
        "{\"q\":\"=1+1 ä&\",\"n\":7}", ask(server, "GET /query?q==1%2B1+%C3%A4%26").body());
  }

  @Test
  void badInputIsExplainedAndABugIsNot() throws IOException {
    assertEquals(
        "{\"ok\":false,\"error\":\"The parameter n must be a whole number\"}",
        ask(server, "GET /query?q=a&n=x").body());
    assertEquals(400, ask(server, "GET /query").status());
    assertEquals(400, ask(server, "GET /query?q=%zz").status());
    assertEquals(400, exchange(server.port(), postHead("/echo", 1) + "{").status());
    Answer bug = ask(server, "GET /bug");
    assertEquals(500, bug.status());
    assertFalse(bug.text().contains("private detail"));
  }

  @Test
  void aFileNameStaysInsideItsHeader() throws IOException {
    assertEquals(
        "attachment; filename=\"Br_cke_____A__b.csv\"; filename*=UTF-8''Br%C3%BCcke%22%20___A%3A%20b.csv",
        ask(server, "GET /file?name=Br%C3%BCcke%22+/%0D%0AA:+b.csv").header("Content-Disposition"));
  }

  @Test
  void aDownloadThatFailsNeverLooksComplete() throws IOException {
    assertTrue(ask(server, "GET /file?size=100000").text().endsWith(LAST_CHUNK));
    assertFalse(ask(server, "GET /file?size=100000&fail=1").text().endsWith(LAST_CHUNK));
    Answer early = ask(server, "GET /file?fail=1");
    assertEquals(400, early.status());
    assertEquals("", early.header("Content-Disposition"));
  }

  @Test
  void aPortInUseIsNamed() {
    var taken =
        assertThrows(
            UncheckedIOException.class,
            () -> WebServer.start(Access.loopback(server.port()), routes));
    assertTrue(taken.getMessage().startsWith("Cannot listen on port " + server.port()));
  }
}
