package org.alidade.fieldbook.report;

import static org.alidade.fieldbook.report.AdjustmentSummary.number;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.adjustment.Orientation;
import org.alidade.survey.adjustment.RelativeEllipse;
import org.alidade.survey.adjustment.Residual;
import org.alidade.survey.adjustment.Role;

/** The report's tables of how well each kind of observation, set and pair of points came out. */
final class QualityTables {
  private QualityTables() {}

  static void kinds(Adjustment adjustment, Markup page) {
    Map<Kind, List<Residual>> byKind = new EnumMap<>(Kind.class);
    adjustment
        .residuals()
        .forEach(
            r -> byKind.computeIfAbsent(r.observation().kind(), kind -> new ArrayList<>()).add(r));
    page.line("<h2>Kinds of observation</h2>");
    page.line(
        "<p>A ratio far from 1, on enough redundancy, shows which standard deviation is stated wrongly.</p>");
    ReportTable table = new ReportTable(1, "Kind", "Count", "Redundancy", "Ratio");
    byKind.forEach(
        (kind, all) -> {
          double redundancy = all.stream().mapToDouble(Residual::redundancy).sum();
          // r w² is (v / σ)² for independent observations, and has the mean r for correlated ones
          // too.
          double squares =
              all.stream()
                  .filter(r -> r.redundancy() > 0)
                  .mapToDouble(r -> r.redundancy() * r.standardized() * r.standardized())
                  .sum();
          table.row(
              false,
              kind.words(),
              all.size(),
              number(redundancy, 1),
              number(Math.sqrt(squares / redundancy), 2));
        });
    table.write(page);
  }

  static void orientations(AdjustmentSummary summary, Markup page) {
    List<Orientation> all = summary.solution().adjustment().orientations();
    if (!all.isEmpty()) {
      page.line(
          "<h2>Orientations</h2>\n<p>The azimuth of the circle's zero, for each set in turn.</p>");
      ReportTable table = new ReportTable(1, "Station", "Azimuth", "σ");
      all.forEach(
          o ->
              table.row(
                  false, o.station(), summary.angle(o.azimuth()), summary.smallAngle(o.sigma())));
      table.write(page);
    }
  }

  static void relativeEllipses(Adjustment adjustment, Set<String> sideShots, Markup page) {
    List<RelativeEllipse> all =
        adjustment.relativeEllipses().stream()
            .filter(pair -> !sideShots.contains(pair.to()))
            .toList();
    if (!all.isEmpty()) {
      page.line(
          "<h2>Relative ellipses</h2>\n<p>Standard ellipses between adjusted points that a sight joins, in millimetres.</p>");
      ReportTable table = new ReportTable(2, "From", "To", "a", "b", "Bearing of a");
      all.forEach(
          pair ->
              table.row(
                  false,
                  pair.from(),
                  pair.to(),
                  number(pair.ellipse().major() * 1e3, 1),
                  number(pair.ellipse().minor() * 1e3, 1),
                  number(Math.toDegrees(pair.ellipse().bearing()), 0) + "°"));
      table.write(page);
    }
  }

  /**
   * Points that one station alone sights, that nothing checks, and that nothing is measured from.
   */
  static Set<String> sideShots(Adjustment adjustment) {
    Map<String, String> seenFrom = new HashMap<>();
    Set<String> tied = new HashSet<>();
    for (Residual residual : adjustment.residuals()) {
      Observation o = residual.observation();
      tied.add(o.from());
      if (residual.redundancy() > 0
          || !seenFrom.computeIfAbsent(o.to(), name -> o.from()).equals(o.from())) {
        tied.add(o.to());
      }
    }
    return adjustment.points().stream()
        .filter(p -> p.isAdjusted() && p.plan() != Role.FIXED)
        .map(AdjustedPoint::name)
        .filter(name -> seenFrom.containsKey(name) && !tied.contains(name))
        .collect(Collectors.toSet());
  }

  /** Baarda's: the error that the test of w finds four times in five. NaN if nothing checks it. */
  static double detectable(Residual residual, double critical) {
    double perSigma =
        Math.abs(residual.standardized()) > 1e-6
            ? Math.abs(residual.blunder() / residual.standardized())
            : residual.observation().sigma() / Math.sqrt(residual.redundancy());
    return residual.redundancy() > 0 ? (critical + 0.8416) * perSigma : Double.NaN;
  }
}
