package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;

/** A triangle's angles, and by how much their sum misses 180° and the spherical excess. */
public record TriangleEntry(
    List<Angle> angles, double excessArcsec, Closure angularArcsec, List<String> flags)
    implements Entry {

  /** The inner angle at a station, from the sights of the setup with this {@code seq}. */
  public record Angle(String station, long setup, double degrees) {
    void write(JsonOut out) {
      out.text("station", station)
          .integer("setup", setup)
          .number("deg", degrees, MessageFormat.DEGREES);
    }
  }

  /** Copies the lists. */
  public TriangleEntry {
    angles = List.copyOf(angles);
    flags = List.copyOf(flags);
  }

  @Override
  public Topic topic() {
    return Topic.TRIANGLE;
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.bool("passed", !angularArcsec.fails())
        .objects("angles", angles, Angle::write)
        .number("excess_arcsec", excessArcsec, MessageFormat.SMALL + 1);
    angularArcsec.write(out, "angular_arcsec", MessageFormat.SMALL);
  }

  @Override
  public void writeDetails(JsonOut out) {}
}
