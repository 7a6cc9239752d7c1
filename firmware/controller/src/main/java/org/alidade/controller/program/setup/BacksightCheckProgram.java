package org.alidade.controller.program.setup;

import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.geodesy.angle.Angles;
import org.alidade.protocol.command.CheckBacksight;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.RawReading;
import org.alidade.survey.setup.Misclosure;
import org.alidade.survey.setup.OrientedSetup;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;

/**
 * Checks the setup in force, and never changes it. A check within the tolerances ends any doubt of
 * the orientation, and one outside them begins it.
 */
public record BacksightCheckProgram(OpenJob job, Sensors instrument) {
  public Outcome onPoint(CheckBacksight.OnPoint command, Transaction transaction) {
    ActiveSetup setup = job.requireOccupation();
    String name = command.backsight() == null ? ownBacksight(setup) : command.backsight();
    Mark target = job.control("backsight", name);
    Optional<RawReading> atSetup = readingAtSetup(setup, name);
    double targetHeight =
        Double.isNaN(command.targetHeight())
            ? atSetup
                .orElseThrow(() -> new InputException("target_height: missing for a new backsight"))
                .targetHeightM()
            : job.transcript().metres(command.targetHeight());
    boolean anglesOnly =
        command.anglesOnly() || atSetup.filter(raw -> Double.isNaN(raw.slopeM())).isPresent();
    MeasuredShot shot = anglesOnly ? instrument.readAngles() : instrument.measure();
    return check(setup, target, targetHeight, shot, transaction);
  }

  public Outcome onBearing(CheckBacksight.OnBearing command, Transaction transaction) {
    ActiveSetup setup = job.requireOccupation();
    MeasuredShot shot = instrument.readAngles();
    OrientedSetup now = orienting(setup).onBearing(command.line(), shot.sight());
    Misclosure miss = new Misclosure("", turn(setup, now), Double.NaN, Double.NaN);
    return judge(setup, miss, shot, Double.NaN, transaction);
  }

  /** Checks with a shot that has been taken to {@code target}. */
  public Outcome check(
      ActiveSetup setup,
      Mark target,
      double targetHeight,
      MeasuredShot shot,
      Transaction transaction) {
    OrientedSetup now = orienting(setup).on(target, targetHeight, shot.sight());
    Misclosure along = now.misclosures().get(0);
    Misclosure miss =
        new Misclosure(target.name(), turn(setup, now), along.distance(), along.height());
    return judge(setup, miss, shot, targetHeight, transaction);
  }

  /** The setup's own reading to the point of this name, if that is one of its backsights. */
  public static Optional<RawReading> readingAtSetup(ActiveSetup setup, String name) {
    return setup.entry().backsights().stream()
        .filter(sight -> sight.point().equals(name))
        .map(sight -> sight.observation().raw())
        .findFirst();
  }

  private Outcome judge(
      ActiveSetup setup,
      Misclosure miss,
      MeasuredShot shot,
      double targetHeight,
      Transaction transaction) {
    List<String> excesses = SightOrientation.excesses(job, List.of(miss));
    CheckEntry entry =
        new CheckEntry(
            setup.seq(),
            excesses.isEmpty(),
            job.transcript().misclosures(miss),
            JobUnits.observation(shot, targetHeight),
            shot.flags());
    Outcome stored = Outcome.stored(transaction.add(job.header(), entry), entry, transaction);
    if (entry.passed()) {
      job.confirm(shot.interruptions(), transaction);
      return stored;
    }
    job.doubt(transaction);
    return stored.failed(String.join("; ", excesses) + ". Check the aim, or set up again");
  }

  private SightOrientation orienting(ActiveSetup occupation) {
    Setup setup = occupation.setup();
    return new SightOrientation(job, setup.station(), setup.instrumentHeight());
  }

  /** Measured minus known: a circle that reads more now needs that much less orientation. */
  private static double turn(ActiveSetup setup, OrientedSetup now) {
    return Angles.signed(setup.setup().orientation() - now.setup().orientation());
  }

  private static String ownBacksight(ActiveSetup setup) {
    return setup.entry().backsights().stream()
        .map(ControlSight::point)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "backsight: the setup has none. Name a control point, or give bearing_deg or azimuth_deg"));
  }
}
