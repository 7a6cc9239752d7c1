package org.alidade.simulator.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.json.JsonIn;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Browser;
import org.alidade.testkit.Loopback;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The field panel in Chromium, on the firmware and emulated sensors. */
class PanelTest extends SerialSession {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final Mark C = new Mark("C", 691_035, 5_333_975, 518);
  private static Browser browser;
  private Page page;

  @BeforeAll
  static void startBrowser() {
    browser = Browser.start();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void closePage() {
    if (page != null) {
      page.close();
    }
  }

  private URI startPanel(String crs) throws IOException {
    moreTables = "\n[panel]\nport = " + Loopback.freePort();
    startDevice(crs);
    return crew.firmware().panelAddress().orElseThrow();
  }

  private void openSetUp() throws IOException {
    URI address = startPanel("EPSG:25832");
    done(SETUP);
    page = browser.phone(address);
  }

  private Locator field(String label) {
    return page.getByLabel(Pattern.compile("^" + label)).visible();
  }

  private void type(String... labelsAndTexts) {
    for (int i = 0; i < labelsAndTexts.length; i += 2) {
      field(labelsAndTexts[i]).fill(labelsAndTexts[i + 1]);
    }
  }

  /** Returns once the device has answered. */
  private void tap(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
        .click();
    assertThat(page.locator("[aria-busy]")).hasCount(0);
  }

  private void go(String... links) {
    for (String link : links) {
      page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
          .click();
    }
  }

  private void sees(String words) {
    assertThat(page.getByText(words).visible().first()).isVisible();
  }

  private void photograph(String name) {
    assertEquals(true, page.evaluate("document.documentElement.scrollWidth <= screen.width"), name);
    Browser.screenshot(page, "panel-" + name);
  }

  private void sight(Mark truth) {
    site.tripod().aim(truth, 1.3, false);
    type("Point sighted", truth.name(), "Target height", "1,3");
    tap("Take sight");
  }

  private double move(String way) {
    String shown = page.locator(".moves dt:text-is('" + way + "') + dd").textContent();
    return Double.parseDouble(shown.replace(" m", ""));
  }

  @Test
  void setsUpMeasuresAndMends() throws IOException {
    Device.write(folder.resolve("control.csv"), CONTROL + "C,691035.12,5333975,518\n");
    page = browser.phone(startPanel("EPSG:25832"));
    site.tripod().setUp(new Mark("F", 691_003, 5_334_002, 520.2), 1.6);
    field("Method").selectOption("free");
    type("New station", "F", "Instrument height", "1.6 m");
    tap("Begin setup");
    sees("with no unit");
    type("Instrument height", "1,6");
    photograph("begin");
    tap("Begin setup");
    List.of(B, P, C, S).forEach(this::sight);
    page.reload();
    assertThat(page.locator(".suspect th")).hasText("C suspect");
    page.locator(".residuals").scrollIntoViewIfNeeded();
    photograph("residuals");
    tap("Drop C");
    tap("Accept setup");
    assertEquals(691_003, office.await("setup", any -> true).number("easting"), 0.01);

    go("Go on to measure");
    site.tripod().aim(P, 2, false);
    type("Point", "K009", "Code", "=1+1", "Target height", "1,5");
    tap("Measure");
    assertThat(field("Point")).hasValue("K010");
    assertEquals(520, office.await("point", any -> true).number("height"), 0.01);
    photograph("measure");

    go("Points");
    page.getByText("K009").click();
    type("Name", MARKUP, "Target height", "2");
    photograph("correct");
    tap("Correct");
    JsonIn corrected = office.await("point", point -> point.has("supersedes"));
    assertAtP(corrected);
    assertEquals("=1+1", corrected.text("code"));
    assertThat(page.locator(".points strong")).hasText(MARKUP);
    photograph("points");
    page.locator(".points button").click();
    page.getByText("Withdraw…").click();
    tap("Withdraw " + MARKUP + " for good");
    sees("Nothing has been measured");
    assertEquals(MARKUP, office.await("withdrawal", any -> true).text("point"));
  }

  @Test
  void drawsTheJobsLinesAsTheyGrow() throws IOException {
    openSetUp();
    List<Mark> kerb =
        List.of(
            new Mark("K1", 691_010, 5_334_010, 520),
            new Mark("K2", 691_030, 5_334_012, 520),
            new Mark("K3", 691_040, 5_334_030, 520));
    go("More", "Plan");
    for (Mark truth : kerb) {
      site.tripod().aim(truth, 1.3, false);
      Response drawn =
          page.waitForResponse(
              reply ->
                  reply.url().contains("/plan?") && reply.text().contains('"' + truth.name() + '"'),
              () ->
                  done(
                      "'op':'measure','point':'"
                          + truth.name()
                          + "','code':'kerb1','target_height':1.3"));
      List<JsonIn> lines = JsonIn.parse(drawn.body()).objects("lines");
      assertEquals(truth.name().equals("K1") ? 0 : 1, lines.size());
      for (JsonIn line : lines) {
        List<JsonIn> vertices = line.objects("vertices");
        assertEquals(kerb.indexOf(truth) + 1, vertices.size());
        assertEquals(truth.easting(), vertices.get(vertices.size() - 1).number("easting"), 0.01);
      }
    }
    assertThat(page.locator(".plan-legend")).containsText("kerb13");
    done("'op':'measure','point':'T1','code':'OKA','target_height':1.3");

    assertThat(page.locator(".notice.warn").visible()).containsText("OKA");
    photograph("plan");
  }

  @Test
  void leadsThePoleInFromEitherEnd() throws IOException {
    openSetUp();
    done(
        "'op':'control','kind':'design','point':'D1','easting':691000,'northing':5334030,'height':520");
    go("Stake");
    type("Design point", "D1", "Target height", "2");
    tap("Stake out");
    // The telescope is still on B, at a bearing of atan(3/4).
    sees("Turn left 36°5");
    site.tripod().aim(new Mark("pole", 691_000.5, 5_334_029, 520.2), 2, false);
    tap("Check pole");
    assertEquals(0.991, move("Forward"), 0.01);
    assertEquals(0.517, move("Left"), 0.01);
    assertEquals(0.2, move("Cut"), 0.01);
    assertThat(page.locator(".pointer")).hasCSS("rotate", Pattern.compile("^-2[78]\\."));
    photograph("stake");
    tap("Seen from the instrument");
    assertEquals(0.991, move("Back"), 0.01);
    assertEquals(0.517, move("Right"), 0.01);
    assertEquals(0.2, move("Cut"), 0.01);

    tap("Track");
    sees("Tracking, target height 2.000 m");
    field("Target height").fill("2,5");
    field("Target height").blur();
    sees("Tracking, target height 2.500 m");
    assertThat(page.locator(".moves")).containsText(Pattern.compile("Fill0\\.(29|30)"));
    site.tripod().aim(new Mark("pole", 691_000, 5_334_030, 520), 2.5, false);
    assertThat(page.locator(".guide")).hasAttribute("data-state", "there");
    type("Store as", "S1");
    tap("Store peg");
    JsonIn staked = office.await("point", any -> true).object("staked");
    assertEquals(0, staked.object("differences").number("height"), 0.01);
    assertThat(field("Design point")).hasValue("D2");
    photograph("staked");
  }

  @Test
  void aTapIsCarriedOutOnceOrNotAtAll() throws IOException {
    openSetUp();
    site.tripod().aim(P, 2, false);
    type("Point", "100", "Target height", "2");
    AtomicInteger tries = new AtomicInteger();
    page.route(
        "**/command",
        route -> {
          if (tries.incrementAndGet() == 1) {
            route.fetch();
            route.abort();
          } else {
            route.resume();
          }
        });
    tap("Measure");
    sees("Stored 100");
    assertEquals(2, tries.get());
    assertEquals(
        2, crew.firmware().status().seq(), "a setup and one point, though a reply was lost");

    page.unrouteAll();
    long tapped = System.nanoTime();
    page.route(
        "**/command",
        route -> {
          if (System.nanoTime() - tapped < 4e9) {
            route.abort();
          } else {
            route.resume();
          }
        });
    tap("Measure");
    sees("nothing was done");
    assertEquals(2, crew.firmware().status().seq(), "the telescope may have moved on since");
    assertThat(field("Point")).hasValue("101");
  }

  @Test
  void saysWhichLinkIsLost() throws IOException {
    openSetUp();
    sees("Online, all sent");
    type("Point", "1", "Target height", "2");
    crew.close();
    sees("The numbers are stale");
    assertThat(page.locator(".circles")).hasCSS("text-decoration-line", "line-through");
    photograph("lost");
    startDevice("EPSG:25832");
    assertThat(page.locator(".link-lost")).isHidden();

    broker.close();
    sees("Offline, all sent");
    site.tripod().aim(P, 2, false);
    tap("Measure");
    sees("Offline, 1 to send");
    sees("Setup from before a restart");
    photograph("offline");
  }

  @Test
  void readsAndShowsAnglesInEachUnitAndLengthsInTheJobs() throws IOException {
    URI address = startPanel("EPSG:25832");
    page = browser.desktop(address.resolve("#more/inverse"));
    type("From", "S", "To", "B");
    field("To").press("Enter");
    // atan(3/4)
    sees("36°52′11.6″");
    sees("50.0000 m");
    photograph("desktop");
    field("Angle unit").selectOption("gon");
    assertThat(page.locator("#hz")).containsText("gon");
    go("More", "Intersection");
    type("Point A", "S", "Bearing from A", "100", "Point B", "B", "Bearing from B", "200,0");
    tap("Compute");
    sees("691030.0000 m");
    sees("5334000.0000 m");
    field("Angle unit").selectOption("dms");
    assertThat(field("Bearing from A")).isEmpty();
    type("Point A", "S", "Bearing from A", "36.5212", "Point B", "P", "Bearing from B", "90");
    tap("Compute");
    sees("minutes and seconds apart");
    type("Bearing from A", "36°52'11,632\"");
    tap("Compute");
    sees("691007.5000 m");

    go("More", "New job");
    type("Name", "yard", "Grid", "EPSG:2263");
    tap("Create");
    sees("ts-01 · yard");
    go("Measure");
    assertThat(page.getByLabel("Target height us-ft")).isEmpty();
    go("More", "Open a job");
    tap("Open bridge");
    sees("ts-01 · bridge");
  }

  @Test
  void guidesSetsOfAnglesAndAdjusts() throws IOException {
    openSetUp();
    go("More");
    photograph("more");
    go("Sets of angles");
    type("Targets", "B, P", "Target height of B", "1,3", "Target height of P", "1,3", "Sets", "1");
    tap("Start sets");
    List<Mark> order = List.of(B, P, P, B);
    for (int i = 0; i < order.size(); i++) {
      sees("face " + (1 + i / 2) + ": aim at " + order.get(i).name());
      site.tripod().aim(order.get(i), 1.3, i >= 2);
      tap("Take pointing");
    }
    assertEquals(2, office.await("sets", any -> true).objects("means").size());
    sees("Means");
    photograph("sets");
    site.tripod().aim(C, 2, false);
    done("'op':'measure','point':'N1','target_height':2");
    go("More", "Adjustment");
    tap("Adjust");
    assertThat(
            page.getByRole(AriaRole.GROUP)
                .filter(new Locator.FilterOptions().setHasText("ellipse")))
        .containsText("N1");
    assertThat(page.locator("tr:has-text('slope distance') > :nth-child(5)").first())
        .containsText(" m");
    photograph("adjust");
  }

  @Test
  void everyFormMakesACommandThatTheDeviceCanRead() throws IOException {
    page = browser.phone(startPanel("EPSG:25832"));
    Object made =
        page.evaluate(
            """
            async () => {
              const { PROGRAMS } = await import("./programs.js");
              const { Form } = await import("./form.js");
              const sample = { points: "S, B, P", height: "0,5", length: "1", number: "1", angle: "1" };
              const commands = [];
              for (const { fields = [], sends = [], bare = [] } of Object.values(PROGRAMS).flat()) {
                const choices = fields.filter((field) => field.kind === "choice");
                const variants = choices.flatMap(({ name, options }) =>
                  Object.keys(options).map((value) => ({ [name]: value })));
                for (const variant of [{}, ...variants]) {
                  const form = new Form(fields);
                  for (const [i, { name, kind }] of fields.entries()) {
                    if (kind !== "choice") form.fill({ [name]: sample[kind] ?? `N${i}` });
                  }
                  form.fill({ targets: "T", ...variant });
                  commands.push(...sends.map(([, op, more]) => ({ op, ...form.read(), ...more })));
                }
                commands.push(...bare.map(([, op, more]) => ({ op, ...more })));
              }
              return commands.map((command) => JSON.stringify({ id: "x", ...command })).join("\\n");
            }""");
    List<String> commands = made.toString().lines().toList();
    assertTrue(commands.size() > 50, made::toString);
    assertEquals(
        List.of(),
        commands.stream()
            .map(
                json ->
                    Request.parse(json.getBytes(UTF_8)) instanceof Request.Invalid bad
                        ? json + bad.error()
                        : "")
            .filter(error -> !error.isEmpty())
            .toList());
  }

  @Test
  void guidesTheCommissioningOfAHead() throws IOException {
    scenario = "[instrument.head]\nhorizontal_backwards = true\nalong_zero_arcsec = 4000";
    page = browser.phone(startPanel("EPSG:25832"));
    sees("The head is not commissioned");
    go("More", "Sensor head");
    tap("Commission");
    site.tripod().setUp(S, 1.6);
    List<Runnable> moves =
        List.of(
            () -> site.tripod().aim(B, 1.3, false),
            () -> site.tripod().turnBy(1.5, 0),
            () -> site.tripod().aim(B, 1.3, true),
            () -> site.tripod().aim(B, 30, false),
            () -> site.tripod().tip(0.003, 0),
            () -> site.tripod().tip(0.003, Math.PI / 2),
            () -> site.tripod().aim(B, 1.3, false),
            () -> site.tripod().turnBy(1.5, 0));
    for (int step = 0; step < moves.size(); step++) {
      sees("step " + (step + 1) + " of 8");
      moves.get(step).run();
      tap("Take reading");
    }
    sees("Reversed");
    tap("Store and use");
    sees("The head is not calibrated");
    tap("Calibrate the head");
    sees("The pegs from midway: 16 sights to A, B");
  }
}
