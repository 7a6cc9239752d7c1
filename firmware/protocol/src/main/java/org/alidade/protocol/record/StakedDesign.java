package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * A position to be staked, in the job's unit.
 *
 * @param line null for a point by itself
 */
public record StakedDesign(String name, Coordinates position, @Nullable OnLine line) {
  /**
   * Its place on a line or an arc.
   *
   * @param alongDeg the grid bearing in which the chainage grows there
   * @param acrossDeg the one in which the offset does
   */
  public record OnLine(double chainage, double offset, double alongDeg, double acrossDeg) {}

  static StakedDesign read(JsonIn in) {
    JsonIn design = in.object("design");
    return new StakedDesign(
        design.text("name"),
        Coordinates.read(design),
        design.has("chainage")
            ? new OnLine(
                design.number("chainage"),
                design.number("offset"),
                design.number("along_deg"),
                design.number("across_deg"))
            : null);
  }

  /** Writes {@code design}. */
  public void write(JsonOut out) {
    out.object(
        "design",
        design -> {
          position.write(design.text("name", name));
          if (line != null) {
            design
                .number("chainage", line.chainage(), MessageFormat.LENGTH)
                .number("offset", line.offset(), MessageFormat.LENGTH)
                .number("along_deg", line.alongDeg(), MessageFormat.DEGREES)
                .number("across_deg", line.acrossDeg(), MessageFormat.DEGREES);
          }
        });
  }

  /** Writes {@code differences}: as staked minus design, in the grid. */
  void writeDifferences(Coordinates staked, JsonOut out) {
    Coordinates miss =
        new Coordinates(
            staked.easting() - position.easting(),
            staked.northing() - position.northing(),
            staked.height() - position.height());
    out.object(
        "differences",
        differences -> {
          miss.write(differences);
          differences.number(
              "distance", Math.hypot(miss.easting(), miss.northing()), MessageFormat.LENGTH);
          if (line != null) {
            differences
                .number("along", component(miss, line.alongDeg()), MessageFormat.LENGTH)
                .number("across", component(miss, line.acrossDeg()), MessageFormat.LENGTH);
          }
        });
  }

  private static double component(Coordinates step, double bearingDeg) {
    double bearing = Math.toRadians(bearingDeg);
    return step.easting() * Math.sin(bearing) + step.northing() * Math.cos(bearing);
  }
}
