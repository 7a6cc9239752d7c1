package org.alidade.simulator.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alidade.office.page.OfficePage;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.json.JsonIn;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Browser;
import org.alidade.testkit.Mosquitto;
import org.alidade.testkit.Outside;
import org.alidade.web.Access;
import org.junit.jupiter.api.Test;

/** The office's page in Chromium, with a simulated device at the other end of a broker. */
class OfficePageTest extends OfficePageSession {
  private static final Map<String, String> FORMATS =
      Map.of(
          "CSV",
          "csv",
          "DXF",
          "dxf",
          "LandXML",
          "landxml",
          "GeoJSON",
          "geojson",
          "GSI-16",
          "gsi",
          "GNU Gama",
          "gama");

  @Test
  void followsASurveyThroughACorrectionAndAWithdrawal() throws IOException {
    page = browser.desktop(served.address());
    shows("#devices", "No device has been heard yet");
    Browser.screenshot(page, "office-empty");
    start("geocom", "");
    setUp();
    for (int i = 0; i < 8; i++) {
      measure("K" + i, "KERB", 8 * i - 30, 18 + i * i / 5.0);
    }
    measure(MARKUP, "=1+1", 20, -10);
    shows("#devices", "Complete to record 10");
    String lines =
        "fetch('/api/lines?job=1').then(r => r.json()).then(j => j.lines.map(l => l.code + l.vertices.length).join())";
    assertEquals("KERB8", page.evaluate(lines));
    assertThat(page.locator("#rows tr").first()).containsText(MARKUP + "=1+1");
    done("'op':'track','target_height':2");
    shows("#detail", "Latest to arrive");
    button(MARKUP).press("Enter");
    assertThat(page.locator("#detail")).not().containsText("Latest to arrive");
    shows("#detail h2", MARKUP);
    JsonIn raw = office.messages("point").get(8).object("raw");
    assertEquals(raw.number("hz_deg") / 0.9, number("#detail tr:has-text('Hz') td", 0), 1e-4);
    assertEquals(Math.hypot(20, 10), number("#detail tr:has-text('Slope') td", 1), 0.05);
    assertEquals(520, number("#detail tr:has-text('Height') td", 0), 0.01);

    done("'op':'correct','seq':10,'target_height':1.5");
    shows("#detail li:nth-child(2)", "Corrected");
    assertEquals(520.5, number("#detail tr:has-text('Height') td", 0), 0.01);
    assertEquals(520.5, number("#rows td", 4), 0.01);
    Browser.screenshot(page, "office");
    done("'op':'withdraw','seq':10,'reason':'wrong peg'");
    shows("#detail", "has been withdrawn");
    shows("#detail li:nth-child(3)", "wrong peg");
    assertThat(page.locator("#rows tr")).hasCount(8);
    assertThat(page.locator("img")).hasCount(0);

    page.getByRole(AriaRole.SEARCHBOX).fill("k3");
    assertThat(page.locator("#rows button")).hasText(new String[] {"K3"});
    page.getByRole(AriaRole.SEARCHBOX).fill(".*");
    shows("#no-rows", "No point's name");
  }

  @Test
  void catchesUpOnAPhoneAfterTheBrokerAndThenTheOfficeWereAway() throws IOException {
    start("geocom", "");
    setUp();
    measure("1", "WALL", 10, 20);
    page = browser.phone(served.address());
    shows("#devices", "Complete to record 2");

    broker.close();
    shows("#broker", "No broker");
    shows("#devices", "Offline");
    Browser.screenshot(page, "office-phone-offline");
    site.tripod().aim(P, 2, false);
    assertTrue(
        crew.firmware().execute(new Command.Measure("2", "WALL", 2)).fields().bool("ok", false));
    broker = new Mosquitto(folder, broker.port());
    shows("#devices", "Complete to record 3");
    assertThat(page.locator("#rows button")).hasText(new String[] {"2", "1"});

    served.close();
    shows(".link-lost", "No connection to the office");
    assertTrue(
        collecting
            .send("ts-01", out -> out.text("op", "withdraw").text("point", "1"))
            .join()
            .fields()
            .bool("ok", false));
    served = OfficePage.start(collecting, Access.loopback(served.address().getPort()));
    assertThat(page.locator("#rows button")).hasText(new String[] {"2"});
    Browser.screenshot(page, "office-phone");
    for (String name : List.of("Download", "Send points", "Points")) {
      tab(name);
      assertEquals(390, page.evaluate("document.documentElement.scrollWidth"), name);
    }
    page.locator("#rows button").tap();
    assertThat(page.locator("#detail h2")).isInViewport();
    Browser.screenshot(page, "office-phone-point");
  }

