package org.alidade.fieldbook.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alidade.geodesy.grid.Axes;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Ellipse;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Residual;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.station.GridFrame;

/** The network in plan as SVG, north up, with its confidence ellipses at a scale of their own. */
final class NetworkPlot {
  private static final double WIDTH = 900;
  private static final double MOST_HEIGHT = 600;
  private static final double MARGIN = 64;
  private static final double LEGEND = 64;

  /** Past this many points, side shots are bare dots. */
  private static final int CROWD = 100;

  private final AdjustmentSummary summary;
  private final Markup svg;
  private final Map<String, AdjustedPoint> points;

  /** All but the side shots: these get an ellipse. */
  private final List<AdjustedPoint> featured;

  private final List<AdjustedPoint> named;
  private final int eastSign;
  private final int northSign;
  private final double middleEasting;
  private final double middleNorthing;
  private final double height;

  /** Pixels to a metre, on the ground and in an ellipse. */
  private final double scale;

  private final double ellipseScale;
  private final double largestAxis;

  private NetworkPlot(AdjustmentSummary summary, Markup svg, Map<String, AdjustedPoint> points) {
    this.summary = summary;
    this.svg = svg;
    this.points = points;
    Axes axes =
        summary.solution().problem().network().frame() instanceof GridFrame on
            ? on.grid().axes()
            : new Axes(false, false, false);
    eastSign = axes.west() ? -1 : 1;
    northSign = axes.south() ? -1 : 1;
    DoubleSummaryStatistics east =
        points.values().stream().mapToDouble(AdjustedPoint::easting).summaryStatistics();
    DoubleSummaryStatistics north =
        points.values().stream().mapToDouble(AdjustedPoint::northing).summaryStatistics();
    middleEasting = (east.getMin() + east.getMax()) / 2;
    middleNorthing = (north.getMin() + north.getMax()) / 2;
    double wide = Math.max(0.01, east.getMax() - east.getMin());
    double high = Math.max(0.01, north.getMax() - north.getMin());
    scale = Math.min((WIDTH - 3 * MARGIN) / wide, (MOST_HEIGHT - 2 * MARGIN) / high);
    height = high * scale + 2 * MARGIN;
    Set<String> sideShots = QualityTables.sideShots(summary.solution().adjustment());
    featured = points.values().stream().filter(p -> !sideShots.contains(p.name())).toList();
    named = points.size() > CROWD ? featured : List.copyOf(points.values());
    largestAxis = featured.stream().mapToDouble(p -> region(p).major()).max().orElse(0);
    // The more points, the less room each ellipse has.
    ellipseScale = Math.max(12, Math.min(44, 160 / Math.sqrt(featured.size()))) / largestAxis;
  }

  /** Draws nothing for a network of heights alone. */
  static void draw(AdjustmentSummary summary, Markup svg) {
    Map<String, AdjustedPoint> points = new LinkedHashMap<>();
    for (AdjustedPoint point : summary.solution().adjustment().points()) {
      if (Double.isFinite(point.easting())
          && (point.plan() != Role.UNUSED || point.level() != Role.UNUSED)) {
        points.put(point.name(), point);
      }
    }
    if (!points.isEmpty()) {
      new NetworkPlot(summary, svg, points).draw();
    }
  }

  private void draw() {
    svg.line(
        "<figure><svg viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"Plan of the network\">",
        WIDTH,
        height + LEGEND);
    sights();
    if (hasEllipses()) {
      featured.forEach(this::ellipse);
    }
    points
        .values()
        .forEach(point -> symbol(point.plan() == Role.FIXED, x(point), y(point), point.name()));
    labels();
    svg.line("<path class=\"north\" d=\"M{} 34l8 30-8-7-8 7z\"/>", WIDTH - 30);
    svg.line("<text x=\"{}\" y=\"27\" text-anchor=\"middle\">N</text>", WIDTH - 30);
    legend();
    svg.line("</svg>");
    if (featured.size() < points.size()) {
      svg.line(
          "<figcaption>Side shots are drawn without {}.</figcaption>",
          named.size() < points.size() ? "names and ellipses" : "ellipses");
    }
    svg.line("</figure>");
  }

  private boolean hasEllipses() {
    return largestAxis > 1e-7;
  }

  /** Each line once, with the suspect ones on top. */
  private void sights() {
    double critical = summary.statistics().criticalValue();
    Map<List<String>, Boolean> lines = new LinkedHashMap<>();
    for (Residual residual : summary.solution().adjustment().residuals()) {
      Observation o = residual.observation();
      for (String end : o.back() == null ? List.of(o.to()) : List.of(o.to(), o.back())) {
        List<String> ends =
            end.compareTo(o.from()) < 0 ? List.of(end, o.from()) : List.of(o.from(), end);
        lines.merge(ends, Math.abs(residual.standardized()) > critical, Boolean::logicalOr);
      }
    }
    lines.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(
            line -> {
              AdjustedPoint from = points.get(line.getKey().get(0));
              AdjustedPoint to = points.get(line.getKey().get(1));
              if (from != null && to != null) {
                line(line.getValue() ? "suspect" : "sight", x(from), y(from), x(to), y(to));
              }
            });
  }

