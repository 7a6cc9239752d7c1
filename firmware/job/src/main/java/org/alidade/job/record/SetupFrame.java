package org.alidade.job.record;

import java.util.Objects;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.protocol.record.LocalPlane;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The settings of the reduction that a setup was made with. */
public record SetupFrame(JobRecord<SetupEntry> setup) {
  /** In the refraction coefficient. */
  private static final double SAME_REFRACTION = 1e-5;

  /** In metres. A station that has been moved a little has a slightly other separation. */
  private static final double SAME_SEPARATION = 1e-4;

  /** What a setup's record says of a local frame; null for a grid. */
  public static @Nullable LocalPlane planeOf(Frame frame) {
    return frame instanceof LocalFrame local
        ? new LocalPlane(local.scale(), local.curvature())
        : null;
  }

  /** Its frame, on this grid or else on a plane in this unit. */
  public Frame on(@Nullable Grid grid, LengthUnit unit) {
    SetupEntry entry = setup.entry();
    if (grid != null) {
      return new GridFrame(grid, entry.refraction(), entry.geoidSeparationM());
    }
    LocalPlane plane = setup.provenance().plane();
    if (plane == null) {
      throw new InputException("setup " + setup.seq() + " does not state its scale and switches");
    }
    return new LocalFrame(unit, plane.scale(), plane.curvature(), entry.refraction());
  }

  /** The job's present frame if that is still the setup's, and otherwise the setup's own. */
  public Frame within(Frame now) {
    return differenceFrom(now).isEmpty()
        ? now
        : on(now instanceof GridFrame on ? on.grid() : null, now.unit());
  }

  /** The first setting in which {@code frame} differs. */
  public Optional<String> differenceFrom(Frame frame) {
    SetupEntry entry = setup.entry();
    if (Math.abs(frame.refraction() - entry.refraction()) > SAME_REFRACTION) {
      return Optional.of("the refraction");
    }
    if (frame instanceof GridFrame grid) {
      Mark station = JobUnits.setup(entry).station();
      double separation = grid.geoidSeparationAt(station.easting(), station.northing());
      return Math.abs(separation - entry.geoidSeparationM()) <= SAME_SEPARATION
          ? Optional.empty()
          : Optional.of("the geoid separation");
    }
    return Objects.equals(planeOf(frame), setup.provenance().plane())
        ? Optional.empty()
        : Optional.of("the scale or the curvature switch");
  }
}