  @Test
  void downloadsWhatTheDeviceExportsAndAsksForAShift() throws IOException {
    Device.write(
        folder.resolve("control.csv"),
        "point,easting,northing,height\nS,4469000,5334000,520\nB,4469030,5334040,521");
    startDevice("EPSG:31468");
    setUp(new Mark("S", 4_469_000, 5_334_000, 520), new Mark("B", 4_469_030, 5_334_040, 521));
    for (int i = 0; i < 3; i++) {
      site.tripod().aim(new Mark("P", 4_469_020 + 5 * i, 5_333_990, 519), 2, false);
      done("'op':'measure','point':'P" + i + "','code':'=1+1','target_height':2");
    }
    done("'op':'correct','point':'P0','target_height':1.9");
    page = browser.desktop(served.address());
    shows("#devices", "Complete to record 5");
    tab("Download");
    button("GeoJSON").click();
    shows("#download-result .bad", "EPSG:1777");
    Browser.screenshot(page, "office-download");
    page.getByLabel("Datum shift").fill(folder.resolve("control.csv").toString());
    button("GeoJSON").click();
    shows("#download-result .bad", "file is named when the office starts");
    page.getByLabel("Datum shift").fill("EPSG:1777");
    for (var format : FORMATS.entrySet()) {
      Path saved = page.waitForDownload(() -> button(format.getKey()).click()).path();
      Path data = folder.resolve("data");
      List<String> exported =
          format.getValue().equals("geojson")
              ? Run.lines(
                  "export",
                  data,
                  "--format",
                  "geojson",
                  "--shift",
                  "EPSG:1777",
                  "--codes",
                  "standard")
              : List.of("dxf", "landxml").contains(format.getValue())
                  ? Run.lines("export", data, "--format", format.getValue(), "--codes", "standard")
                  : Run.lines("export", data, "--format", format.getValue());
      assertEquals(undated(exported), undated(Files.readAllLines(saved)), format.getKey());
    }
  }

  @Test
  void tellsOfAForkAndAFlaggedPointWithADownload() throws IOException {
    startDevice("EPSG:25832");
    setUp();
    measure("101", "KERB", 10, 5);
    crew.close();
    Path data = folder.resolve("data");
    IdentityDaysTest.copy(data, folder.resolve("copy"));
    startDevice("EPSG:25832");
    setUp();
    measure("102", "KERB", 15, 5);
    page = browser.desktop(served.address());
    shows("#devices", "Complete to record " + crew.firmware().status().seq());
    crew.close();
    IdentityDaysTest.copy(folder.resolve("copy"), data);
    startDevice("EPSG:25832");
    measure("103", "KERB", 20, 8);
    shows("#devices", "two histories");
    tab("Download");
    page.waitForDownload(() -> button("CSV").click());
    shows("#download-result", "two histories");
    shows("#download-result", "Points flagged setup_resumed");
    Browser.screenshot(page, "office-fork");
  }

