package org.alidade.controller.program.sets;

import java.util.Locale;
import org.alidade.InputException;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Sight;

/** Keeps a pointing at another target out of a set of angles. */
final class SameTargetCheck {
  /** Further than this from where it should be, a target is taken for another one. */
  private static final double ASTRAY = Math.toRadians(0.1);

  /** Until both faces have been seen, errors of the axes may put them this far apart. */
  private static final double ASTRAY_IN_NEW_FACE = Math.toRadians(1);

  static final double ASTRAY_METRES = 0.1;

  private SameTargetCheck() {}

  /** Refuses a shot that is not at {@code at}, give or take a further angle {@code slack}. */
  static void require(
      SetSeries series, MeasuredShot shot, Sight at, boolean sameCircle, double slack) {
    Sight found = shot.sight();
    double across =
        sameCircle ? Angles.signed(found.direction() - at.direction()) * Math.sin(at.zenith()) : 0;
    double angle = Math.hypot(across, found.zenith() - at.zenith());
    double range = Math.abs(found.slope() - at.slope());
    boolean newFace = series.complete().isEmpty() && series.faceTwo();
    if (angle > slack + (newFace ? ASTRAY_IN_NEW_FACE : ASTRAY) || range > ASTRAY_METRES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "this is %.2f°%s from where %s should be, so it may be another target. Aim by hand and"
                  + " send sets_sight, with force if it is the right one",
              Math.toDegrees(angle),
              Double.isNaN(range) ? "" : String.format(Locale.ROOT, " and %.2f m", range),
              series.target().point()));
    }
  }
}
