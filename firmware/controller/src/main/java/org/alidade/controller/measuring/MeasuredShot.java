package org.alidade.controller.measuring;

import java.util.Arrays;
import java.util.List;
import org.alidade.instruments.Fault;
import org.alidade.protocol.record.Flag;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.Doubt;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.jspecify.annotations.Nullable;

/** One pointing, as read and as corrected. The measuring thread fills it and hands it over. */
public final class MeasuredShot {
  private static final Fault NO_DISTANCE =
      new Fault("instrument", Fault.Kind.SHOT, "the record has no distance. Measure, then record");
  private static final Fault UNSTATED_PRISM =
      new Fault(
          "instrument",
          Fault.Kind.SHOT,
          "it does not say which prism constant it has applied, so ours could count twice. Make it"
              + " send that, or remove prism_constant_mm and choose the prism on the instrument");
  private static final Fault UNSTATED_PPM =
      new Fault(
          "instrument",
          Fault.Kind.SHOT,
          "it does not say which ppm it has applied, so ours could count twice. Make it send that,"
              + " or remove [instrument.weather] and enter the weather on the instrument");

  private final Reading reading;
  private final Sight sight = new Sight();
  private AxisErrors axisErrors = AxisErrors.NONE;
  private long interruptions;
  private @Nullable Fault unusable;

  MeasuredShot(Reading reading) {
    this.reading = reading;
  }

  /** What the sensors read. */
  public Reading reading() {
    return reading;
  }

  /** The corrected line of sight. */
  public Sight sight() {
    return sight;
  }

  /** What was taken out of its angles. */
  public AxisErrors axisErrors() {
    return axisErrors;
  }

  /** {@link InstrumentHealth#interruptions} just after it was read. */
  public long interruptions() {
    return interruptions;
  }

  /** The instrument's own doubts of it. */
  public List<String> flags() {
    return Arrays.stream(Doubt.values()).filter(reading::has).map(d -> flag(d).text()).toList();
  }

  /** This shot, or a {@link FaultException} that says why it has no distance. */
  public MeasuredShot requireDistance() {
    if (unusable != null) {
      throw new FaultException(unusable);
    }
    return this;
  }

  /** Why it has no distance, or null. */
  @Nullable Fault unusable() {
    return unusable;
  }

  void correct(Corrections corrections, long interruptions) {
    this.interruptions = interruptions;
    axisErrors = corrections.axisErrors();
    corrections.apply(reading, sight);
    if (Double.isNaN(reading.slope())) {
      unusable = NO_DISTANCE;
    } else if (corrections.lacksPrismConstant(reading)) {
      unusable = UNSTATED_PRISM;
    } else {
      unusable = corrections.lacksPpm(reading) ? UNSTATED_PPM : null;
    }
  }

  private static Flag flag(Doubt doubt) {
    return switch (doubt) {
      case CORRECTION_MISSING -> Flag.CORRECTION_MISSING;
      case ACCURACY_NOT_ASSURED -> Flag.ACCURACY_NOT_ASSURED;
      case SENSOR_WARNING -> Flag.SENSOR_WARNING;
      case GEOMETRIC_PPM -> Flag.GEOMETRIC_PPM;
      case DISTANCE_REPEATED -> Flag.DISTANCE_REPEATED;
    };
  }
}
