package org.alidade.fieldbook.rw5;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;

/**
 * The three values of a shot, whichever tags give them.
 *
 * @param horizontal a circle reading, or with {@code isAzimuth} a grid bearing; NaN if there is
 *     none
 * @param slope NaN if there is no distance, or it is zero
 * @param hasHeight false for a horizontal distance alone
 */
record Rw5Reading(
    double horizontal, boolean isAzimuth, double vertical, double slope, boolean hasHeight) {
  private static final Pattern QUADRANT = Pattern.compile("([NS]) ?([\\d.]+) ?([EW])");

  /** Angles left and deflections count from {@code backCircle}, the reading on the backsight. */
  static Rw5Reading of(Rw5Record shot, Rw5Settings mode, double backCircle) {
    double slope = mode.metres(shot, "SD");
    double level = mode.metres(shot, "HD");
    double rise = mode.metres(shot, "CE");
    double vertical =
        shot.has("ZE") ? mode.radians(shot, "ZE") : fromHorizon(mode.radians(shot, "VA"));
    if (slope < 0 || level < 0 || vertical < 0) {
      throw new InputException("a distance or a zenith angle is negative");
    }
    boolean hasHeight = !Double.isNaN(vertical) || shot.has("CE");
    if (Double.isNaN(vertical) && level > 0) {
      vertical = hasHeight ? Math.atan2(level, rise) : Math.PI / 2;
      slope = Double.NaN;
    } else if (Double.isNaN(vertical) && slope > 0 && hasHeight) {
      if (Math.abs(rise) > slope) {
        throw new InputException("the change of height CE is more than the slope distance SD");
      }
      vertical = Math.acos(rise / slope);
    }
    slope = slope > 0 ? slope : level / Math.abs(Math.sin(vertical));
    double circle = circle(shot, mode, backCircle);
    boolean isAzimuth = Double.isNaN(circle);
    return new Rw5Reading(
        isAzimuth ? azimuth(shot, mode) : circle,
        isAzimuth,
        vertical,
        slope > 0 ? slope : Double.NaN,
        hasHeight);
  }

  /** Whether it has the angles that its distance needs. */
  boolean isComplete() {
    return !Double.isNaN(horizontal) && (Double.isNaN(slope) || !Double.isNaN(vertical));
  }

  private static double fromHorizon(double elevation) {
    double zenith = Math.PI / 2 - elevation;
    return zenith < 0 ? zenith + Angles.TURN : zenith;
  }

  private static double circle(Rw5Record shot, Rw5Settings mode, double backCircle) {
    if (shot.has("AR")) {
      return mode.radians(shot, "AR");
    }
    if (shot.has("AL")) {
      return backCircle - mode.radians(shot, "AL");
    }
    return backCircle
        + Math.PI
        + (shot.has("DR") ? mode.radians(shot, "DR") : -mode.radians(shot, "DL"));
  }

  private static double azimuth(Rw5Record shot, Rw5Settings mode) {
    if (!shot.has("BR")) {
      return mode.radians(shot, "AZ") + mode.north();
    }
    Matcher bearing = QUADRANT.matcher(shot.text("BR").toUpperCase(Locale.ROOT));
    if (!bearing.matches()) {
      throw new InputException("BR" + shot.text("BR") + " is not a bearing such as N12.4721W");
    }
    double angle = Rw5Record.radians(bearing.group(2), mode.angles());
    double fromNorth = bearing.group(1).equals("N") ? angle : Math.PI - angle;
    return bearing.group(3).equals("E") ? fromNorth : -fromNorth;
  }
}
