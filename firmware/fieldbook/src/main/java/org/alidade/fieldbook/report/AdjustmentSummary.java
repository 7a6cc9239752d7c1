package org.alidade.fieldbook.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.alidade.fieldbook.network.AdjustedNetwork;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Residual;
import org.alidade.survey.adjustment.Statistics;

/**
 * A solution in words, and the units in which it is shown. Small lengths are in millimetres, and
 * small angles in cc beside gon and otherwise in arc seconds.
 */
public record AdjustmentSummary(
    AdjustedNetwork solution, LengthUnit unit, int decimals, AngleUnit angles) {
  private static final int SUSPECTS_SHOWN = 10;

  /** A note that begins with its own file and line. */
  private static final Pattern PLACED = Pattern.compile("(?!line |warning:).+?:\\d+: ");

  /** For a terminal: the notes, the counts, the global test, and the worst suspects. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    String file = solution.problem().file();
    solution
        .notes()
        .forEach(note -> lines.add(PLACED.matcher(note).lookingAt() ? note : file + ": " + note));
    Statistics s = statistics();
    lines.add(
        "Points adjusted: %s; observations: %s; unknowns: %s; degrees of freedom: %s"
            .formatted(adjustedPoints(), s.observations(), s.unknowns(), s.degreesOfFreedom()));
    if (s.degreesOfFreedom() > 0) {
      lines.add(
          "Sigma ratio, a posteriori / a priori: %s (variance ratio %s)"
              .formatted(number(s.ratio(), 3), number(s.ratio() * s.ratio(), 3)));
    }
    lines.add(globalTest());
    lines.add(scaling());
    List<Residual> suspects = solution.adjustment().suspects();
    List<String> setAside = solution.problem().setAside();
    lines.add(
        "Suspect observations, with |w| over %s%s: %s"
            .formatted(
                number(s.criticalValue(), 2),
                setAside.isEmpty() ? "" : " or set aside",
                suspectCount() == 0 ? "none" : suspectCount()));
    setAside.stream().limit(SUSPECTS_SHOWN).forEach(line -> lines.add("  " + line));
    for (Residual suspect : suspects.subList(0, Math.min(SUSPECTS_SHOWN, suspects.size()))) {
      lines.add(
          "  %s: %s: w = %s, off by about %s"
              .formatted(
                  solution.problem().place(suspect),
                  suspect.observation().describe(),
                  number(suspect.standardized(), 1),
                  small(suspect.observation(), suspect.blunder())));
    }
    return lines;
  }

  int suspectCount() {
    return solution.adjustment().suspects().size() + solution.problem().setAside().size();
  }

  Statistics statistics() {
    return solution.adjustment().statistics();
  }

  long adjustedPoints() {
    return solution.adjustment().points().stream().filter(AdjustedPoint::isAdjusted).count();
  }

  String globalTest() {
    Statistics s = statistics();
    if (s.degreesOfFreedom() == 0) {
      return "Global test: not possible without redundancy";
    }
    String verdict =
        s.passes()
            ? "passed"
            : s.ratio() > s.highestRatio()
                ? "failed, the residuals are too large"
                : "failed, the observations are better than stated";
    return "Global test at %s: %s (the ratio should lie from %s to %s)"
        .formatted(level(), verdict, number(s.lowestRatio(), 3), number(s.highestRatio(), 3));
  }

  String scaling() {
    Statistics s = statistics();
    if (s.ratio() > s.highestRatio() && !s.isScaled()) {
      return "Standard deviations are a priori, and too small: the failed test makes them "
          + number(s.ratio(), 1)
          + " times as large";
    }
    if (s.isScaled() && !solution.problem().confidence().aPosteriori()) {
      return "Standard deviations are a posteriori: scaled by the ratio, since the test failed";
    }
    return statistics().isScaled()
        ? "Standard deviations are a posteriori: scaled by the ratio"
        : "Standard deviations are a priori: from the stated ones alone";
  }

  String level() {
    BigDecimal level = BigDecimal.valueOf(statistics().confidence().level());
    return level.movePointRight(2).stripTrailingZeros().toPlainString() + " %";
  }

  String length(double metres) {
    return number(metres / unit.metres(), decimals);
  }

  String value(Observation observation) {
    return observation.kind().isAngular()
        ? angle(observation.value())
        : length(observation.value()) + " " + unit.symbol();
  }

  String angle(double radians) {
    double degrees = Math.toDegrees(radians);
    long tenths = Math.round(degrees * 36_000);
    return switch (angles) {
      case GON -> number(degrees / 0.9, 5) + " gon";
      case MIL -> number(degrees * 6400 / 360, 4) + " mil";
      case DEG -> number(degrees, 5) + "°";
      case DMS ->
          String.format(
              Locale.ROOT,
              "%d°%02d′%04.1f″",
              tenths / 36_000,
              tenths / 600 % 60,
              (double) (tenths % 600) / 10);
    };
  }

  /** A residual or a deviation of the observation, with its unit. */
  String small(Observation observation, double value) {
    return observation.kind().isAngular() ? smallAngle(value) : number(value * 1e3, 1) + " mm";
  }

  String smallAngle(double value) {
    double seconds = Angles.toArcseconds(value);
    return angles == AngleUnit.GON ? number(seconds / 0.324, 1) + " cc" : number(seconds, 1) + "″";
  }

  /** Empty for what is not known. */
  static String number(double value, int places) {
    return Double.isFinite(value) ? Decimals.of(value, places) : "";
  }
}
