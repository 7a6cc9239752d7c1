package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * A measured or computed point.
 *
 * @param code empty for none
 * @param sigma NaN where it is unknown
 * @param setup the {@code seq} of the setup that it was measured from; 0 for a computed point
 * @param observation null for a computed point
 */
public record PointEntry(
    String point,
    String code,
    Coordinates position,
    Coordinates sigma,
    long setup,
    @Nullable Pointing observation,
    Derivation origin,
    List<String> flags)
    implements Entry {

  /** Copies the list. */
  public PointEntry {
    flags = List.copyOf(flags);
  }

  /** A plain shot. */
  public PointEntry(
      String point,
      String code,
      Coordinates position,
      Coordinates sigma,
      long setup,
      Pointing observation,
      List<String> flags) {
    this(point, code, position, sigma, setup, observation, new Derivation.Shot(), flags);
  }

  /** Reads a record from {@link Topic#POINT}. */
  public static PointEntry read(JsonIn in) {
    JsonIn sigma = in.object("sigma");
    return new PointEntry(
        in.text("point"),
        in.text("code", ""),
        Coordinates.read(in),
        new Coordinates(
            sigma.numberOrNaN("easting"),
            sigma.numberOrNaN("northing"),
            sigma.numberOrNaN("height")),
        in.has("setup") ? in.integer("setup") : 0,
        in.has("raw") ? Pointing.read(in) : null,
        Derivation.read(in),
        in.texts("flags"));
  }

  /** The same under this name and code. */
  public PointEntry named(String name, String newCode) {
    return new PointEntry(name, newCode, position, sigma, setup, observation, origin, flags);
  }

  /** The same with these flags. */
  public PointEntry flagged(List<String> newFlags) {
    return new PointEntry(point, code, position, sigma, setup, observation, origin, newFlags);
  }

  @Override
  public Topic topic() {
    return Topic.POINT;
  }

  @Override
  public void writeDetails(JsonOut out) {
    if (observation != null) {
      observation.write(out);
    }
  }

  @Override
  public void writeSummary(JsonOut out) {
    position.write(out.text("point", point).text("code", code));
    out.object("sigma", sigma::write);
    if (setup != 0) {
      out.integer("setup", setup);
    }
    origin.write(position, out);
  }
}
