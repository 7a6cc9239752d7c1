package org.alidade.survey.head;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.HeadErrors;

/** The 13 errors that a self-calibration finds, each with the sights that show it. */
public enum HeadTerm {
  COLLIMATION("collimation", false, "near and far targets in both faces"),
  INDEX("index error", false, "near and far targets in both faces"),
  TILTING_AXIS("tilting-axis error", false, "steep targets"),
  HORIZONTAL_SIN("horizontal circle, once a turn (sine)", false, "targets all round"),
  HORIZONTAL_COS("horizontal circle, once a turn (cosine)", false, "targets all round"),
  HORIZONTAL_SIN2("horizontal circle, twice a turn (sine)", false, "rounds with the base turned"),
  HORIZONTAL_COS2("horizontal circle, twice a turn (cosine)", false, "rounds with the base turned"),
  VERTICAL_SIN(
      "vertical circle, on level sights", false, "both pegs from midway and from behind B"),
  VERTICAL_COS("vertical circle, on steep sights", false, "steep targets"),
  BEAM_RIGHT("beam to the right of the axes", true, "near and far targets in both faces"),
  BEAM_UP("beam above the axes", true, "near and far targets in both faces"),
  AXIS_AHEAD("tilting axis ahead of the standing axis", true, "targets all round"),
  METER_ZERO("zero of the distance meter", true, "both pegs from midway and from behind B");

  private final String words;
  private final boolean length;
  private final String shownBy;

  HeadTerm(String words, boolean length, String shownBy) {
    this.words = words;
    this.length = length;
    this.shownBy = shownBy;
  }

  /** Its name in a record. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for a surveyor. */
  public String words() {
    return words;
  }

  /** Whether it is in metres rather than radians. */
  public boolean isLength() {
    return length;
  }

  /** The sights without which it cannot be found. */
  public String shownBy() {
    return shownBy;
  }

  /** The errors of the axes among these values. */
  public static AxisErrors axes(ToDoubleFunction<HeadTerm> value) {
    return new AxisErrors(
        value.applyAsDouble(COLLIMATION),
        value.applyAsDouble(INDEX),
        value.applyAsDouble(TILTING_AXIS));
  }

  /** The other ten, with a scale that no sight can show. */
  public static HeadErrors head(ToDoubleFunction<HeadTerm> value, double meterScale) {
    return new HeadErrors(
        value.applyAsDouble(HORIZONTAL_SIN),
        value.applyAsDouble(HORIZONTAL_COS),
        value.applyAsDouble(HORIZONTAL_SIN2),
        value.applyAsDouble(HORIZONTAL_COS2),
        value.applyAsDouble(VERTICAL_SIN),
        value.applyAsDouble(VERTICAL_COS),
        value.applyAsDouble(BEAM_RIGHT),
        value.applyAsDouble(BEAM_UP),
        value.applyAsDouble(AXIS_AHEAD),
        value.applyAsDouble(METER_ZERO),
        meterScale);
  }
}
