package org.alidade.controller.program.aiming;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Drives;
import org.alidade.controller.program.Outcome;
import org.alidade.geodesy.angle.Angles;
import org.alidade.instruments.Motor;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.AimCommands;
import org.alidade.protocol.record.RawReading;
import org.alidade.survey.cogo.SettingOut;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.station.Mark;

/** Points a motorised instrument. Each move replies with the angles at which it ended. */
public record AimingProgram(OpenJob job, Drives instrument) {
  /** Turns to these circle readings. */
  public Outcome turn(AimCommands.TurnToAngles command) {
    return turn(toRadians(command.hzDeg()), toRadians(command.vDeg()));
  }

  /** Turns to a known point, which needs a setup. */
  public Outcome turn(AimCommands.TurnToPoint command) {
    ActiveSetup setup = job.setups().require();
    Mark target = job.mark("point", command.point());
    if (target.name().equals(setup.entry().station())) {
      throw new InputException("point: must be another point than the station");
    }
    SettingOut aim = aim(setup, target, command.targetHeight());
    return turn(aim.horizontal(), aim.vertical());
  }

  /** What the instrument must read for a target whose height is in the job's unit. */
  public SettingOut aim(ActiveSetup setup, Mark target, double targetHeight) {
    Reading conditions = new Reading();
    // An instrument that only sends records has levelled its own readings.
    if (instrument.health().canBePolled()) {
      Reading now = instrument.readAngles().reading();
      conditions.setAngles(now.horizontal(), now.vertical());
      conditions.setTilt(now.tiltAlong(), now.tiltAcross(), 0);
    }
    // Angles come without the air and the meter's settings, so those are the backsight's.
    Optional<RawReading> measured =
        setup.entry().backsights().stream()
            .map(sight -> sight.observation().raw())
            .filter(raw -> !Double.isNaN(raw.slopeM()))
            .findFirst();
    measured.ifPresent(
        raw -> {
          RawReading.Air air = raw.air();
          conditions.setWeather(air.celsius(), air.hectopascals(), air.humidityPercent());
          conditions.setApplied(raw.applied().ppm(), raw.applied().prismConstantM());
          conditions.setReflectorless(raw.applied().reflectorless());
        });
    SettingOut aim =
        SettingOut.of(
            job.settings().frame(),
            setup.setup(),
            instrument.corrections(),
            conditions,
            target,
            job.units().metres(targetHeight));
    return measured.isPresent()
        ? aim
        : new SettingOut(aim.horizontal(), aim.vertical(), aim.slope(), aim.level(), Double.NaN);
  }

  /** Turns to the same target in the other face. */
  public Outcome changeFace() {
    instrument.drive(Motor::changeFace);
    return angles();
  }

  /** A search ends with the prism merely in view, which is no aim to measure on. */
  public Outcome search() {
    instrument.drive(Motor::search);
    return fineAdjust();
  }

  /** Centres on the prism that is in view. */
  public Outcome fineAdjust() {
    instrument.drive(Motor::fineAdjust);
    return angles();
  }

  private Outcome turn(double horizontal, double vertical) {
    instrument.drive(motor -> motor.turnTo(Angles.positive(horizontal), Angles.positive(vertical)));
    return angles();
  }

  private Outcome angles() {
    Reading now = instrument.readAngles().reading();
    return Outcome.done(
        out ->
            out.number("hz_deg", toDegrees(now.horizontal()), MessageFormat.DEGREES)
                .number("v_deg", toDegrees(now.vertical()), MessageFormat.DEGREES));
  }
}
