package org.alidade.job.solve;

import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.record.SetupFrame;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.cogo.OffsetShot;
import org.alidade.survey.cogo.PoleMove;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.Station;

/** Reduces a sight from one setup to its point, whatever its origin: when taken, or again later. */
public final class ShotReducer {
  /** A position and its standard deviations, in the job's unit. */
  public record Reduced(Coordinates position, Coordinates sigma) {}

  private final JobUnits units;
  private final Station kernel;
  private final OffsetShot offsets;

  /** For this setup, whose kernel has been fitted. */
  public ShotReducer(Frame frame, Setup setup, Station kernel, Precision precision) {
    units = new JobUnits(frame.unit().metres());
    this.kernel = kernel;
    offsets = new OffsetShot(frame, setup, kernel, precision);
  }

  /** For a stored setup, with the settings that it was made with. */
  public static ShotReducer of(Job job, JobRecord<SetupEntry> setup) {
    Frame frame = new SetupFrame(setup).within(job.frame());
    Setup stand = JobUnits.setup(setup.entry());
    return new ShotReducer(
        frame, stand, Station.of(frame, stand, job.precision()), job.precision());
  }

  /** The derivation of a sight of angles alone that takes its distance from {@code base}. */
  public Derivation.Remote over(JobMark base, Sight sight) {
    return new Derivation.Remote(
        base.name(), offsets.levelDistance(base.in(units), sight.zenith()));
  }

  /** The point of a sight, with the target height in metres. */
  public Reduced reduce(Sight sight, double targetHeight, Derivation origin) {
    if (origin instanceof Derivation.Offset step) {
      PoleMove taped = new PoleMove(step.forwardM(), step.rightM(), step.upM());
      return reduced(offsets.taped(sight, targetHeight, taped));
    }
    if (origin instanceof Derivation.Remote remote) {
      return reduced(offsets.aimed(sight, remote.levelM(), targetHeight));
    }
    Position position = new Position();
    kernel.reduce(sight, targetHeight, position);
    if (Double.isNaN(position.easting())) {
      throw new InputException("the shot ends where the job's grid or geoid is not defined");
    }
    return new Reduced(units.coordinates(position), units.sigma(position));
  }

  private Reduced reduced(OffsetShot.Result result) {
    return new Reduced(
        units.coordinates(result.mark()),
        units.coordinates(result.sigmaEasting(), result.sigmaNorthing(), result.sigmaHeight()));
  }
}
