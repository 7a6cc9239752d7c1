package org.alidade.simulator.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.alidade.office.Office;
import org.alidade.office.page.OfficePage;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Await;
import org.alidade.testkit.Browser;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Outside;
import org.alidade.web.Access;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The report from a device, its panel and the office, and the office's views of the same tables.
 */
class JobReviewTest extends SerialSession {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  private static Browser browser;
  private Office collecting;
  private OfficePage served;
  private Page page;

  @BeforeAll
  static void startBrowser() {
    browser = Browser.start();
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void startOffice() {
    collecting =
        Office.start(URI.create("tcp://127.0.0.1:" + broker.port()), folder.resolve("office.gpkg"));
    served = OfficePage.start(collecting, Access.loopback(0));
    page = browser.desktop(served.address());
  }

  @AfterEach
  void stopOffice() {
    page.context().close();
    served.close();
    collecting.close();
    assertEquals(List.of(), browser.takeProblems());
  }

  @Test
  void reportsADayWithMistakesAndMendsItFromTheOffice() throws IOException {
    moreTables = "\n[panel]\nport = " + Loopback.freePort();
    start("geocom", "");
    setUpOnS();
    done("'op':'check_backsight'");
    site.tripod().aim(new Mark("K", 691_020, 5_333_990, 520), 2, false);
    done("'op':'measure','point':'" + MARKUP + "','code':'KERB','target_height':2");
    done(
        "'op':'control','kind':'design','point':'D1','easting':691010,'northing':5334010,'height':520");
    done("'op':'stake','point':'D1','target_height':2,'turn':false");
    site.tripod().aim(new Mark("peg", 691_010.2, 5_334_010, 520.5), 2, false);
    done("'op':'stake_store','point':'PEG1','code':'KERB','target_height':2");
    shows("#devices", "Complete to record 5");

    view("Checks", "1 passed");
    view("Stake-out", "1 out of tolerance (PEG1)");
    assertEquals(200, Double.parseDouble(page.locator("#section td.number").nth(3).innerText()), 8);
    assertEquals(
        0.5,
        Double.parseDouble(
            page.locator("#section td.number").nth(5).innerText().replace("Cut ", "")),
        0.008);
    assertTrue(Double.parseDouble(page.locator("#section td.number").nth(4).innerText()) < 200);
    view("Flagged", "The peg is too far from its design");
    view("Setups", "1 within tolerance");
    page.locator("#section .mend").click();
    page.getByLabel("Instrument height").fill("1,7");
    button("Preview the correction").click();
    shows("dialog tbody", "+0.1000");
    assertEquals(5, crew.firmware().status().seq(), "a preview stores nothing");
    Browser.screenshot(page, "review-preview");
    button("Correct it").click();
    shows("dialog", "has stored the change");
    button("Close").click();
    shows("#section", "Instrument height 1.7000");
    view("Checks", "Check on");
    page.locator("#section .mend").click();
    page.getByLabel("Reason").fill("wrong prism");
    button("Preview the withdrawal").click();
    button("Withdraw it").click();
    shows("dialog", "has stored the change");
    button("Close").click();
    shows("#section", "No checks were made");
    view("Corrections", "instrument height from 1.600 m to 1.700 m");
    shows("#section", "Withdrawn: wrong prism");
    shows("#section", "2 made");

    shows("#devices", "Complete to record " + crew.firmware().status().seq());
    List<String> report = Run.lines("report", folder.resolve("data"), "--gon");
    assertEquals(report, fetch(served.address().resolve("/api/report?job=1&angles=gon")));
    Page paper = page.waitForPopup(() -> button("Report").click());
    assertThat(paper.locator(".overall"))
        .hasText("This job has results that are out of tolerance.");
    assertThat(paper.locator("table").last()).containsText(MARKUP);
    assertThat(paper.locator("path.line")).hasCount(1);
    print(paper, "day");

    page.context().close();
    page = browser.phone(crew.firmware().panelAddress().orElseThrow().resolve("#more/report"));
    Page fromPanel = page.waitForPopup(() -> page.locator(".jobs a").click());
    assertThat(fromPanel.locator("table").first()).containsText("1 out of tolerance (PEG1)");
    Browser.screenshot(page, "panel-report");
  }

  @Test
  void showsSetsATraverseAndAnAdjustment() throws IOException {
    simulate("sets-of-angles");
    view("Sets", "3 sets at");
    simulate("traverse-closed");
    view("Traverses", "1 closed within tolerance");
    simulate("network");
    view("Adjustments", "degrees of freedom");
    shows("#section", "It is applied to the job");
  }

  @Test
  void keepsPointsWithTheirCodesUntilTheDeviceIsBack() throws IOException {
    startDevice("EPSG:25832");
    shows("#devices", "Online");
    crew.close();
    shows("#devices", "Offline");
    tab("Send points");
    page.getByLabel("Paste a table")
        .fill("Point;Easting;Northing;Height;Description\nC1;691010;5334020;520;IRON PIN");
    button("Check").click();
    button("Send 1 control point to ts-01").click();
    shows("#waiting", "Waiting for ts-01: 1 control point");
    Browser.screenshot(page, "review-waiting");
    stopOffice();
    startOffice();
    tab("Send points");
    shows("#waiting", "Waiting for ts-01");
    startDevice("EPSG:25832");
    assertThat(page.locator("#waiting")).isEmpty();
    assertEquals(
        "IRON PIN", done("'op':'points','match':'C1'").objects("control").get(0).text("code"));

    Await.until("the office has the job", () -> !collecting.reader().jobs().isEmpty());
    for (String format : List.of("csv", "dxf", "xml")) {
      var refusal =
          page.request()
              .get(served.address().resolve("/api/export?job=1&format=" + format).toString());
      assertEquals(400, refusal.status());
      assertTrue(refusal.text().contains("No point has a position"), refusal.text());
    }
  }

  private void setUpOnS() {
    site.tripod().setUp(S, 1.6);
    site.tripod().aim(B, 1.3, false);
    done(SETUP);
  }

  private void simulate(String scenario) throws IOException {
    Path own = Files.createDirectory(folder.resolve(scenario));
    Path config =
        Instruments.config(own.resolve("device.toml"), broker.port(), "geocom", "/dev/ttyUSB0", "");
    Path file = Outside.root().resolve("simulator/scenarios/" + scenario + ".toml");
    Run.rows("simulate", "--config", config, "--scenario", file, "--rate", 1e6, "--seed", 1);
    Path report = own.resolve("report.html");
    Run.lines("report", own.resolve("data"), "-o", report);
    Page paper = page.context().newPage();
    paper.navigate(report.toUri().toString());
    print(paper, scenario);
  }

  private static void print(Page paper, String name) {
    String text = paper.locator("body").innerText();
    assertFalse(Pattern.compile("[a-z]_[a-z]|NaN|null").matcher(text).find(), text);
    paper.pdf(
        new Page.PdfOptions()
            .setPreferCSSPageSize(true)
            .setPath(Path.of("target", "screenshots", "report-" + name + ".pdf")));
    paper.close();
  }

  private List<String> fetch(URI address) {
    return page.request().get(address.toString()).text().lines().toList();
  }

  private void view(String section, String text) {
    tab("Review");
    button(section).click();
    shows("#section", text);
    Browser.screenshot(page, "review-" + section.toLowerCase(Locale.ROOT));
  }

  private void tab(String name) {
    page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(name)).click();
  }

  private Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private void shows(String selector, String text) {
    assertThat(page.locator(selector)).containsText(text);
  }
}
