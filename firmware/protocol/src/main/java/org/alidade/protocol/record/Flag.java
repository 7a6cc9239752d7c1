package org.alidade.protocol.record;

import java.util.Arrays;
import java.util.Locale;

/** A reason to look twice at a record. Records hold the texts, since later releases add more. */
public enum Flag {
  /** The operator accepted the setup although a misclosure was over the tolerance. */
  SETUP_OUT_OF_TOLERANCE("its setup misses a tolerance"),
  /** What it was made from has been withdrawn, or has changed in a way that it could not follow. */
  SOURCE_CORRECTED("it rests on something that was withdrawn, or could not be worked out again"),
  /** Sets of angles exceeded a tolerance, or a calibration was forced from doubtful sets. */
  SETS_OUT_OF_TOLERANCE("its sets of angles miss a tolerance"),
  /** The operator stored the traverse although a misclosure was over its limit. */
  TRAVERSE_OUT_OF_TOLERANCE("its traverse does not close"),
  /** The setup was made before the firmware last started; the instrument may have moved since. */
  SETUP_RESUMED("the device was restarted after the setup, and the backsight not checked"),
  /** The station is outside the grid's area of use: the axes, zone or unit may be wrong. */
  OUTSIDE_GRID_AREA("the station is outside the grid's area of use"),
  /** The station has no height, so distances were reduced to the grid as if it were 0. */
  NO_STATION_HEIGHT("the station has no height"),
  /** The instrument may have restarted, or a check failed, and no check has passed since. */
  ORIENTATION_IN_DOUBT("the circle may have turned since the setup"),
  /** The device's clock had not been set, so the record's time may be far out. */
  CLOCK_UNSYNCHRONISED("the device's clock had not been set"),
  /** A correction, such as that for tilt, could not be applied. */
  CORRECTION_MISSING("a correction could not be applied"),
  /** The instrument could not verify its usual accuracy. */
  ACCURACY_NOT_ASSURED("the instrument could not assure its accuracy"),
  /** A sensor was near one of its limits. */
  SENSOR_WARNING("a sensor was near its limits"),
  /** The instrument has a geometric ppm set, so the distance may be scaled twice. */
  GEOMETRIC_PPM("the distance may be scaled twice"),
  /** The distance equals that of the shot before, and may be that one handed out again. */
  DISTANCE_REPEATED("the distance may be that of the shot before"),
  /** It was read with a sensor head whose errors had not been found, so its sigmas say little. */
  HEAD_NOT_CALIBRATED("the head had not been commissioned and calibrated"),
  /** The keypad's record had no target height, so the last point's was used, or else 0. */
  TARGET_HEIGHT_ASSUMED("the target height was assumed"),
  /** The job knows its name, at a position that differs by more than the tolerance. */
  DIFFERS_FROM_KNOWN("it, or a point that it rests on, differs from another of the same name"),
  /** A shot from its setup missed control or its backsight widely, with no good check between. */
  CONTROL_MISSED("a shot from its setup missed a control point or the backsight"),
  /** It was made with other control or settings than the device's files now give. */
  OUTDATED("it was made with other control coordinates or settings than the present ones"),
  /** The instrument's prism constant has been changed, and the device goes on replacing it. */
  PRISM_CONSTANT_CHANGED("the prism was changed on the instrument but not on the device"),
  /** A staked peg is further from its design than the tolerance. */
  STAKE_OUT_OF_TOLERANCE("the peg is too far from its design"),
  /** It comes from an adjustment in which an observation is suspect. */
  ADJUSTMENT_SUSPECT("its adjustment has a suspect observation");

  private final String words;

  Flag(String words) {
    this.words = words;
  }

  /**
   * What a flag's text means, as a clause for a surveyor; the text itself for one of a later
   * release.
   */
  public static String explain(String text) {
    return Arrays.stream(values())
        .filter(flag -> flag.text().equals(text))
        .map(flag -> flag.words)
        .findFirst()
        .orElse(text);
  }

  /** The flag as a record holds it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
