package org.alidade.job.record;

import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;

/** A record as it is kept and sent: the same bytes for ever. */
@SuppressWarnings("ArrayRecordComponent") // Records are passed on, never compared.
public record StoredRecord(long seq, Topic topic, byte[] body) {
  /** The {@code seq} of the first record in its line: its own, unless it supersedes another. */
  public long origin() {
    JsonIn fields = fields();
    return fields.has("supersedes") ? fields.integer("origin") : seq;
  }

  /** The fields of the body. */
  public JsonIn fields() {
    return JsonIn.parse(body);
  }
}
