package org.alidade.protocol.record;

import java.util.List;
import java.util.function.LongFunction;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;

/** What a stored record says after its {@link Stamp}. */
public interface Entry {
  /** Where records of this kind are published. */
  Topic topic();

  /** Its own reasons to look twice. They are written for it, with those that any record may get. */
  List<String> flags();

  /** Writes the fields that an operator looks at, which a reply repeats. */
  void writeSummary(JsonOut out);

  /** Writes the other fields. */
  void writeDetails(JsonOut out);

  /** Names the record that it acts on by its {@link Checksum}, since a number may be used twice. */
  default void writeChecksums(JsonOut out, LongFunction<String> earlier) {}
}
