package org.alidade.simulator.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import org.alidade.office.Office;
import org.alidade.office.page.OfficePage;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Browser;
import org.alidade.web.Access;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** The same, with an office that collects and a browser for its page. */
abstract class OfficePageSession extends SerialSession {
  static final String MARKUP = "<img src=x onerror=alert(1)>";

  static Browser browser;

  Office collecting;
  OfficePage served;
  Page page;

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
  }

  @AfterEach
  void stopOffice() {
    if (page != null) {
      page.context().close();
    }
    served.close();
    collecting.close();
    assertEquals(List.of(), browser.takeProblems());
  }

  void setUp() {
    setUp(S, B);
  }

  void setUp(Mark station, Mark backsight) {
    site.tripod().setUp(station, 1.6);
    site.tripod().aim(backsight, 1.3, false);
    done(SETUP);
  }

  void measure(String name, String code, double east, double north) {
    site.tripod().aim(new Mark(name, S.easting() + east, S.northing() + north, 520), 2, false);
    done("'op':'measure','point':'%s','code':'%s','target_height':2".formatted(name, code));
  }

  void tab(String name) {
    page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(Pattern.compile("^" + name)))
        .click();
  }

  void shows(String selector, String text) {
    assertThat(page.locator(selector)).containsText(text);
  }

  double number(String selector, int index) {
    return Double.parseDouble(
        page.locator(selector).nth(index).innerText().replaceFirst(" .*", ""));
  }
}
