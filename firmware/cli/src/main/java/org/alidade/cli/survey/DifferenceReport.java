package org.alidade.cli.survey;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.alidade.InputException;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.reduction.ResultDifference;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.jspecify.annotations.Nullable;

/** Prints our results minus the file's own as CSV, and keeps the worst of each kind. */
final class DifferenceReport implements Reduction.Listener {
  private static final String HEADER =
      "point,d_easting,d_northing,d_height,d_distance,station,kind,line\n";

  private static final class Worst {
    final String sense;
    final ToDoubleFunction<ResultDifference> size;
    @Nullable ResultDifference worst;
    long count;

    Worst(String sense, ToDoubleFunction<ResultDifference> size) {
      this.sense = sense;
      this.size = size;
    }

    boolean add(ResultDifference difference) {
      if (Double.isNaN(of(difference))) {
        return false;
      }
      count++;
      worst = worst == null || of(difference) > of(worst) ? difference : worst;
      return true;
    }

    double of(ResultDifference difference) {
      return Math.abs(size.applyAsDouble(difference));
    }
  }

  private final List<Worst> worsts =
      List.of(
          new Worst("in plan", ResultDifference::plan),
          new Worst("in height", ResultDifference::height),
          new Worst("in horizontal distance", ResultDifference::distance));
  private final Writer out;
  private final Consumer<String> notes;
  private final LengthUnit unit;
  private final int decimals;
  private long rows;

  DifferenceReport(OutputStream out, Consumer<String> notes, LengthUnit unit, int decimals) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.notes = notes;
    this.unit = unit;
    this.decimals = decimals;
  }

  @Override
  public void shot(ReducedShot shot) {}

  @Override
  public void note(String message) {
    notes.accept(message);
  }

  @Override
  public void compared(ResultDifference difference) {
    boolean any = false;
    for (Worst each : worsts) {
      any |= each.add(difference);
    }
    try {
      if (any) {
        out.write(rows++ == 0 ? HEADER + row(difference) : row(difference));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Notes the worst differences, or refuses if there was nothing to compare. */
  void finish(String file) {
    if (rows == 0) {
      throw new InputException(
          file
              + ": nothing to compare: none of the file's own results is for a shot that was reduced");
    }
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (Worst each : worsts) {
      ResultDifference worst = each.worst;
      if (worst != null) {
        note(
            "Worst of %s %s: %s %s, point %s on line %s"
                .formatted(
                    each.count,
                    each.sense,
                    length(each.of(worst)),
                    unit.symbol(),
                    worst.point(),
                    worst.line()));
      }
    }
  }

  private String row(ResultDifference d) {
    StringBuilder row = PointCsv.appendText(new StringBuilder(), d.point()).append(',');
    for (double metres : new double[] {d.easting(), d.northing(), d.height(), d.distance()}) {
      row.append(length(metres)).append(',');
    }
    PointCsv.appendText(row, d.station()).append(',');
    return row.append(d.kind().name().toLowerCase(Locale.ROOT))
        .append(',')
        .append(d.line())
        .append('\n')
        .toString();
  }

  private String length(double metres) {
    return Double.isFinite(metres) ? Decimals.of(metres / unit.metres(), decimals) : "";
  }
}
