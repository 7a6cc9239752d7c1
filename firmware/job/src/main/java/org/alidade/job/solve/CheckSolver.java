package org.alidade.job.solve;

import java.util.List;
import org.alidade.geodesy.angle.Angles;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.record.SetupFrame;
import org.alidade.protocol.command.KnownLine;
import org.alidade.protocol.record.Misclosures;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.setup.Bearing;
import org.alidade.survey.setup.KnownStation;
import org.alidade.survey.setup.Misclosure;
import org.alidade.survey.setup.OrientedSetup;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Setup;

/** Compares one sight with what a setup says that it should read. */
public record CheckSolver(Job job, JobRecord<SetupEntry> setup) {
  /** For a sight to a known point. */
  public Misclosures onPoint(JobMark target, Pointing seen) {
    Setup stand = JobUnits.setup(setup.entry());
    Backsight sight =
        new Backsight(
            target.in(job.units()), seen.raw().targetHeightM(), JobUnits.lineOfSight(seen));
    OrientedSetup now =
        KnownStation.onBacksights(
            frame(), job.precision(), stand.station(), stand.instrumentHeight(), List.of(sight));
    Misclosure along = now.misclosures().get(0);
    return job.units()
        .misclosures(
            new Misclosure(target.name(), turn(stand, now), along.distance(), along.height()));
  }

  /** For a sight along a line whose angle from north is known. */
  public Misclosures onBearing(KnownLine line, Pointing seen) {
    Setup stand = JobUnits.setup(setup.entry());
    Bearing bearing =
        new Bearing(
            JobUnits.lineOfSight(seen).direction(),
            Math.toRadians(line.degrees()),
            line.fromTrueNorth());
    OrientedSetup now =
        KnownStation.onBearing(
            frame(), job.precision(), stand.station(), stand.instrumentHeight(), bearing);
    return job.units().misclosures(new Misclosure("", turn(stand, now), Double.NaN, Double.NaN));
  }

  /** Each of the three that is over its tolerance, in words. */
  public List<String> excesses(Misclosures miss) {
    JobUnits units = job.units();
    return new SetupSolver(job)
        .excesses(
            List.of(
                new Misclosure(
                    miss.point(),
                    Angles.ofArcseconds(miss.directionArcsec()),
                    units.metres(miss.distance()),
                    units.metres(miss.height()))));
  }

  private Frame frame() {
    return new SetupFrame(setup).within(job.frame());
  }

  /** Measured minus known: a circle that reads more now needs that much less orientation. */
  private static double turn(Setup stand, OrientedSetup now) {
    return Angles.signed(stand.orientation() - now.setup().orientation());
  }
}
