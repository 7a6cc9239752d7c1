package org.alidade.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alidade.web.Client.ask;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.alidade.InputException;
import org.alidade.web.Client.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other addresses are only configured here. Every server listens on loopback. */
class AccessTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("data/token");
  }

  /** A loopback server under the rules of any other address. */
  static WebServer guarded(Path tokenFile, Routes routes) {
    Token token = Token.readOrMake(tokenFile);
    return WebServer.start(new Access(InetAddress.getLoopbackAddress(), 0, token), routes);
  }

  private WebServer guarded() {
    return guarded(
        file(),
        new Routes(AccessTest.class, "page")
            .get("/data", request -> WebReply.json(out -> {}))
            .post("/do", request -> WebReply.json(out -> {}))
            .events("/events", new EventStream()));
  }

  private String token() throws IOException {
    return Files.readString(file()).strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "127.0.0.2", "localhost", "::1", "[::1]"})
  void loopbackNeedsNoToken(String address) {
    assertNull(Access.on(address, 80, file()).token);
    assertFalse(Files.exists(file()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7", "2001:db8::7"})
  void anyOtherAddressGetsAPrivateTokenThatLasts(String address) throws IOException {
    assertNotNull(Access.on(address, 80, file()).token);
    String first = token();
    assertTrue(first.matches("[a-z2-9]{24}"), first);
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file())));
    assertTrue(Access.on(address, 80, file()).token.matches(first));
    Files.delete(file());
    assertNotEquals(first, Access.on(address, 80, file()).token.text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "pi.invalid", "300.1.1.1", "1.2.3", "127.0.0.1:80", "1:2"})
  void anAddressMustBeANumber(String address) {
    var refusal = assertThrows(InputException.class, () -> Access.on(address, 80, file()));
    assertTrue(refusal.getMessage().contains("is not an IP address"));
  }

  @Test
  void aTokenOfOnesOwnSurvivesAnyEditorButMustBeLong() throws IOException {
    String own = "Our-own_token-2026";
    Path file = folder.resolve("own");
    for (byte[] saved :
        List.of(("\uFEFF" + own + " \r\n\r\n").getBytes(UTF_8), own.getBytes(UTF_16))) {
      assertTrue(Token.readOrMake(Files.write(file, saved)).matches(own));
    }
    for (String weak : List.of("", "secret", own + "\n" + own)) {
      Files.writeString(file, weak);
      assertThrows(InputException.class, () -> Token.readOrMake(file));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /",
        "GET /index.html",
        "GET /page.js",
        "GET /data",
        "GET /events",
        "POST /do",
        "GET /none"
      })
  void nothingIsServedWithoutTheToken(String request) throws IOException {
    try (WebServer server = guarded()) {
      String cookie = "Cookie: alidade-" + server.port() + "=";
      for (String header :
          List.of(
              "Accept: */*",
              cookie,
              cookie + token().substring(1),
              "Authorization: Bearer " + token() + "a")) {
        assertEquals(401, ask(server, request, header).status(), header);
      }
    }
  }

  @Test
  void theTokenInTheAddressBecomesACookie() throws IOException {
    try (WebServer server = guarded()) {
      assertEquals("", ask(server, "GET /?token=wrong").header("Set-Cookie"));
      Answer welcome = ask(server, "GET /?token=" + token());
      assertEquals(303, welcome.status());
      String cookie = welcome.header("Set-Cookie");
      assertTrue(cookie.contains("; HttpOnly; SameSite=Lax"), cookie);
      assertEquals(
          200, ask(server, "GET /data", "Cookie: a=b; " + cookie.split(";", -1)[0]).status());
      assertEquals(200, ask(server, "GET /data", "Authorization: Bearer " + token()).status());
      assertTrue(server.directions().endsWith(file().toString()));
      assertFalse(server.directions().contains(token()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "192.0.2.7:8080, 200",
    "[2001:db8::7], 200",
    "ts-01, 200",
    "ts-01.local:80, 200",
    "other.example.org, 403",
    "ts-01.local.example.org, 403"
  })
  void withATokenLocalNamesAreKnown(String host, int status) throws IOException {
    try (WebServer server = guarded()) {
      assertEquals(
          status,
          ask(server, "GET /data", "Host: " + host, "Authorization: Bearer " + token()).status());
    }
  }
}
