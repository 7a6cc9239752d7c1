package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * A record from the instrument's keypad that gives no point, kept so that the work is not lost.
 *
 * @param setup the {@code seq} of the setup in force, or 0
 * @param reason why it has no coordinates
 */
public record ObservationEntry(
    String point, String code, long setup, String reason, Pointing observation, List<String> flags)
    implements Entry {

  /** Copies the list. */
  public ObservationEntry {
    flags = List.copyOf(flags);
  }

  /** Reads a record from {@link Topic#OBSERVATION}. */
  public static ObservationEntry read(JsonIn in) {
    return new ObservationEntry(
        in.text("point"),
        in.text("code", ""),
        in.has("setup") ? in.integer("setup") : 0,
        in.text("reason", ""),
        Pointing.read(in),
        in.texts("flags"));
  }

  @Override
  public Topic topic() {
    return Topic.OBSERVATION;
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.text("point", point)
        .text("code", code)
        .number("setup", setup == 0 ? Double.NaN : (double) setup, 0)
        .text("reason", reason);
  }

  @Override
  public void writeDetails(JsonOut out) {
    observation.write(out);
  }
}
