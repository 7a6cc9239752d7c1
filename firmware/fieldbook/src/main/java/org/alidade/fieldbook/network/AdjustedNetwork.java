package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alidade.geodesy.Decimals;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Role;

/** A problem as it was finally adjusted, and its result. */
public record AdjustedNetwork(StatedNetwork problem, Adjustment adjustment) {
  /** Metres. More than the misclosures of sound work move a point from its start. */
  static final double DISAGREEMENT = 0.1;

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
      datumDoubt().ifPresent(notes::add);
    }
    adjustment.warnings().forEach(warning -> notes.add("warning: " + warning));
    return notes;
  }

  /** The starting values of the points that place a free network must agree with each other. */
  private Optional<String> datumDoubt() {
    double worst = DISAGREEMENT;
    String name = "";
    for (int i = 0; i < adjustment.points().size(); i++) {
      AdjustedPoint end = adjustment.points().get(i);
      NetworkPoint start = problem.network().points().get(i);
      double shift =
          Math.max(
              end.plan() == Role.CONSTRAINED && !Double.isNaN(start.easting())
                  ? Math.hypot(end.easting() - start.easting(), end.northing() - start.northing())
                  : 0,
              end.level() == Role.CONSTRAINED && !Double.isNaN(start.height())
                  ? Math.abs(end.height() - start.height())
                  : 0);
      if (shift > worst) {
        worst = shift;
        name = end.name();
      }
    }
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "warning: the points that place the free network disagree with their starting coordinates, %s by %s m. Fix the points that you trust"
                .formatted(name, Decimals.of(worst, 3)));
  }
}
