package org.alidade.instruments.wirelog;

import java.util.Locale;

/** What one line of a wire log tells. The line is: seconds, bus, event, and what follows here. */
public enum WireEvent {
  /** The driver is given an order: a {@link DriverCall} and its arguments. */
  CALL,
  /** It has carried the order out. */
  DONE,
  /** It drew this random number. */
  DREW,
  /** The bus was claimed. */
  OPENED,
  /** Bytes went out: on {@link #SERIAL} as text with escapes, on other buses in hexadecimal. */
  SENT,
  /** Bytes came in, written in the same way. */
  RECEIVED,
  /** So many reads found nothing, before the one that follows. */
  SILENCE,
  /** The bus or the order failed, and why. */
  FAILED,
  /** So many events are missing, because the disk was too slow. */
  LOST;

  /** The first word of a log. Its version, {@link #START} or "continued", and a time follow. */
  public static final String MAGIC = "alidade-wire-log";

  /** The version that is written. In version 1, a head's drivers sent other bytes. */
  public static final int VERSION = 2;

  /** Marks a log that begins where the firmware did. */
  public static final String START = "started";

  /** The bus of the events that are about the driver itself. */
  public static final String DRIVER = "driver";

  /** The bus of an instrument's one serial device or TCP connection. */
  public static final String SERIAL = "serial";

  /** As a log spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
