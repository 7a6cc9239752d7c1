package org.alidade.fieldbook.report;

import static org.alidade.fieldbook.report.AdjustedCsv.found;
import static org.alidade.fieldbook.report.AdjustedCsv.used;
import static org.alidade.fieldbook.report.AdjustmentSummary.number;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.alidade.fieldbook.network.StatedNetwork;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Residual;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.adjustment.Statistics;

/** An adjustment as one HTML page that needs no script and no other file. */
public final class AdjustmentReport {
  private final AdjustmentSummary summary;
  private final StatedNetwork problem;
  private final Adjustment adjustment;
  private final Markup page;

  private AdjustmentReport(AdjustmentSummary summary, Writer out) {
    this.summary = summary;
    problem = summary.solution().problem();
    adjustment = summary.solution().adjustment();
    page = new Markup(out);
  }

  /** Writes the page, to be saved as UTF-8. A failure is an {@link UncheckedIOException}. */
  public static void write(AdjustmentSummary summary, List<String> settings, Writer out) {
    new AdjustmentReport(summary, out).write(settings);
  }

  private void write(List<String> settings) {
    String name = problem.file().replaceAll("(^|, )[^,]*[/\\\\]", "$1");
    page.line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
    page.line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    page.line("<title>Adjustment of {}</title>", name);
    page.line("<style>\n" + style() + "</style>\n</head>\n<body>");
    page.line("<p class=\"kind\">Network adjustment</p>\n<h1>{}</h1>", name);
    if (!problem.description().isEmpty()) {
      page.line("<p class=\"description\">{}</p>", problem.description());
    }
    figures();
    NetworkPlot.draw(summary, page);
    List<Residual> suspects = adjustment.suspects();
    if (!suspects.isEmpty()) {
      page.line("<h2>Suspect observations</h2>");
      page.line(
          "<p>Worst first. One blunder spreads into its neighbours, so mend only the first, and adjust again.</p>");
      observations(suspects);
    }
    Set<String> sideShots = QualityTables.sideShots(adjustment);
    page.line("<h2>Points</h2>");
    page.line(
        "<p>Shifts Δ from the starting coordinates, standard deviations, and the semi-axes a and b of the standard ellipse are in millimetres.</p>");
    points(point -> !sideShots.contains(point));
    QualityTables.kinds(adjustment, page);
    QualityTables.orientations(summary, page);
    QualityTables.relativeEllipses(adjustment, sideShots, page);
    page.line("<h2>Observations</h2>");
    page.line(
        "<p>A residual is adjusted minus observed. The redundancy is the share of an error that"
            + " shows in it, and w is the residual in its own standard deviations: suspect past {}. The detectable error is the least that this test finds four times in five.</p>",
        summary.statistics().criticalValue());
    observations(
        adjustment.residuals().stream()
            .filter(r -> !sideShots.contains(r.observation().to()))
            .toList());
    if (!sideShots.isEmpty()) {
      page.line(
          "<details><summary>Side shots, which nothing checks: {}</summary>", sideShots.size());
      points(sideShots::contains);
      page.line("</details>");
    }
    page.line("<h2>Settings</h2>\n<ul>");
    settings.forEach(setting -> page.line("<li>{}</li>", setting));
    page.line("<li>Confidence level: {}</li>\n</ul>", summary.level());
    page.line("</body>\n</html>");
  }

