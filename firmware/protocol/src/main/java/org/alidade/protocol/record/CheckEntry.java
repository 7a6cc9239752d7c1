package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;

/**
 * A check of a setup's orientation, whether it passed or not.
 *
 * @param setup the {@code seq} of the setup that was checked
 * @param misclosures with an empty name for a check on a bearing
 */
public record CheckEntry(
    long setup, boolean passed, Misclosures misclosures, Pointing observation, List<String> flags)
    implements Entry {

  /** Copies the list. */
  public CheckEntry {
    flags = List.copyOf(flags);
  }

  @Override
  public Topic topic() {
    return Topic.CHECK;
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.integer("setup", setup)
        .bool("passed", passed)
        .objects("misclosures", List.of(misclosures), Misclosures::write);
  }

  @Override
  public void writeDetails(JsonOut out) {
    observation.write(out);
  }
}
