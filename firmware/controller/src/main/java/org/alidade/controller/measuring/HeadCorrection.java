package org.alidade.controller.measuring;

import java.util.List;
import java.util.Locale;
import org.alidade.instruments.Fault;
import org.alidade.survey.correction.Doubt;
import org.alidade.survey.correction.HeadErrors;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.head.HeadMounting;
import org.jspecify.annotations.Nullable;

/**
 * What is done to each reading of a sensor head, as far as the head is known. Immutable; allocates
 * nothing.
 *
 * @param maxTilt the lean beyond which it is out of level
 */
public record HeadCorrection(
    Readiness readiness, HeadMounting mounting, HeadErrors errors, double maxTilt) {
  private static final Fault OUT_OF_LEVEL =
      new Fault("tilt", Fault.Kind.SHOT, "the head is out of level. Level it, and set up again");
  private static final Fault ZEROS_UNKNOWN =
      new Fault(
          "tilt",
          Fault.Kind.SHOT,
          "the head is out of level. Level it, and set up again. If it is level, its tilt zeros are not known: commission it");

  /** An offset of the beam that is worth a flag where it cannot be taken out, in metres. */
  private static final double OFF_CENTRE = 0.001;

  /** How far a head has been made ready. */
  public enum Readiness {
    NOT_COMMISSIONED(
        "the head has not been commissioned, so a survey may even be mirrored. Points are flagged until it is commissioned and calibrated"),
    NOT_CALIBRATED(
        "the head has not been calibrated, so points are flagged, and may miss by far more than their sigmas"),
    CALIBRATED("");

    private final String warning;

    Readiness(String warning) {
      this.warning = warning;
    }

    /** As a message holds it. */
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }

    List<String> warnings() {
      return warning.isEmpty() ? List.of() : List.of(warning);
    }
  }

  /** Puts the senses and zeros of a reading right. Returns why it is of no use, or null. */
  public @Nullable Fault mount(Reading reading) {
    mounting.apply(reading);
    if (readiness != Readiness.CALIBRATED) {
      reading.addDoubt(Doubt.HEAD_NOT_CALIBRATED);
    }
    if (Double.isNaN(reading.slope()) && errors.offset() > OFF_CENTRE) {
      reading.addDoubt(Doubt.CORRECTION_MISSING);
    }
    double along = reading.tiltAlong();
    double across = reading.tiltAcross();
    if (along * along + across * across <= maxTilt * maxTilt) {
      return null;
    }
    return readiness == Readiness.NOT_COMMISSIONED ? ZEROS_UNKNOWN : OUT_OF_LEVEL;
  }
}
