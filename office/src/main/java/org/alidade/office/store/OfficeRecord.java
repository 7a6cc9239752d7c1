package org.alidade.office.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.alidade.protocol.json.JsonIn;

/**
 * A record as its device sent it.
 *
 * @param job the {@link OfficeJob#id}, or 0 if it names none
 * @param kind the last level of its topic, which this release may not know
 */
public record OfficeRecord(
    long job, String device, String store, long seq, String kind, State state, String json) {
  /** Whether a record still holds. */
  public enum State {
    /** Nothing has taken its place. */
    CURRENT,
    /** A later record of its line has. */
    SUPERSEDED,
    /** It was the last of a line that was taken out of the job. */
    WITHDRAWN;

    /** The state as the store holds it. */
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Its fields. */
  public JsonIn fields() {
    return JsonIn.parse(json.getBytes(UTF_8));
  }
}
