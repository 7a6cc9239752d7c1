package org.alidade.simulator.board;

import java.util.Set;

/** What can go wrong with an emulated sensor. */
public enum SensorFailure {
  /** One bit of each frame's value is flipped on the wire. */
  DAMAGED_FRAME(HeadPart.values()),
  /** The chip reports an error; the weather sensor, which cannot, reads off scale. */
  ERROR(HeadPart.values()),
  /** The chip does not answer. */
  SILENT(HeadPart.values()),
  /** The bus or the port itself fails. */
  BUS_LOST(HeadPart.values()),
  /** An encoder sets its warning bit, and its position is still good. */
  WARNING(HeadPart.HORIZONTAL, HeadPart.VERTICAL),
  /** The distance comes after 6.5 s, when a driver has given up. */
  LATE_REPLY(HeadPart.DISTANCE),
  /** The last distance is sent again just before the new one. */
  STALE_REPLY(HeadPart.DISTANCE),
  /** The supply dips once, and the chip forgets how it was set. */
  POWER_DIP(HeadPart.DISTANCE, HeadPart.TILT, HeadPart.WEATHER);

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<HeadPart> parts;

  SensorFailure(HeadPart... parts) {
    this.parts = Set.of(parts);
  }

  /** Whether {@code part} can fail in this way. */
  public boolean befalls(HeadPart part) {
    return parts.contains(part);
  }
}
