package org.alidade.fieldbook.export;

import java.util.List;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Setup;

/**
 * The setup that the following points were measured from.
 *
 * @param backsights what it was solved from
 * @param backsightsFollow whether they come again, as points and directions
 */
public record ExportSetup(
    Frame frame, Setup setup, List<Backsight> backsights, boolean backsightsFollow) {
  /** Keeps its own copy of the list. */
  public ExportSetup {
    backsights = List.copyOf(backsights);
  }
}
