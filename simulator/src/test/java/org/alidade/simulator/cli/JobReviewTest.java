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
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Await;
import org.alidade.testkit.Browser;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The report from a device, its panel and the office, and the office's views of the same tables.
 */
class JobReviewTest extends OfficePageSession {
  @BeforeEach
  void openPage() {
    page = browser.desktop(served.address());
  }

  @Test
  void reportsADayWithMistakesAndMendsItFromTheOffice() throws IOException {
    moreTables = "\n[panel]\nport = " + Loopback.freePort();
    start("geocom", "");
    setUp();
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
    confirm("withdrawal", "Withdraw it", "withdraws 1");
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
    for (URI none :
        List.of(
            URI.create(page.url()).resolve("/report?job=none&crs=local"),
            served.address().resolve("/api/report?job=99"))) {
      var refusal = page.request().get(none.toString());
      assertFalse(refusal.ok());
      assertTrue(refusal.text().matches("(?is)[^{]*job[^}]*"), refusal.text());
    }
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
    openPage();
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

  @Test
  void correctsAPointAndSetsInFeetAndPassesNothingUntested() throws IOException {
    start("geocom", "");
    done("'op':'create_job','job':'<b>yard','crs':'local','unit':'ft'");
    site.tripod().setUp(S, 1.6);
    site.tripod().aim(B, 1.3, false);
    done(
        "'op':'setup','station':'Y','easting':1000,'northing':5000,'height':100,'instrument_height':5.25,'bearing_deg':0");
    measure("Y2", "NAIL", 10, 20);
    view("Flagged", "1 with no flag");
    assertTrue(report().contains("Nothing in this job has been tested"));

    tab("Points");
    button("Y2").click();
    page.locator("#detail .mend").click();
    page.getByLabel("Target height (ft)").fill("6.5");
    confirm("correction", "Correct it", "-4.5000");
    view("Corrections", "target height from 2.000 ft to 6.500 ft");

    done(
        "'op':'sets_start','sets':1,'targets':[{'point':'B','target_height':4},{'point':'P','target_height':4}]");
    for (int i = 0; i < 4; i++) {
      Mark target = i % 3 == 0 ? B : P;
      site.tripod().aim(target, 1.3, i > 1);
      done("'op':'sets_sight','point':'" + target.name() + "'");
    }
    view("Sets", "1 set at Y");
    // From 1.6 m over S to 1.3 m over B.
    assertEquals(Math.hypot(50, 0.7) / 0.3048, number("#section td.number", 5), 0.03);
    page.locator("#section .mend").click();
    page.locator("dialog select").selectOption("P");
    page.getByLabel("Target height (ft)").fill("4.25");
    confirm("correction", "Correct it", "Nothing has been changed yet");
    shows("#section tbody tr:has-text('P')", "4.2500");
    view("Corrections", "target height of P from 4.000 ft to 4.250 ft");
    done("'op':'undo'");
    view("Sets", "1 set at Y");
    assertThat(page.locator("#section")).not().containsText("4.2500");
    print(page.waitForPopup(() -> button("Report").click()), "feet");
  }

  @Test
  void passesNoTrialAndForgetsAnAdjustmentThatWasRepeatedAndWithdrawn() throws IOException {
    start("geocom", "");
    setUp();
    measure("N", "PEG", 25, -15);
    done("'op':'setup','station':'P','instrument_height':1.5,'backsight':'B','target_height':1.3");
    measure("N", "PEG", 25, -15);
    done("'op':'adjust'");
    view("Adjustments", "Passed, not applied");
    assertThat(page.locator("#section .good")).hasCount(0);
    done("'op':'adjust','apply':true");
    shows("#section", "1 passed");
    done("'op':'correct','point':'N','target_height':2.001");
    shows("#devices", "Complete to record " + crew.firmware().status().seq());
    page.locator("#section .mend").click();
    confirm("withdrawal", "Withdraw it", "Nothing has been changed yet");
    assertThat(page.locator("#section")).not().containsText("It is applied");
    assertFalse(report().contains("<td>Adjusted"));
    done("'op':'undo'");
    shows("#section", "It is applied");
    assertTrue(report().contains("<td>Adjusted"));
    view("Corrections", "Withdrawn");
    print(page.waitForPopup(() -> button("Report").click()), "mended");
  }

  @Test
  void doubtsAPegWhoseDesignHasMoved() throws IOException {
    start("geocom", "");
    setUp();
    String design =
        "'op':'control','kind':'design','replace':true,'point':'D','northing':5334010,'height':520,'easting':";
    done(design + 691_010);
    done("'op':'stake','point':'D','target_height':2,'turn':false");
    site.tripod().aim(new Mark("peg", 691_010, 5_334_010, 520), 2, false);
    done("'op':'stake_store','point':'PEG','target_height':2");
    view("Stake-out", "1 within tolerance");
    done(design + 691_011);
    shows("#section", "Its design has changed since");
    assertTrue(report().contains("need a second look"));
    done("'op':'undo'");
    shows("#section", "1 within tolerance");
  }

  @Test
  void listsRefusedPointsAcrossARestartUntilTheyAreDiscarded() throws IOException {
    startDevice("EPSG:25832");
    done("'op':'control','point':'C1','easting':691010,'northing':5334020,'height':520");
    shows("#devices", "Online");
    crew.close();
    shows("#devices", "Offline");
    tab("Send points");
    page.getByLabel("Paste a table").fill("Point;Easting;Northing;Height\nC1;691011;5334020;520");
    button("Check").click();
    button("Send 1 control point to ts-01").click();
    shows("#waiting", "Waiting for ts-01");
    startDevice("EPSG:25832");
    shows("#waiting", "ts-01 refused 1 control point");
    assertThat(page.locator("#send-result")).not().containsText("keeps");
    Browser.screenshot(page, "review-refused");
    crew.close();
    stopOffice();
    startOffice();
    openPage();
    tab("Send points");
    shows("#waiting", "ts-01 refused 1 control point");
    button("Discard").click();
    assertThat(page.locator("#waiting")).isEmpty();
    assertEquals(0, folder.resolve("office.gpkg.waiting").toFile().list().length);
  }

  @Test
  void reportsTheStoresOfTheFirstRelease() throws IOException {
    String yard = released("day", "yard");
    assertTrue(yard.contains("Nothing in this job has been tested"), yard);
    // As that release exported it, in feet.
    assertTrue(
        yard.replaceAll("(<[^>]*>)+", ",").contains("Y2,NAIL,1010.5036,5040.6852,103.2961"), yard);
    assertTrue(released("adjusted", "network").contains("have not followed"));
    assertTrue(released("monitoring", "wall").contains("9 stable when last measured"));
  }

  private String released(String device, String job) throws IOException {
    Path copy = Files.createDirectory(folder.resolve(job));
    Files.copy(
        Outside.root()
            .resolve("simulator/src/test/resources/release-0.1.0/" + device + "/data/jobs.sqlite"),
        copy.resolve("jobs.sqlite"));
    return String.join("\n", Run.lines("report", copy, "--job", job));
  }

  private String report() {
    shows("#devices", "Complete to record " + crew.firmware().status().seq());
    String job = page.locator("#review-job").inputValue();
    return String.join("\n", fetch(served.address().resolve("/api/report?job=" + job)));
  }

  private void confirm(String what, String action, String preview) {
    button("Preview the " + what).click();
    shows("dialog", preview);
    button(action).click();
    shows("dialog", "has stored the change");
    button("Close").click();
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
    String cutOff =
        "[...document.querySelectorAll('text')].filter(t => t.getBBox().x + t.getBBox().width > 180 || t.getBBox().y < 0).map(t => t.textContent)";
    assertEquals(List.of(), paper.evaluate(cutOff));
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

  private Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }
}
