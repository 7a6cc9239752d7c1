package org.alidade.simulator.board;

/** A sensor of the emulated head. */
public enum HeadPart {
  /** The horizontal circle's encoder. */
  HORIZONTAL,
  /** The vertical circle's encoder. */
  VERTICAL,
  /** The laser distance module. */
  DISTANCE,
  /** The inclinometer. */
  TILT,
  /** The weather sensor. */
  WEATHER
}
