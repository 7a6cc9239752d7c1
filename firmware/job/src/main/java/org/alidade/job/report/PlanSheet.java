package org.alidade.job.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alidade.drawing.Figure;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.export.FinalMarks;
import org.alidade.job.export.GroundMark;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.JobUnits;
import org.alidade.survey.mark.MarkSource;

/**
 * The report's plan, at a round scale with north up. Its units are millimetres of paper. A symbol
 * or a name is left out where another already stands, so its size is bounded by its lines.
 */
final class PlanSheet {
  private static final int WIDTH = 180;
  private static final int HEIGHT = 230;
  private static final int MARGIN = 14;
  private static final int LONGEST_NAME = 16;
  private static final double LETTER_WIDTH = 1.4;

  private final FinalMarks marks;
  private final Set<String> stations;
  private final ReportUnits units;
  private final HtmlPages out;
  private final DoubleSummaryStatistics eastings = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics northings = new DoubleSummaryStatistics();
  private final Map<String, BitSet> symbols = new HashMap<>();
  private final BitSet lettered = new BitSet();
  private final int eastward;
  private final int northward;

  /** Millimetres of paper to the job's unit. */
  private double scale;

  PlanSheet(FinalMarks marks, Set<String> stations, ReportUnits units, HtmlPages out) {
    this.marks = marks;
    this.stations = stations;
    this.units = units;
    this.out = out;
    Grid grid = units.system().grid();
    eastward = grid != null && grid.axes().west() ? -1 : 1;
    northward = grid != null && grid.axes().south() ? -1 : 1;
  }

  void write(List<Figure> lines) {
    forEachPlaced(
        one -> {
          eastings.accept(one.mark().position().easting());
          northings.accept(one.mark().position().northing());
        });
    if (eastings.getCount() == 0) {
      out.paragraph("No point has a position.", ReportPages.Outcome.PLAIN);
      return;
    }
    double millimetres = units.system().unit().metres() * 1000;
    double needed =
        Math.max(
            (eastings.getMax() - eastings.getMin()) / (WIDTH - 2 * MARGIN),
            (northings.getMax() - northings.getMin()) / (HEIGHT - 2 * MARGIN));
    double ratio = roundUp(Math.max(50, needed * millimetres));
    scale = millimetres / ratio;
    out.markup(
        "<figure><svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"Plan\">\n"
            .formatted(WIDTH, HEIGHT));
    graticule();
    out.markup("<path class=\"frame\" d=\"M.5 .5h%sv%sH.5z\"/>".formatted(WIDTH - 1, HEIGHT - 1));
    lines.forEach(this::line);
    forEachPlaced(this::draw);
    out.markup(
        "<path class=\"station\" d=\"M172 8l2 8l-2 -2l-2 2z\"/><text x=\"171.2\" y=\"7\">N</text></svg>\n");
    out.markup(
        "<figcaption>Scale 1 : %s on A4 at full size. Grid north is up. ▲ Control, ■ station, ● point, <span class=\"bad\">◯ flagged</span>. Names are left out where they would overlap.</figcaption></figure>\n"
            .formatted(Decimals.of(ratio, 0)));
  }

  private void forEachPlaced(Consumer<GroundMark> visitor) {
    marks.forEach(
        one -> {
          if (Double.isFinite(one.mark().position().easting() + one.mark().position().northing())) {
            visitor.accept(one);
          }
        });
  }