  @Test
  void sendsPointsToADeviceThatHasMeasuredNothingYet() throws IOException {
    start("geocom", "");
    page = browser.desktop(served.address());
    shows("#devices", "Online");
    tab("Send points");
    check("point,easting,northing\nC1,691010,oops");
    shows("#send-result .bad", "Table:2");
    check(
        "Pillars\nName;Hochwert;Rechtswert;Höhe\nC1;5334020,25;691010,5;520,125\n"
            + MARKUP
            + ";5334030;691020;");
    shows("#send-result tbody", "C1691010.50005334020.2500520.1250" + MARKUP);
    assertEquals(List.of(), office.texts("control"), "nothing is sent unconfirmed");
    Browser.screenshot(page, "office-send");
    button("Send 2 control points to ts-01").click();
    shows("#send-result", "ts-01 has stored 2 control points");
    JsonIn stored = done("'op':'points','match':'C1'").objects("control").get(0);
    assertEquals(691_010.5, stored.number("easting"));
    assertEquals(5_334_020.25, stored.number("northing"));

    check("point,easting,northing\nC1,691011,5334020");
    button("Send 1 control point").click();
    shows("#send-result .bad", "C1 with other coordinates");
    page.getByLabel("Replace points").check();
    button("Check").click();
    button("Send 1 control point").click();
    shows("#send-result", "ts-01 has stored 1 control point");

    String piles =
        IntStream.range(0, 4_500)
            .mapToObj(i -> "Pfähl%d\t%d\t%d\n".formatted(i, 5_334_000 + i / 90, 691_000 + i % 90))
            .collect(Collectors.joining("", "point\tnorthing\teasting\n", ""));
    page.locator("#kind").selectOption("design");
    page.getByLabel("or choose a file")
        .setInputFiles(new FilePayload("piles.txt", "text/plain", piles.getBytes(UTF_16)));
    button("Check").click();
    button("Send 4500 design points").click();
    shows("#send-result", "ts-01 has stored 4500 design points");
    assertEquals(
        691_089,
        done("'op':'points','match':'Pfähl4499'").objects("design").get(0).number("easting"));
    shows(".plan-legend", "4500");
  }

  @Test
  void plotsADayOfMonitoringWithItsAlarm() throws IOException {
    String profile =
        Files.readString(Outside.root().resolve("device-config/profiles/monitoring.toml"));
    Path config =
        Device.write(folder.resolve("wall.toml"), profile.replace(":1883", ":" + broker.port()));
    page = browser.desktop(served.address());
    tab("Monitoring");
    shows("#no-prisms", "Nothing is monitored");
    Path day = Outside.root().resolve("simulator/scenarios/monitoring.toml");
    Run.rows("simulate", "--config", config, "--scenario", day, "--rate", 1000, "--seed", 1);
    // The goodbye may overtake records, and a busy machine may skip a cycle.
    long last = office.await("status", status -> status.bool("goodbye", false)).integer("seq");
    office.awaitRecords(last);
    List<JsonIn> moving =
        office.messages("displacement").stream()
            .filter(one -> one.text("point").equals("T1"))
            .toList();
    shows("#alarm-count", "1 alarm");
    shows("#plots", "T1, target, cycle " + moving.get(moving.size() - 1).integer("cycle") + ":");
    assertEquals(3, number("#prisms small", 0), 1.5, "T1 has moved by 3 mm");
    assertEquals(
        moving.stream().filter(one -> one.bool("alarm", false)).count(), strokes(".alarms"));
    Browser.screenshot(page, "office-monitoring");
    Path results = page.waitForDownload(() -> page.getByText("Download all prisms").click()).path();
    List<String[]> rows =
        Files.readAllLines(results).stream()
            .map(row -> row.split(",", -1))
            .filter(row -> row[2].equals("T1"))
            .toList();
    assertEquals(moving.size(), rows.size());
    assertEquals(0.003, Double.parseDouble(rows.get(rows.size() - 1)[15]), 0.0015);
    String report =
        page.request().get(served.address().resolve("/api/report?job=1").toString()).text();
    assertTrue(report.contains("1 with an alarm in some cycle (T1)"), report);
    button("T3").click();
    shows("#plots", "T3, target");
    assertEquals(0, strokes(".alarms"));
    assertEquals(1, strokes("path.warn"), "it was missing once");
    assertEquals(2, strokes(".easting.line"), "and its line breaks there");
  }

  private void check(String table) {
    page.getByLabel("Paste a table").fill(table);
    button("Check").click();
  }

  private Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name)).last();
  }

  private long strokes(String path) {
    return page.locator("#plots " + path).getAttribute("d").chars().filter(c -> c == 'M').count();
  }

  private static List<String> undated(List<String> lines) {
    return lines.stream().map(line -> line.replaceAll("(date|time)=\"[^\"]*\"", "")).toList();
  }
}
