package org.alidade.office.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.alidade.office.Messages;
import org.alidade.office.Office;
import org.alidade.office.store.OfficeJob;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.testkit.Await;
import org.alidade.testkit.Browser;
import org.alidade.testkit.Mosquitto;
import org.alidade.web.Access;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page with many points and two devices. It prints its times, and asserts none of them. */
class CrowdedPageTest implements BrokerLink.Listener {
  private static final int POINTS = Integer.getInteger("points", 5_000);

  /** Runs an action 60 times, one a frame, and gives the median and the longest frame. */
  private static final String FRAMES =
      """
      async () => {
        const frame = () => new Promise(requestAnimationFrame);
        const times = [];
        await frame();
        for (let i = 0; i < 60; i++) {
          const start = performance.now();
          %s;
          await frame();
          times.push(performance.now() - start);
        }
        times.sort((a, b) => a - b);
        return `median ${times[30].toFixed(0)} ms, longest ${times[59].toFixed(0)} ms`;
      }""";

  @TempDir Path folder;
  private final Semaphore window = new Semaphore(BrokerLink.MAX_IN_FLIGHT);
  private BrokerLink field;

  @Test
  void showsEveryPointAndWhatIsMissing() throws IOException {
    try (Browser browser = Browser.start();
        Mosquitto broker = new Mosquitto(folder);
        Office office = Office.start(url(broker), folder.resolve("office.gpkg"));
        OfficePage served = OfficePage.start(office, Access.loopback(0));
        BrokerLink link =
            BrokerLink.open(
                new BrokerEndpoint(url(broker), Duration.ofSeconds(30)),
                "field",
                null,
                "none",
                this)) {
      field = link;
      Await.until("both are connected", () -> office.isConnected() && field.isOpen());
      for (int seq = 1; seq <= POINTS; seq++) {
        publish(point(seq));
        long sent = seq;
        if (seq % 500 == 0) {
          Await.until(
              "the office keeps up",
              () ->
                  office.reader().jobs().stream().mapToLong(OfficeJob::points).sum() > sent - 500);
        }
      }
      long start = System.nanoTime();
      Page page = browser.desktop(served.address());
      assertThat(page.locator("#rows button").first()).hasText("P" + POINTS);
      System.out.printf("%d points: open in %.1f s%n", POINTS, (System.nanoTime() - start) / 1e9);
      assertThat(page.locator("#rows tr")).hasCount(50);
      measure(page);
      pagesStayStillAsPointsArrive(page);
      tellsWhatItLacksAndWhatItSetAside(page);
      Browser.screenshot(page, "office-crowded");
    }
  }

  private void measure(Page page) {
    String zoom = "document.querySelectorAll('.plan-tools button')[i % 2].click()";
    String search =
        "search.value = i < 59 ? 'p' + i : ''; search.dispatchEvent(new Event('input'))";
    System.out.println("Zooming: " + page.evaluate(FRAMES.formatted(zoom)));
    System.out.println("Searching: " + page.evaluate(FRAMES.formatted(search)));
    page.evaluate("() => { window.arriving = (" + FRAMES.formatted("") + ")(); }");
    for (int seq = POINTS + 1; seq <= POINTS + 20; seq++) {
      publish(point(seq));
      assertThat(page.locator("#rows button").first()).hasText("P" + seq);
    }
    System.out.println("Points arriving: " + page.evaluate("window.arriving"));
  }

  private void pagesStayStillAsPointsArrive(Page page) {
    page.getByText("Older").click();
    assertThat(page.locator("#found")).containsText("51–100 of");
    BrokerMessage other = point(1);
    publish(BrokerMessage.assured("alidade/ts-02/point", other.payload()));
    assertThat(page.locator("#job")).hasText("bridge (ts-02, ts-01)");
    assertThat(page.locator("#found")).containsText("52–101 of");
    assertThat(page.locator("#rows button").first()).hasText("P" + (POINTS - 30));
  }

  private void tellsWhatItLacksAndWhatItSetAside(Page page) throws IOException {
    publish(point(POINTS + 23));
    publish(Messages.of("alidade/ts-01/point", "<b>no JSON"));
    assertThat(page.locator("#devices"))
        .containsText(
            "Missing 2 of %d records: %d–%d".formatted(POINTS + 23, POINTS + 21, POINTS + 22));
    assertThat(page.locator("#aside summary")).hasText("1 message set aside");
    page.locator("[aria-controls=download]").click();
    page.locator("#download-job").selectOption("1");
    Path saved = page.waitForDownload(() -> page.locator("#formats button").first().click()).path();
    assertThat(page.locator("#download-result")).containsText("Points may be lacking");
    assertEquals(1 + POINTS + 21, Files.readAllLines(saved).size());
    page.locator("[aria-controls=points]").click();
  }

  /** Along a spiral, so that they fill a disc. */
  private static BrokerMessage point(int seq) {
    double radius = 2 * Math.sqrt(seq);
    String fields =
        "%s,'point':'P%d','code':'C%d','easting':%s,'northing':%s,'height':520.125,"
            + "'sigma':{'easting':0.0012,'northing':0.0011,'height':0.0009}";
    return Messages.record(
        "point",
        "a",
        seq,
        fields.formatted(
            Messages.UTM,
            seq,
            (int) radius / 20 % 6,
            691_000 + radius * Math.cos(seq * 2.39996),
            5_334_000 + radius * Math.sin(seq * 2.39996)));
  }

  private static URI url(Mosquitto broker) {
    return URI.create("tcp://127.0.0.1:" + broker.port());
  }

  private void publish(BrokerMessage message) {
    window.acquireUninterruptibly();
    field.publish(message, window::release);
  }

  @Override
  public void received(BrokerMessage message) {}

  @Override
  public void changed() {}
}
