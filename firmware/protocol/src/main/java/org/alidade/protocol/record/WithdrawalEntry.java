package org.alidade.protocol.record;

import java.util.List;
import java.util.function.LongFunction;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;

/**
 * Takes a record, with its whole line, out of its job.
 *
 * @param withdraws the {@code seq} of the line's last record
 * @param point its point or station; empty if it has none
 * @param reason empty for none
 */
public record WithdrawalEntry(long withdraws, Topic kind, String point, String reason)
    implements Entry {
  @Override
  public Topic topic() {
    return Topic.WITHDRAWAL;
  }

  @Override
  public List<String> flags() {
    return List.of();
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.integer("withdraws", withdraws).text("kind", kind.level()).text("point", point);
  }

  @Override
  public void writeChecksums(JsonOut out, LongFunction<String> earlier) {
    out.text("withdraws_checksum", earlier.apply(withdraws));
  }

  @Override
  public void writeDetails(JsonOut out) {
    out.text("reason", reason);
  }
}