  private void figures() {
    Statistics s = summary.statistics();
    boolean tested = s.degreesOfFreedom() > 0;
    int suspects = summary.suspectCount();
    page.line("<dl>");
    figure("Adjusted points", summary.adjustedPoints(), "");
    figure("Observations", s.observations(), "");
    figure("Degrees of freedom", s.degreesOfFreedom(), "");
    figure("Sigma ratio", tested ? number(s.ratio(), 3) : "none", "");
    boolean tooLarge = s.ratio() > s.highestRatio();
    figure(
        "Global test",
        !tested ? "none" : s.passes() ? "passed" : tooLarge ? "failed" : "ratio low",
        s.passes() ? "good" : tooLarge ? "bad" : "");
    figure("Suspects", suspects, suspects > 0 ? "bad" : "");
    page.line("</dl>\n<ul>");
    page.line("<li>{}.</li>\n<li>{}.</li>", summary.globalTest(), summary.scaling());
    page.line(
        "<li>Coordinates: {}, in {}.</li>",
        problem.network().frame().crs(),
        summary.unit().symbol());
    for (String note : summary.solution().notes()) {
      String sentence =
          note.startsWith("axes")
              ? note
              : Character.toUpperCase(note.charAt(0)) + note.substring(1);
      page.line("<li class=\"{}\">{}.</li>", note.contains("warning:") ? "warning" : "", sentence);
    }
    problem.setAside().stream()
        .limit(100)
        .forEach(line -> page.line("<li class=\"warning\">{}.</li>", line));
    page.line("</ul>");
  }

  private void figure(String name, Object value, String style) {
    page.line("<div><dt>{}</dt><dd class=\"{}\">{}</dd></div>", name, style, value);
  }

  private void points(Predicate<String> shown) {
    ReportTable table =
        new ReportTable(
            2,
            "Point",
            "Fixed",
            "Easting",
            "Northing",
            "Height",
            "ΔE",
            "ΔN",
            "ΔH",
            "σE",
            "σN",
            "σH",
            "a",
            "b",
            "Bearing of a");
    for (int i = 0; i < adjustment.points().size(); i++) {
      AdjustedPoint p = adjustment.points().get(i);
      NetworkPoint start = problem.network().points().get(i);
      boolean inPlan = p.plan() == Role.FIXED;
      boolean inHeight = p.level() == Role.FIXED;
      if (shown.test(p.name()) && (p.isAdjusted() || inPlan || inHeight)) {
        String bearing = number(found(p.plan(), Math.toDegrees(p.ellipse().bearing())), 0);
        table.row(
            false,
            p.name(),
            inPlan && inHeight ? "E N H" : inPlan ? "E N" : inHeight ? "H" : "",
            summary.length(used(p.plan(), p.easting())),
            summary.length(used(p.plan(), p.northing())),
            summary.length(used(p.level(), p.height())),
            millimetres(p.plan(), p.easting() - start.easting()),
            millimetres(p.plan(), p.northing() - start.northing()),
            millimetres(p.level(), p.height() - start.height()),
            millimetres(p.plan(), p.sigmaEasting()),
            millimetres(p.plan(), p.sigmaNorthing()),
            millimetres(p.level(), p.sigmaHeight()),
            millimetres(p.plan(), p.ellipse().major()),
            millimetres(p.plan(), p.ellipse().minor()),
            bearing.isEmpty() ? "" : bearing + "°");
      }
    }
    table.write(page);
  }

  private static String millimetres(Role role, double metres) {
    return number(found(role, metres) * 1e3, 1);
  }

  private void observations(List<Residual> residuals) {
    double critical = summary.statistics().criticalValue();
    ReportTable table =
        new ReportTable(
            3,
            "From",
            "To",
            "Kind",
            "Observed",
            "σ",
            "Residual",
            "Redundancy",
            "w",
            "Detectable",
            "Line");
    for (Residual residual : residuals) {
      Observation o = residual.observation();
      StatedNetwork.Origin origin = problem.origins().get(residual.index());
      table.row(
          Math.abs(residual.standardized()) > critical,
          o.from(),
          o.back() != null ? o.back() + " → " + o.to() : o.to().equals(o.from()) ? "" : o.to(),
          o.kind().words(),
          summary.value(o),
          summary.small(o, o.sigma()),
          summary.small(o, residual.value()),
          number(residual.redundancy(), 2),
          number(residual.standardized(), 1),
          residual.redundancy() > 0
              ? summary.small(o, QualityTables.detectable(residual, critical))
              : "",
          origin.file().equals(problem.file())
              ? origin.line()
              : origin.toString().replaceFirst("^.*[/\\\\]", ""));
    }
    table.write(page);
  }

  private static String style() {
    try (InputStream in =
        Objects.requireNonNull(AdjustmentReport.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
