package org.alidade.protocol;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;

/** What all messages have in common: their version, and how they write numbers and times. */
public final class MessageFormat {
  /** The {@code v} of every message that a device sends. */
  public static final int VERSION = 1;

  /** Decimals of a length: 0.01 mm. */
  public static final int LENGTH = 5;

  /** Decimals of a degree: 0.2 µm at 1 km. */
  public static final int DEGREES = 8;

  /** Decimals of an arc second, and of parts per million. */
  public static final int SMALL = 2;

  private static final DateTimeFormatter MILLISECONDS =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  private MessageFormat() {}

  /** UTC to the millisecond, always of one width so that times sort as text. */
  public static String time(Instant time) {
    return MILLISECONDS.format(time);
  }

  /** Reads the field {@code time}. */
  public static Instant time(JsonIn in) {
    try {
      return OffsetDateTime.parse(in.text("time")).toInstant();
    } catch (DateTimeParseException e) {
      throw new InputException("time: must be like 2026-05-04T10:15:30.123Z", e);
    }
  }
}
