package org.alidade.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.alidade.testkit.Browser;
import org.alidade.testkit.Loopback;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shared scripts other than the plan, and the guards as a browser meets them. */
class PagesTest {
  @AutoClose private static Browser browser;

  private final EventStream stream = new EventStream();
  private final Routes routes =
      new Routes(PagesTest.class, "page")
          .events("/events", stream)
          .post("/echo", request -> WebReply.json(request.body()));
  private final Access access = Access.loopback(Loopback.freePort());
  @AutoClose private WebServer server = WebServer.start(access, routes);
  private final Page page = browser.desktop(server.address());

  @BeforeAll
  static void startBrowser() {
    browser = Browser.start();
  }

  @AfterEach
  void closePage() {
    page.context().close();
  }

  private void awaitLink(String state) {
    assertThat(page.locator("body")).hasAttribute("data-link", state);
  }

  @Test
  void numbersAreRoundedBeforeTheyAreSplit() {
    """
    angle(10 + 59 / 60 + 59.96 / 3600, 'dms') | 11°00′00.0″
    angle(5 + 3 / 60 + 7.24 / 3600, 'dms') | 5°03′07.2″
    angle(-0.5, 'dms', 0) | -0°30′00″
    angle(-1e-9, 'dms') | 0°00′00.0″
    direction(359.9999999, 'dms') | 0°00′00.0″
    direction(359.9999999, 'gon') | 0.0000 gon
    direction(-90, 'gon') | 300.0000 gon
    direction(123.45678, 'deg') | 123.4568°
    direction(null, 'deg') | –
    length(5334871.0926, 'm') | 5334871.093 m
    length(NaN, 'm') | –
    signed(-0.0004) | 0.000
    signed(0.0012) | +0.001
    ago(7300) | 2 h ago
    """
        .lines()
        .map(line -> line.split(" \\| ", -1))
        .forEach(row -> assertEquals(row[1], page.evaluate("format." + row[0]), row[0]));
  }

  @Test
  void aNameStaysText() {
    awaitLink("live");
    stream.send("point", "{\"name\":\"<img src=x onerror=alert(1)>\"}".getBytes(UTF_8));
    assertThat(page.locator("#newest")).hasText("<img src=x onerror=alert(1)>");
    assertThat(page.locator("img")).hasCount(0);
  }

  @Test
  void thePolicyStopsInlineScriptAndTheTestKitNotices() {
    page.evaluate(
        "document.body.append(Object.assign(document.createElement('script'), {text: 'seen.ran = 1'}))");
    assertEquals(false, page.evaluate("async () => (await frame(), 'ran' in seen)"));
    assertTrue(browser.takeProblems().toString().contains("Content Security Policy"));
  }

  @Test
  void aLostLinkIsShownAndMendsItself() {
    awaitLink("live");
    server.close();
    assertThat(page.locator(".link-lost"))
        .containsText("No connection to the device. The numbers are stale");
    assertThat(page.locator("#newest")).hasCSS("text-decoration-line", "line-through");
    assertEquals(0, page.evaluate("link.get('/echo').catch((error) => error.status)"));
    server = WebServer.start(access, routes);
    assertThat(page.locator(".link-lost")).isHidden();
    assertEquals(2, page.evaluate("seen.opened"));
  }

  @Test
  void silenceCountsAsALostLink() {
    AtomicBoolean first = new AtomicBoolean(true);
    WebReply.Body fallsSilent =
        out -> {
          out.write(
              first.getAndSet(false) ? "event: beat\ndata: {}\n\n".getBytes(UTF_8) : new byte[0]);
          out.flush();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            throw new IOException(e);
          }
        };
    server.close();
    server =
        WebServer.start(
            access,
            new Routes(PagesTest.class, "page")
                .get(
                    "/events",
                    request ->
                        new WebReply("text/event-stream", WebReply.UNKNOWN_LENGTH, fallsSilent)));
    awaitLink("lost");
    awaitLink("live");
    awaitLink("lost");
  }

  @Test
  void aRefusalReachesTheUserInWords() {
    assertEquals("=1+1", page.evaluate("link.post('/echo', {point: '=1+1'}).then((r) => r.point)"));
    assertEquals(
        "This is 20000000 bytes, and the limit is 65536",
        page.evaluate(
            "link.post('/echo', new Blob([new Uint8Array(2e7)])).catch((e) => e.message)"));
  }

  @Test
  void aPhoneIsAskedForTheTokenOnce(@TempDir Path folder) throws IOException {
    try (WebServer guarded = AccessTest.guarded(folder.resolve("token"), routes)) {
      Page phone = browser.phone(guarded.address());
      assertThat(phone.locator("#wrong")).isHidden();
      phone.getByLabel("Access token").fill("guess");
      phone.keyboard().press("Enter");
      assertThat(phone.getByText("That is not the token")).isVisible();
      Browser.screenshot(phone, "token");
      phone.getByLabel("Access token").fill(Files.readString(folder.resolve("token")).strip());
      phone.keyboard().press("Enter");
      assertThat(phone.locator("body")).hasAttribute("data-link", "live");
      assertEquals(guarded.address() + "#", phone.url());
      phone.reload();
      assertThat(phone.locator("body")).hasAttribute("data-link", "live");
      phone.context().close();
    }
  }
}