  private void line(String style, double x1, double y1, double x2, double y2) {
    svg.line("<path class=\"{}\" d=\"M{} {}L{} {}\"/>", style, x1, y1, x2, y2);
  }

  private void ellipse(AdjustedPoint point) {
    Ellipse region = region(point);
    if (region.major() > 0) {
      double bearing =
          Math.atan2(eastSign * Math.sin(region.bearing()), northSign * Math.cos(region.bearing()));
      svg.line(
          "<ellipse rx=\"{}\" ry=\"{}\" transform=\"translate({} {}) rotate({})\"/>",
          Math.max(0.3, region.minor() * ellipseScale),
          region.major() * ellipseScale,
          x(point),
          y(point),
          Math.toDegrees(bearing));
    }
  }

  private void symbol(boolean fixed, double x, double y, String name) {
    if (fixed) {
      svg.line(
          "<path class=\"fixed\" d=\"M{} {}l7 12h-14z\"><title>{}</title></path>", x, y - 8, name);
    } else {
      svg.line(
          "<circle cx=\"{}\" cy=\"{}\" r=\"{}\"><title>{}</title></circle>",
          x,
          y,
          points.size() > CROWD ? 1.5 : 3.0,
          name);
    }
  }

  /** Fixed points are named first. A name that finds no free corner is left to the tooltip. */
  private void labels() {
    record Box(double x, double y, double width) {
      boolean meets(Box other) {
        return x < other.x + other.width && other.x < x + width && Math.abs(y - other.y) < 14;
      }
    }
    List<Box> taken = new ArrayList<>();
    if (named.size() <= CROWD) {
      named.forEach(point -> taken.add(new Box(x(point) - 4, y(point) + 5, 8)));
    }
    List<AdjustedPoint> order = new ArrayList<>(named);
    order.sort(Comparator.comparing(point -> point.plan() != Role.FIXED));
    for (AdjustedPoint point : order.subList(0, Math.min(order.size(), CROWD))) {
      double width = 8.0 * point.name().length() + 2;
      for (int corner = 0; corner < 4; corner++) {
        Box box =
            new Box(
                x(point) + (corner % 2 == 0 ? 8 : -8 - width),
                y(point) + (corner < 2 ? -7 : 18),
                width);
        if (box.x >= 0 && box.x + width <= WIDTH && taken.stream().noneMatch(box::meets)) {
          taken.add(box);
          svg.line("<text class=\"name\" x=\"{}\" y=\"{}\">{}</text>", box.x, box.y, point.name());
          break;
        }
      }
    }
  }

  private void legend() {
    double y = height + 40;
    line("rule", 0, height, WIDTH, height);
    double unit = summary.unit().metres();
    bar("Network", 24, scale * unit, 170, summary.unit().symbol());
    if (hasEllipses()) {
      bar(summary.level() + " ellipses", 270, ellipseScale / 1e3, 100, "mm");
    }

    symbol(false, 590, y - 9, "adjusted");
    line("sight", 680, y - 9, 704, y - 9);

    if (points.values().stream().anyMatch(point -> point.plan() == Role.FIXED)) {
      symbol(true, 510, y - 8, "fixed");
      text(524, y - 4, "fixed");
    }
    text(600, y - 4, "adjusted");
    text(712, y - 4, "observed");
    if (!summary.solution().adjustment().suspects().isEmpty()) {
      line("suspect", 794, y - 9, 818, y - 9);
      text(826, y - 4, "suspect");
    }
  }

  /** A bar of 1, 2 or 5 times a power of ten, at most {@code room} pixels long. */
  private void bar(String title, double x, double pixelsPerUnit, double room, String unit) {
    double most = room / pixelsPerUnit;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    String figure = new BigDecimal(length, new MathContext(1)).toPlainString();
    text(x, height + 25, title);
    svg.line("<path class=\"bar\" d=\"M{} {}v7h{}v-7\"/>", x, height + 38, length * pixelsPerUnit);
    text(x + length * pixelsPerUnit + 8, height + 47, figure + " " + unit);
  }

  private void text(double x, double y, String words) {
    svg.line("<text x=\"{}\" y=\"{}\">{}</text>", x, y, words);
  }

  private Ellipse region(AdjustedPoint point) {
    return point.ellipse().times(summary.statistics().ellipseFactor());
  }

  private double x(AdjustedPoint point) {
    return WIDTH / 2 + eastSign * (point.easting() - middleEasting) * scale;
  }

  private double y(AdjustedPoint point) {
    return height / 2 - northSign * (point.northing() - middleNorthing) * scale;
  }
}
