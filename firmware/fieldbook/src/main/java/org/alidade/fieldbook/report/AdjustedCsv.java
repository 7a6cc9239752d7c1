package org.alidade.fieldbook.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.fieldbook.export.ExportPoint;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Role;
import org.alidade.survey.mark.MarkSource;

/** Adjusted points with their standard deviations and standard ellipses, for one thread. */
public final class AdjustedCsv {
  private final Writer out;
  private final LengthUnit unit;
  private final int decimals;

  /** Writes the header. A failure of {@code out} is an {@link UncheckedIOException}. */
  public AdjustedCsv(Writer out, LengthUnit unit, int decimals) {
    this.out = out;
    this.unit = unit;
    this.decimals = decimals;
    print(
        "point,easting,northing,height,sigma_easting,sigma_northing,sigma_height,"
            + "ellipse_major,ellipse_minor,ellipse_bearing_deg\n");
  }

  /** The point for another format, without the coordinates that took no part. */
  public static ExportPoint exported(AdjustedPoint point) {
    return new ExportPoint(
        point.name(),
        "",
        used(point.plan(), point.easting()),
        used(point.plan(), point.northing()),
        used(point.level(), point.height()),
        "",
        List.of(),
        point.plan() == Role.FIXED ? MarkSource.CONTROL : MarkSource.ADJUSTED,
        false);
  }

  /** One row. A coordinate that took no part is an empty cell, and a fixed one has no deviation. */
  public void write(AdjustedPoint point) {
    StringBuilder row = PointCsv.appendText(new StringBuilder(), point.name());
    Role plan = point.plan();
    double[] lengths = {
      used(plan, point.easting()),
      used(plan, point.northing()),
      used(point.level(), point.height()),
      found(plan, point.sigmaEasting()),
      found(plan, point.sigmaNorthing()),
      found(point.level(), point.sigmaHeight()),
      found(plan, point.ellipse().major()),
      found(plan, point.ellipse().minor())
    };
    for (double metres : lengths) {
      cell(row, metres / unit.metres(), decimals);
    }
    cell(row, found(plan, Math.toDegrees(point.ellipse().bearing())), 1);
    print(row.append('\n'));
  }

  static double used(Role role, double value) {
    return role == Role.UNUSED ? Double.NaN : value;
  }

  static double found(Role role, double value) {
    return role == Role.FIXED ? Double.NaN : used(role, value);
  }

  private static void cell(StringBuilder row, double value, int places) {
    row.append(',').append(Double.isNaN(value) ? "" : Decimals.of(value, places));
  }

  private void print(CharSequence text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
