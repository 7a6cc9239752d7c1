package org.alidade.survey.setup;

import java.util.List;
import org.alidade.survey.station.Setup;

/** A setup and how well it fits: one misclosure for each backsight, in their order. */
public record OrientedSetup(Setup setup, List<Misclosure> misclosures) {
  /** Keeps its own copy of the list. */
  public OrientedSetup {
    misclosures = List.copyOf(misclosures);
  }
}
