package org.alidade.drawing.alignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alidade.InputException;

/**
 * A centre line. Chainage runs on without a break; a station is what equations make of it. Offsets
 * are positive to the right.
 */
public final class Alignment {
  /** From {@code chainage} on, stations count from {@code ahead}: up for sense 1, down for -1. */
  public record StationEquation(double chainage, double ahead, int sense) {}

  /** Whether a query has an answer. */
  public enum Answers {
    NONE,
    ONE,
    SEVERAL
  }

  /** By how much a rounded figure may miss an end or a joint. */
  static final double ROUNDING = 0.002;

  private static final double SAME_DISTANCE = 1e-6;
  private static final double SAME_FOOT = 0.1;
  private static final int HALVINGS = 40;

  private final PlanElement[] elements;
  private final double[] chainages;
  private final StationEquation[] equations;
  private final VerticalProfile profile;

  /** Joins the elements, of which the first begins at the chainage {@code start}. */
  public Alignment(
      double start,
      List<PlanElement> plan,
      List<StationEquation> changes,
      VerticalProfile profile) {
    if (plan.isEmpty()) {
      throw new InputException("it has no line, curve or spiral");
    }
    this.profile = profile;
    elements = plan.toArray(PlanElement[]::new);
    chainages = new double[elements.length + 1];
    chainages[0] = start;
    for (int i = 0; i < elements.length; i++) {
      chainages[i + 1] = chainages[i] + elements[i].length();
    }
    List<StationEquation> all = new ArrayList<>(changes);
    all.sort(Comparator.comparingDouble(StationEquation::chainage));
    if (all.isEmpty() || all.get(0).chainage > start + ROUNDING) {
      all.add(0, new StationEquation(start, start, 1));
    }
    equations = all.toArray(StationEquation[]::new);
    if (equations[0].chainage < start - ROUNDING
        || equations[equations.length - 1].chainage > end() + ROUNDING) {
      throw new InputException("a station equation lies outside it");
    }
  }

  /** The station of the start. */
  public double firstStation() {
    return stationOf(chainages[0]);
  }

  /** The station of the end. */
  public double lastStation() {
    return stationOf(end());
  }

  /** The heights, which may run past the ends. */
  public VerticalProfile profile() {
    return profile;
  }

  /** The length in plan. */
  public double length() {
    return end() - chainages[0];
  }

  /** Writes easting, northing and the profile's height (or NaN), if there is one answer. */
  public Answers point(double station, double offset, double[] into) {
    double chainage = Double.NaN;
    for (int i = 0; i < equations.length; i++) {
      StationEquation from = equations[i];
      double at = from.chainage + from.sense * (station - from.ahead);
      double to = i + 1 < equations.length ? equations[i + 1].chainage : end();
      if (at >= from.chainage - ROUNDING && at <= to + ROUNDING) {
        if (Math.abs(at - chainage) > ROUNDING) {
          return Answers.SEVERAL;
        }
        chainage = at;
      }
    }
    if (Double.isNaN(chainage)) {
      return Answers.NONE;
    }
    int i = 0;
    while (i + 1 < elements.length && chainage >= chainages[i + 1]) {
      i++;
    }
    elements[i].point(chainage - chainages[i], into);
    into[0] += offset * Math.sin(into[2]);
    into[1] -= offset * Math.cos(into[2]);
    into[2] = profile.height(chainage);
    return Answers.ONE;
  }

  /**
   * Writes station and offset of the nearest place into an array of three. There is none if that is
   * an end or a corner to which the point is not square.
   */
  public Answers station(double east, double north, double[] into) {
    double nearestEnd = Double.POSITIVE_INFINITY;
    double nearest = Double.POSITIVE_INFINITY;
    double chainage = Double.NaN;
    double offset = Double.NaN;
    boolean several = false;
    for (int i = 0; i < elements.length; i++) {
      PlanElement element = elements[i];
      if (distance(east - element.east(), north - element.north()) - element.length()
          > Math.min(nearest, nearestEnd) + ROUNDING) {
        continue;
      }
      int pieces = element.pieces();
      double step = element.length() / pieces;
      double before = 0;
      for (int piece = 0; piece <= pieces; piece++) {
        double ahead = ahead(element, piece * step, east, north, into);
        boolean atEnd = piece == 0 || piece == pieces;
        if (atEnd) {
          nearestEnd = Math.min(nearestEnd, distance(east - into[0], north - into[1]));
        }
        double foot = Double.NaN;
        if (before > 0 && ahead <= 0) {
          foot = foot(element, (piece - 1) * step, step, east, north, into);
        } else if (atEnd && Math.abs(ahead) <= ROUNDING) {
          foot = piece * step + ahead;
        }
        before = ahead;
        if (!Double.isNaN(foot)) {
          double away = distance(east - into[0], north - into[1]);
          if (Math.abs(away - nearest) <= SAME_DISTANCE) {
            // A closed loop's two ends are one place.
            double apart = Math.abs(chainages[i] + foot - chainage);
            several |= apart > SAME_FOOT && apart < length() - SAME_FOOT;
          } else if (away < nearest) {
            several = false;
            nearest = away;
            chainage = chainages[i] + foot;
            offset = (east - into[0]) * Math.sin(into[2]) - (north - into[1]) * Math.cos(into[2]);
          }
        }
      }
    }
    if (Double.isNaN(chainage) || nearest > nearestEnd + ROUNDING) {
      return Answers.NONE;
    }
    into[0] = stationOf(chainage);
    into[1] = offset;
    return several ? Answers.SEVERAL : Answers.ONE;
  }

  private static double foot(
      PlanElement element, double from, double step, double east, double north, double[] work) {
    double low = from;
    double width = step;
    for (int i = 0; i < HALVINGS; i++) {
      width /= 2;
      if (ahead(element, low + width, east, north, work) > 0) {
        low += width;
      }
    }
    return low;
  }

  private static double ahead(
      PlanElement element, double along, double east, double north, double[] work) {
    element.point(along, work);
    return (east - work[0]) * Math.cos(work[2]) + (north - work[1]) * Math.sin(work[2]);
  }

  private static double distance(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private double stationOf(double chainage) {
    int i = equations.length - 1;
    while (i > 0 && chainage < equations[i].chainage) {
      i--;
    }
    return equations[i].ahead + equations[i].sense * (chainage - equations[i].chainage);
  }

  private double end() {
    return chainages[elements.length];
  }
}
