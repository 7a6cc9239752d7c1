package org.alidade.instruments;

/** Whether the machine's time of day can be believed. */
public enum ClockState {
  /** A time service has set it since the machine started. */
  SYNCHRONISED,
  /** None has, and no battery is known to have kept it while the machine was off. */
  UNSYNCHRONISED,
  /** There is no way to tell, and no reason for doubt: a desktop, or a container. */
  UNKNOWN
}
