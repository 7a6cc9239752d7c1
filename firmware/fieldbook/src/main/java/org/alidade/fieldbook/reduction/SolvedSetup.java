package org.alidade.fieldbook.reduction;

import java.util.List;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Setup;

/**
 * A solved setup.
 *
 * @param line where it begins in the field book
 * @param backsights what it was solved from, in face one; none if its orientation was given
 */
public record SolvedSetup(int line, Frame frame, Setup setup, List<Backsight> backsights) {
  /** Keeps its own copy of the list. */
  public SolvedSetup {
    backsights = List.copyOf(backsights);
  }
}
