package org.alidade.fieldbook.reduction;

import java.util.List;
import java.util.Set;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.station.Mark;

/**
 * A row of coordinates, in metres.
 *
 * @param station where it was measured from, or empty
 * @param frame the name of its own frame, or empty if it is in the job's
 */
public record ListedPoint(
    Mark mark, String code, String station, MarkSource source, Set<ShotFlag> flags, String frame) {
  /** Keeps its own copy of the flags. */
  public ListedPoint {
    flags = Set.copyOf(flags);
  }

  /** The flags as words, always in the same order. */
  public List<String> flagTexts() {
    return flags.stream().sorted().map(ShotFlag::text).toList();
  }
}
