package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;

/**
 * An adjusted traverse. Lengths are in the grid, in the job's unit.
 *
 * @param setups the {@code seq} of the setup whose sights were used at each station
 * @param angles how many share the angular misclosure
 * @param varianceFactor NaN for the compass rule
 */
public record TraverseEntry(
    List<String> stations,
    List<Long> setups,
    String method,
    int angles,
    Closure angularArcsec,
    Closure linear,
    Closure height,
    Coordinates misclosure,
    double varianceFactor,
    List<Line> legs,
    List<Adjusted> adjusted,
    List<String> flags)
    implements Entry {

  /** A leg as measured, and by how much its single sights differ. */
  public record Line(
      String from,
      String to,
      double length,
      double lengthSpread,
      double riseSpread,
      double directionSpreadArcsec) {
    void write(JsonOut out) {
      out.text("from", from)
          .text("to", to)
          .number("length", length, MessageFormat.LENGTH)
          .number("length_spread", lengthSpread, MessageFormat.LENGTH)
          .number("height_spread", riseSpread, MessageFormat.LENGTH)
          .number("direction_spread_arcsec", directionSpreadArcsec, MessageFormat.SMALL);
    }
  }

  /** A new station. */
  public record Adjusted(String point, Coordinates position, Coordinates sigma) {
    void write(JsonOut out) {
      position.write(out.text("point", point));
      out.object("sigma", sigma::write);
    }
  }

  /** Copies the lists. */
  public TraverseEntry {
    stations = List.copyOf(stations);
    setups = List.copyOf(setups);
    legs = List.copyOf(legs);
    adjusted = List.copyOf(adjusted);
    flags = List.copyOf(flags);
  }

  @Override
  public Topic topic() {
    return Topic.TRAVERSE;
  }

  @Override
  public void writeSummary(JsonOut out) {
    double length = legs.stream().mapToDouble(Line::length).sum();
    out.texts("stations", stations)
        .text("method", method)
        .bool("passed", !flags.contains(Flag.TRAVERSE_OUT_OF_TOLERANCE.text()))
        .integer("angles", angles);
    angularArcsec.write(out, "angular_arcsec", MessageFormat.SMALL);
    linear.write(out, "linear", MessageFormat.LENGTH);
    height.write(out, "vertical", MessageFormat.LENGTH);
    out.object("misclosure", misclosure::write)
        .number("length", length, MessageFormat.LENGTH)
        .number("ratio", linear.misclosure() > 0 ? length / linear.misclosure() : Double.NaN, 0)
        .numberIfKnown("variance_factor", varianceFactor, MessageFormat.SMALL)
        .objects("legs", legs, Line::write)
        .objects("adjusted", adjusted, Adjusted::write);
  }

  @Override
  public void writeDetails(JsonOut out) {
    out.objects("setups", setups, (seq, to) -> to.integer("seq", seq));
  }
}
