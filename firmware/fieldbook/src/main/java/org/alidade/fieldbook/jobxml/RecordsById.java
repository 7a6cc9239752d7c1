package org.alidade.fieldbook.jobxml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.alidade.fieldbook.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The latest records of one kind, by the ID through which other records name them. */
final class RecordsById<T> {
  private static final int MAX_ID = 100;

  private final String kind;
  private final int limit;
  private final Map<String, T> records = new LinkedHashMap<>();
  private final Map<String, Integer> damaged = new HashMap<>();
  private boolean overflowed;

  RecordsById(String kind, int limit) {
    this.kind = kind;
    this.limit = limit;
  }

  /** IDs are hexadecimal, in either case. */
  static String key(String id) {
    return id.substring(0, Math.min(id.length(), MAX_ID)).toLowerCase(Locale.ROOT);
  }

  /** Refuses a record past the limit. */
  T put(XmlElement record, T value) {
    replaceOldest(record, value);
    if (overflowed) {
      throw record.refusal("more than the limit of " + limit + " such records; split the job");
    }
    return value;
  }

  /** Forgets the oldest record past the limit. */
  void replaceOldest(XmlElement record, T value) {
    String key = key(record.attribute("ID"));
    damaged.remove(key);
    records.remove(key);
    records.put(key, value);
    if (records.size() > limit) {
      overflowed = true;
      records.remove(records.keySet().iterator().next());
    }
  }

  /** Notes that a record cannot be read, so that whatever names it is refused. */
  void markDamaged(XmlElement record) {
    damaged.put(key(record.attribute("ID")), record.line());
    if (damaged.size() > limit) {
      throw record.refusal("more than the limit of " + limit + " such records are damaged");
    }
  }

  /** The record if there is one; {@code user} is refused if it is damaged. */
  @Nullable T find(String id, XmlElement user) {
    Integer line = damaged.get(key(id));
    if (line != null) {
      throw user.refusal("the sight needs the %s of line %s".formatted(kind, line));
    }
    return records.get(key(id));
  }

  /** The record that {@code user} needs. */
  T get(String id, XmlElement user) {
    T value = find(id, user);
    if (value == null) {
      throw user.refusal(
          "the %s with ID '%s' is missing%s; export the whole job again"
              .formatted(kind, key(id), overflowed ? " from the latest " + limit : ""));
    }
    return value;
  }
}
