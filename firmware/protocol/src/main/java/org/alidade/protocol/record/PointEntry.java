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

    return new PointEntry(
        in.text("point"),
        in.text("code", ""),
        Coordinates.read(in),
        Coordinates.readSigma(in),
        in.has("setup") ? in.integer("setup") : 0,
        in.has("raw") ? Pointing.read(in) : null,
        Derivation.read(in),
        in.texts("flags"));
  }

  /** The same under this name and code. */
  public PointEntry named(String name, String newCode) {
    return new PointEntry(name, newCode, position, sigma, setup, observation, origin, flags);
  }

  /** The same from this setup, with these readings. */
  public PointEntry seen(long fromSetup, Pointing readings) {
    return new PointEntry(point, code, position, sigma, fromSetup, readings, origin, flags);
  }

  /** The same worked out anew. */
  public PointEntry at(Coordinates newPosition, Coordinates newSigma, Derivation how) {
    return new PointEntry(point, code, newPosition, newSigma, setup, observation, how, flags);
  }

  /** Whether its readings were taken to a target over the point itself. */
  public boolean isOnTheMark() {
    return origin instanceof Derivation.Shot || origin instanceof Derivation.Staked;
  }

  /** The {@code seq} of the adjustment or traverse that it comes from, or 0. */
  public long adjustedBy() {
    return origin instanceof Derivation.Computed computed ? computed.adjustedBy() : 0;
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
