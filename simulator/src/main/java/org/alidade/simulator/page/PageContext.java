package org.alidade.simulator.page;

import java.net.URI;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.alidade.config.Settings;
import org.alidade.simulator.live.Receipts;
import org.alidade.simulator.site.Scenario;

/**
 * What differs between the page of the demo and that of a configured device.
 *
 * @param farEnd who {@code receipts} speaks for, such as "Office"
 * @param screens the other pages that it links to
 * @param forScenario the device that is to work a loaded scenario
 * @param forBook the device that is to replay a loaded field book
 */
public record PageContext(
    String farEnd,
    Receipts receipts,
    Supplier<List<Screen>> screens,
    Function<Scenario, Settings> forScenario,
    Supplier<Settings> forBook) {
  /** Another page. */
  public record Screen(String name, URI address) {}
}
