package org.alidade.simulator.crew;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.alidade.config.toml.ConfigTable;
import org.alidade.simulator.site.SimulatedSite;

/** The one list of the programs that a scenario can name. */
public final class Routines {
  private Routines() {}

  /** The routine that the site's scenario names, if any. */
  public static Optional<Routine> of(SimulatedSite site) {
    Map<String, BiFunction<ConfigTable, SimulatedSite, Routine>> readers = readers();
    return site.program(
        table -> {
          Optional<String> name =
              table.require("name", "\"sets\"").choice("name", readers.keySet());
          if (name.isEmpty()) {
            table.skipRest();
          }
          return name.map(readers::get).map(reader -> reader.apply(table, site));
        });
  }

  /** Each reads its own keys of {@code [program]}, and notes its problems there. */
  private static Map<String, BiFunction<ConfigTable, SimulatedSite, Routine>> readers() {
    Map<String, BiFunction<ConfigTable, SimulatedSite, Routine>> readers = new TreeMap<>();
    readers.put("head", HeadRoutine::new);
    readers.put("mending", (table, site) -> new CorrectionRoutine(site));
    readers.put("monitoring", MonitoringRoutine::new);
    readers.put("sets", SetsRoutine::read);
    readers.put("stake", StakeRoutine::new);
    readers.put("cogo", (table, site) -> new CogoRoutine(site));
    readers.put("setups", SetupRoutine::new);
    readers.put("traverse", TraverseRoutine::new);
    readers.put("network", NetworkRoutine::new);
    return readers;
  }
}
