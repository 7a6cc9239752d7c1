package org.alidade.controller.measuring;

import static java.lang.Math.toDegrees;
import static org.alidade.geodesy.angle.Angles.toArcseconds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.instruments.Fault;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.CorrectedSight;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.RawReading;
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
  private @Nullable String prism;
  private @Nullable Flag targetDoubt;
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

  /** The instrument's own doubts of it, and the device's. */
  public List<String> flags() {
    return Stream.concat(
            Arrays.stream(Doubt.values()).filter(reading::has).map(MeasuredShot::flag),
            Stream.ofNullable(targetDoubt))
        .map(Flag::text)
        .toList();
  }

  /** Says which prism the device took it to be to, and any doubt of that. */
  public void setTarget(@Nullable String name, @Nullable Flag doubt) {
    prism = name;
    targetDoubt = doubt;
  }

  /** Its readings as a record holds them, to a target this many metres over its mark. */
  public Pointing pointing(double targetHeight) {
    return new Pointing(
        new RawReading(
            toDegrees(reading.horizontal()),
            toDegrees(reading.vertical()),
            reading.slope(),
            targetHeight,
            new RawReading.Tilt(
                toArcseconds(reading.tiltAlong()),
                toArcseconds(reading.tiltAcross()),
                toArcseconds(reading.tiltSigma()),
                toArcseconds(reading.levelAlong()),
                toArcseconds(reading.levelAcross())),
            new RawReading.Air(
                reading.celsius(), reading.hectopascals(), reading.humidityPercent()),
            new RawReading.Applied(
                reading.appliedPpm(), reading.appliedPrismConstant(), reading.isReflectorless())),
        new CorrectedSight(
            toDegrees(sight.direction()),
            toDegrees(sight.zenith()),
            sight.slope(),
            sight.ppm(),
            sight.prismConstant(),
            JobUnits.axes(axisErrors)),
        prism);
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
      case HEAD_NOT_CALIBRATED -> Flag.HEAD_NOT_CALIBRATED;
      case DISTANCE_REPEATED -> Flag.DISTANCE_REPEATED;
    };
  }
}
