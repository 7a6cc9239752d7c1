package org.alidade.survey.cogo;

import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;

/**
 * How to find a mark from a setup in face one: a shot, backwards. Radians and metres.
 *
 * @param horizontal what the horizontal circle must read, with the instrument's errors in it
 * @param vertical likewise; level if the mark's or the station's height is unknown
 * @param slope the true distance to the prism
 * @param level its horizontal part
 * @param slopeReading what the distance meter must read before it is corrected
 */
public record SettingOut(
    double horizontal, double vertical, double slope, double level, double slopeReading) {
  /** Each round leaves the error times about (axis error or tilt) / sin² of the zenith angle. */
  private static final int ROUNDS = 12;

  /** 0.002″. */
  private static final double SETTLED = 1e-8;

  /**
   * Inverts the chain from the circles to the grid.
   *
   * @param conditions any reading from this setup: its tilt, air, ppm and prism constant are used
   * @throws InputException if the mark is too nearly over or under the instrument to be aimed at
   */
  public static SettingOut of(
      Frame frame,
      Setup setup,
      Corrections corrections,
      Reading conditions,
      Mark mark,
      double targetHeight) {
    Sight wanted =
        Horizon.at(frame, setup.station(), setup.instrumentHeight())
            .sightTo(
                setup.station().hasHeight() ? mark : mark.withHeight(Double.NaN), targetHeight);
    double direction = wanted.direction() - setup.orientation();
    Reading trial = new Reading();
    trial.setWeather(conditions.celsius(), conditions.hectopascals(), conditions.humidityPercent());
    trial.setApplied(conditions.appliedPpm(), conditions.appliedPrismConstant());
    trial.setReflectorless(conditions.isReflectorless());
    double miss = invert(corrections, conditions, direction, wanted, trial, new Sight());
    if (!(miss < SETTLED) || PoleMove.level(wanted) < 10 * Plan.SAME) {
      throw new InputException(
          mark.name() + " is on or too near the station's plumb line to be aimed at");
    }
    return new SettingOut(
        Angles.positive(trial.horizontal()),
        Angles.positive(trial.vertical()),
        wanted.slope(),
        PoleMove.level(wanted),
        trial.slope());
  }

  /**
   * Makes {@code trial} the reading that is corrected to the wanted sight, and returns the angle of
   * the last step. Allocates nothing.
   */
  static double invert(
      Corrections corrections,
      Reading conditions,
      double direction,
      Sight wanted,
      Reading trial,
      Sight got) {
    trial.setAngles(direction, wanted.zenith());
    trial.setSlope(wanted.slope());
    double miss = Double.NaN;
    for (int round = 0; round < ROUNDS; round++) {
      lean(conditions, trial);
      corrections.apply(trial, got);
      double across = Angles.signed(direction - got.direction());
      double down = wanted.zenith() - got.zenith();
      trial.setAngles(trial.horizontal() + across, trial.vertical() + down);
      trial.setSlope(trial.slope() + wanted.slope() - got.slope());
      miss = Math.hypot(across, down);
    }
    return miss;
  }

  /** The standing axis keeps its lean while the sensor turns with the alidade. */
  private static void lean(Reading then, Reading now) {
    if (then.tiltAlong() != 0 || then.tiltAcross() != 0) {
      double turn = now.horizontal() - then.horizontal();
      now.setTilt(
          then.tiltAlong() * Math.cos(turn) + then.tiltAcross() * Math.sin(turn),
          then.tiltAcross() * Math.cos(turn) - then.tiltAlong() * Math.sin(turn),
          0);
    }
  }
}
