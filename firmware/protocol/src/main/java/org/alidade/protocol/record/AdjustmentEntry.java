package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;

/**
 * The adjustment of a job's sights, with lengths in the job's unit. A large one is several records
 * in a row, so that none is too long for a broker: they differ only in the points and residuals.
 *
 * @param part counted from 1
 * @param residuals of the observations that others check, worst first
 */
public record AdjustmentEntry(
    int part,
    int parts,
    Figures figures,
    List<Point> points,
    List<Residual> residuals,
    List<String> warnings)
    implements Entry {
  /** The most points, and the most residuals, in one part. */
  public static final int MOST_ROWS = 100;

  /**
   * The whole network.
   *
   * @param ratio of the standard deviation of unit weight to the stated one; NaN if nothing is over
   * @param lowest with {@code highest}, the ratios that pass the global test
   * @param suspects how many observations fail data snooping
   */
  public record Figures(
      int observations, int freedom, double ratio, double lowest, double highest, int suspects) {
    private void write(JsonOut out) {
      out.integer("observations", observations)
          .integer("freedom", freedom)
          .number("ratio", ratio, 3)
          .number("lowest_ratio", lowest, 3)
          .number("highest_ratio", highest, 3)
          .bool("passed", ratio >= lowest && ratio <= highest)
          .integer("suspects", suspects);
    }
  }

  /** An adjusted point, with the semi-axes of its 95 % ellipse and the major one's grid bearing. */
  public record Point(
      String point,
      Coordinates position,
      Coordinates sigma,
      double major,
      double minor,
      double bearingDeg) {
    private void write(JsonOut out) {
      position.write(out.text("point", point));
      out.object("sigma", sigma::write).object("ellipse95", this::writeEllipse);
    }

    private void writeEllipse(JsonOut out) {
      out.number("major", major, MessageFormat.LENGTH)
          .number("minor", minor, MessageFormat.LENGTH)
          .number("bearing_deg", bearingDeg, 1);
    }
  }

  /**
   * Adjusted minus observed.
   *
   * @param record the {@code seq} of the setup or the sets that it was measured in
   * @param value in arc seconds if {@code angular}
   */
  public record Residual(
      String kind,
      String from,
      String to,
      long record,
      boolean angular,
      double value,
      double redundancy,
      double w) {
    private void write(JsonOut out) {
      out.text("kind", kind)
          .text("from", from)
          .text("to", to)
          .integer("record", record)
          .number(
              angular ? "arcsec" : "length",
              value,
              angular ? MessageFormat.SMALL : MessageFormat.LENGTH)
          .number("redundancy", redundancy, 3)
          .number("w", w, 2);
    }
  }

  /** Copies the lists. */
  public AdjustmentEntry {
    points = List.copyOf(points);
    residuals = List.copyOf(residuals);
    warnings = List.copyOf(warnings);
  }

  @Override
  public Topic topic() {
    return Topic.ADJUSTMENT;
  }

  @Override
  public List<String> flags() {
    return List.of();
  }

  @Override
  public void writeSummary(JsonOut out) {
    figures.write(out.integer("part", part).integer("parts", parts));
    out.objects("points", points, Point::write).objects("residuals", residuals, Residual::write);
  }

  @Override
  public void writeDetails(JsonOut out) {
    out.texts("warnings", warnings);
  }
}
