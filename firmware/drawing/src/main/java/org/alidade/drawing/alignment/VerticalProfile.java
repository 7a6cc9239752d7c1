package org.alidade.drawing.alignment;

import java.util.List;
import org.alidade.InputException;

/** Design heights by continuous chainage. */
public final class VerticalProfile {
  /**
   * Where two grades meet: a circle if it has a radius, else parabolas over the lengths before and
   * after it, or with neither a plain break.
   */
  public record GradeBreak(
      double chainage, double height, double before, double after, double radius) {}

  private static final double MAX_OVERLAP = 0.05;

  private final GradeBreak[] breaks;

  /** Takes the breaks in order of chainage; with fewer than two there is no height. */
  public VerticalProfile(List<GradeBreak> given) {
    // Some producers write a break twice.
    breaks = given.stream().distinct().toArray(GradeBreak[]::new);
    for (int i = 1; i < breaks.length; i++) {
      if (breaks[i].chainage <= breaks[i - 1].chainage) {
        throw new InputException("the profile does not run forward at " + breaks[i].chainage);
      }
    }
    for (int i = 0; i < breaks.length; i++) {
      GradeBreak at = breaks[i];
      if (i == 0 || i == breaks.length - 1) {
        if (at.before + at.after + at.radius > 0) {
          throw new InputException("the vertical curve at " + at.chainage + " lacks a grade");
        }
      } else if (at.radius > 0) {
        double in = Math.atan(grade(i - 1));
        double out = Math.atan(grade(i));
        double tangent = at.radius * Math.tan(Math.abs(out - in) / 2);
        breaks[i] =
            new GradeBreak(
                at.chainage, at.height, tangent * Math.cos(in), tangent * Math.cos(out), at.radius);
      }
    }
  }

  /** The height; NaN outside the profile, and where two curves overlap by more than rounding. */
  public double height(double chainage) {
    int last = breaks.length - 1;
    if (last < 1
        || chainage < breaks[0].chainage - Alignment.ROUNDING
        || chainage > breaks[last].chainage + Alignment.ROUNDING) {
      return Double.NaN;
    }
    int i = 0;
    while (i < last - 1 && chainage > breaks[i + 1].chainage) {
      i++;
    }
    double leaves = breaks[i].chainage + breaks[i].after;
    double enters = breaks[i + 1].chainage - breaks[i + 1].before;
    if (leaves > enters + MAX_OVERLAP && chainage >= enters && chainage <= leaves) {
      return Double.NaN;
    }
    if (i > 0 && chainage < leaves) {
      return onCurve(i, chainage);
    }
    if (i + 1 < last && chainage > enters) {
      return onCurve(i + 1, chainage);
    }
    return breaks[i].height + grade(i) * (chainage - breaks[i].chainage);
  }

  private double onCurve(int i, double chainage) {
    GradeBreak at = breaks[i];
    double in = grade(i - 1);
    double out = grade(i);
    double x = chainage - at.chainage;
    if (at.radius > 0) {
      double radius = Math.copySign(at.radius, out - in);
      double cos = 1 / Math.sqrt(1 + in * in);
      double sin = (x + at.before) / radius + in * cos;
      return at.height - in * at.before + radius * (cos - Math.sqrt(1 - sin * sin));
    }
    double middle = (out - in) * at.before * at.after / (2 * (at.before + at.after));
    double part = x < 0 ? 1 + x / at.before : 1 - x / at.after;
    return at.height + (x < 0 ? in : out) * x + middle * part * part;
  }

  private double grade(int from) {
    return (breaks[from + 1].height - breaks[from].height)
        / (breaks[from + 1].chainage - breaks[from].chainage);
  }
}
