package org.alidade.fieldbook.reduction;

import java.util.Set;
import org.alidade.fieldbook.observation.BookEntry.Sighting;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;

/**
 * A reduced sighting, in metres.
 *
 * @param sighting what the field book recorded
 * @param height NaN if the height of the station, the instrument or the target is unknown
 * @param flags the reasons to doubt it
 */
public record ReducedShot(
    Sighting sighting,
    double easting,
    double northing,
    double height,
    GridSigma sigma,
    Set<ShotFlag> flags) {
  /** Keeps its own copy of the flags. */
  public ReducedShot {
    flags = Set.copyOf(flags);
  }

  /** With no flags, and no known sigma. */
  public ReducedShot(Sighting sighting, double easting, double northing, double height) {
    this(
        sighting,
        easting,
        northing,
        height,
        new GridSigma(Double.NaN, Double.NaN, Double.NaN),
        Set.of());
  }

  /** Where it is, under the target's name. */
  public Mark mark() {
    return new Mark(sighting.target(), easting, northing, height);
  }
}
