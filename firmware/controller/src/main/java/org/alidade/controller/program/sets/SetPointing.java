package org.alidade.controller.program.sets;

import static java.lang.Math.toRadians;

import java.util.List;
import org.alidade.geodesy.angle.Angles;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.RawReading;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;

/** One pointing of a set, with the instrument's doubts of it. */
public record SetPointing(Pointing observation, List<String> flags) {
  /** Copies the list. */
  public SetPointing {
    flags = List.copyOf(flags);
  }

  static SetPointing read(JsonIn in) {
    return new SetPointing(Pointing.read(in), in.texts("flags"));
  }

  void write(JsonOut out) {
    observation.write(out.texts("flags", flags));
  }

  /** As it was corrected when it was read. */
  Sight sight() {
    return JobUnits.sight(observation);
  }

  /** Its angles, with these errors taken out instead. */
  Sight sight(AxisErrors errors) {
    RawReading raw = observation.raw();
    Reading reading = new Reading();
    reading.setAngles(toRadians(raw.hzDeg()), toRadians(raw.vDeg()));
    reading.setTilt(tilt(raw.tilt().alongArcsec()), tilt(raw.tilt().acrossArcsec()), 0);
    Sight sight = new Sight();
    new Corrections(JobUnits.axisErrors(observation.corrected().axes()), Double.NaN, null)
        .apply(reading, sight);
    // What a calibrated head had taken out besides stays out.
    double direction = Angles.signed(sight().direction() - sight.direction());
    double zenith = sight().zenith() - sight.zenith();
    new Corrections(errors, Double.NaN, null).apply(reading, sight);
    sight.set(Angles.positive(sight.direction() + direction), sight.zenith() + zenith, Double.NaN);
    return sight;
  }

  double tiltSigma() {
    return sight().tiltSigma();
  }

  private static double tilt(double arcseconds) {
    return Double.isNaN(arcseconds) ? 0 : Angles.ofArcseconds(arcseconds);
  }
}
