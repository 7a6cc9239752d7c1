package org.alidade.protocol.record;

import java.util.List;
import java.util.function.LongFunction;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;

/**
 * A record that takes the place of an earlier one of its kind.
 *
 * @param supersedes the {@code seq} of that one
 * @param origin the {@code seq} of the first in the line, whose time is that of the measurement
 * @param reason what was corrected, in words
 */
public record Superseding(Entry entry, long supersedes, long origin, String reason)
    implements Entry {
  @Override
  public Topic topic() {
    return entry.topic();
  }

  @Override
  public List<String> flags() {
    return entry.flags();
  }

  @Override
  public void writeSummary(JsonOut out) {
    entry.writeSummary(out.integer("supersedes", supersedes).integer("origin", origin));
  }

  @Override
  public void writeChecksums(JsonOut out, LongFunction<String> earlier) {
    out.text("origin_checksum", earlier.apply(origin));
  }

  @Override
  public void writeDetails(JsonOut out) {
    entry.writeDetails(out.text("reason", reason));
  }
}
