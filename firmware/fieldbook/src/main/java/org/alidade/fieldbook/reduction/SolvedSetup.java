package org.alidade.fieldbook.reduction;

import java.util.List;
import java.util.Set;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Setup;

/**
 * A solved setup.
 *
 * @param line where it begins in the field book
 * @param backsights what it was solved from, in face one; none if its orientation was given
 * @param flags the reasons to doubt it
 * @param localFrame the name of its own frame if nothing links it to the job, else empty
 */
public record SolvedSetup(
    int line,
    Frame frame,
    Setup setup,
    List<Backsight> backsights,
    Set<ShotFlag> flags,
    String localFrame) {
  /** Keeps its own copies. */
  public SolvedSetup {
    backsights = List.copyOf(backsights);
    flags = Set.copyOf(flags);
  }

  SolvedSetup with(Set<ShotFlag> doubts, String ownFrame) {
    return new SolvedSetup(line, frame, setup, backsights, doubts, ownFrame);
  }
}