  /** Lines at round coordinates in the unit that is shown. */
  private void graticule() {
    double perUnit = units.shown(1);
    double step = roundUp(30 / scale * perUnit);
    long east = Math.round(middle(eastings) * perUnit / step);
    long north = Math.round(middle(northings) * perUnit / step);
    for (int i = -4; i <= 4; i++) {
      double x = x((east + i) * step / perUnit);
      double y = y((north + i) * step / perUnit);
      if (x > 0 && x < WIDTH) {
        out.markup("<path class=\"grid\" d=\"M%s 0v%s\"/>".formatted(mm(x), HEIGHT));
        String easting = Decimals.of((east + i) * step, step < 5 ? 1 : 0);
        // Cut off by the frame, it would read as another number.
        if (x + 2 + easting.length() * LETTER_WIDTH < WIDTH) {
          text(x + 0.6, HEIGHT - 1.2, easting);
        }
      }
      if (y > 0 && y < HEIGHT) {
        out.markup("<path class=\"grid\" d=\"M0 %sh%s\"/>".formatted(mm(y), WIDTH));
        if (y > 4 && y < HEIGHT - 4) {
          text(0.8, y - 0.6, Decimals.of((north + i) * step, step < 5 ? 1 : 0));
        }
      }
    }
  }

  private void line(Figure line) {
    JobUnits job = units.system().units();
    StringBuilder path = new StringBuilder();
    String last = "";
    for (Figure.Vertex at : line.chords()) {
      String place = mm(x(job.length(at.easting()))) + " " + mm(y(job.length(at.northing())));
      if (!place.equals(last)) {
        path.append(last.isEmpty() ? "M" : "L").append(place);
        last = place;
      }
    }
    out.markup("<path class=\"line\" d=\"" + path + "\"/>\n");
  }

  private void draw(GroundMark one) {
    JobMark mark = one.mark();
    double x = x(mark.position().easting());
    double y = y(mark.position().northing());
    boolean control = mark.source() == MarkSource.CONTROL;
    boolean station = stations.contains(mark.name());
    if (control) {
      symbol("<path class=\"station\" d=\"M%s %sm0 -1.6l1.4 2.4h-2.8z\"/>\n", x, y);
    } else if (station) {
      symbol("<path class=\"station\" d=\"M%s %sm-.9 -.9h1.8v1.8h-1.8z\"/>\n", x, y);
    } else {
      symbol("<circle cx=\"%s\" cy=\"%s\" r=\".4\"/>\n", x, y);
    }
    if (!one.flags().isEmpty()) {
      symbol("<circle class=\"flag\" cx=\"%s\" cy=\"%s\" r=\"1.3\"/>\n", x, y);
    }
    label(mark.name(), x + (control || station || !one.flags().isEmpty() ? 1.6 : 0.8), y - 0.6);
  }

  private void symbol(String shape, double x, double y) {
    BitSet taken = symbols.computeIfAbsent(shape, any -> new BitSet());
    int cell = ((int) (2 * y)) * 2 * WIDTH + (int) (2 * x);
    if (!taken.get(cell)) {
      taken.set(cell);
      out.markup(shape.formatted(mm(x), mm(y)));
    }
  }

  private void label(String name, double x, double y) {
    int width = (int) Math.ceil(name.length() * LETTER_WIDTH) + 1;
    int[] rows =
        IntStream.rangeClosed((int) y - 2, (int) y).map(row -> row * WIDTH + (int) x).toArray();
    if (name.length() <= LONGEST_NAME
        && x + width < WIDTH
        && Arrays.stream(rows).allMatch(start -> lettered.get(start, start + width).isEmpty())) {
      Arrays.stream(rows).forEach(start -> lettered.set(start, start + width));
      text(x, y, name);
    }
  }

  private void text(double x, double y, String text) {
    out.markup(
        "<text x=\"%s\" y=\"%s\">%s</text>\n".formatted(mm(x), mm(y), HtmlPages.escaped(text)));
  }

  private double x(double easting) {
    return WIDTH / 2.0 + eastward * (easting - middle(eastings)) * scale;
  }

  private double y(double northing) {
    return HEIGHT / 2.0 - northward * (northing - middle(northings)) * scale;
  }

  private static double middle(DoubleSummaryStatistics values) {
    return (values.getMin() + values.getMax()) / 2;
  }

  private static String mm(double value) {
    return Decimals.of(value, 2);
  }

  /** The next of 1, 2, 2.5 and 5 times a power of ten. */
  private static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return Stream.of(1.0, 2.0, 2.5, 5.0)
            .filter(step -> step * power >= value)
            .findFirst()
            .orElse(10.0)
        * power;
  }
}
