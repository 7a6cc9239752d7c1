package org.alidade.office.store;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The messages that were not taken.
 *
 * @param counts since the store was made
 * @param newest the latest few, newest first
 */
public record SetAside(Map<Cause, Long> counts, List<Sample> newest) {
  /** Why a message was not taken. */
  public enum Cause {
    /** It cannot be read as what its topic carries. */
    MALFORMED,
    /** It is too long, or would take the office over a limit. */
    OVERSIZED,
    /** It is no message of a device, or is of a later version. */
    FOREIGN,
    /** It fits no history of its job store, which has too many for another. */
    CONFLICTING;

    /** The cause as the store holds it. */
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One of them, with the start of its body. */
  public record Sample(String received, String topic, Cause cause, String reason, String body) {
    /** The most of each text that is kept. */
    public static final int MAX_CHARACTERS = 1_000;

    /** One with its texts cut to length. */
    public static Sample of(
        String received, String topic, Cause cause, String reason, String body) {
      return new Sample(received, cut(topic), cause, cut(reason), cut(body));
    }

    private static String cut(String text) {
      return text.length() > MAX_CHARACTERS ? text.substring(0, MAX_CHARACTERS) + "…" : text;
    }
  }

  /** Copies the collections. */
  public SetAside {
    counts = Map.copyOf(counts);
    newest = List.copyOf(newest);
  }

  /** How many there were in all. */
  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
