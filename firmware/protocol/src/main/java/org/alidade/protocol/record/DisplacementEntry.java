package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * What one cycle of monitoring found of one prism. Lengths are in the job's unit.
 *
 * @param cycle counts from 1 at the baseline
 * @param role "reference" or "target"
 * @param shift null if there is none to report
 * @param apparent where an unidentified prism was found, less the baseline; otherwise null
 * @param faces the readings, if there were any
 */
public record DisplacementEntry(
    long cycle,
    String point,
    String role,
    String state,
    boolean alarm,
    String message,
    double threshold,
    @Nullable Shift shift,
    @Nullable Coordinates apparent,
    List<Pointing> faces,
    List<String> flags)
    implements Entry {

  /**
   * A displacement from the baseline.
   *
   * @param position of the prism itself
   * @param significance its length in units of the least significant one in its direction
   * @param detectable the length that would be significant 19 times in 20
   */
  public record Shift(
      Coordinates position,
      Coordinates displacement,
      Coordinates sigma,
      double length,
      double significance,
      double detectable) {

    private void write(JsonOut out) {
      out.object("displacement", displacement::write)
          .object("sigma", sigma::write)
          .number("length", length, MessageFormat.LENGTH)
          .number("significance", significance, 2)
          .number("detectable", detectable, MessageFormat.LENGTH)
          .object("position", position::write);
    }
  }

  /** Copies the lists. */
  public DisplacementEntry {
    faces = List.copyOf(faces);
    flags = List.copyOf(flags);
  }

  @Override
  public Topic topic() {
    return Topic.DISPLACEMENT;
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.integer("cycle", cycle)
        .text("point", point)
        .text("role", role)
        .text("state", state)
        .bool("alarm", alarm)
        .text("message", message)
        .number("threshold", threshold, MessageFormat.LENGTH);
    if (shift != null) {
      shift.write(out);
    }
    if (apparent != null) {
      out.object("apparent", apparent::write);
    }
  }

  @Override
  public void writeDetails(JsonOut out) {
    out.objects("faces", faces, Pointing::write);
  }
}
