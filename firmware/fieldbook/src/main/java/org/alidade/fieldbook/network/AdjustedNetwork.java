package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.List;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.Role;

/** A problem as it was finally adjusted, and its result. */
public record AdjustedNetwork(StatedNetwork problem, Adjustment adjustment) {
  /** What the user must know: of the file, of the datum, and of the result. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(problem.notes());
    int defect = adjustment.statistics().defect();
    if (defect > 0) {
      boolean anyFixed =
          adjustment.points().stream()
              .anyMatch(p -> p.plan() == Role.FIXED || p.level() == Role.FIXED);
      notes.add(
          (anyFixed
                  ? "warning: the fixed points leave it partly a free network"
                  : "no point is fixed, so this is a free network")
              + " (defect "
              + defect
              + "): it lies where it best fits its starting coordinates");
    }
    adjustment.warnings().forEach(warning -> notes.add("warning: " + warning));
    return notes;
  }
}
