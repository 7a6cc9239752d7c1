package org.alidade.simulator.crew;

import java.util.function.Consumer;
import org.alidade.fieldbook.observation.BookEntry.Sighting;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.reduction.SolvedSetup;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.CheckBacksight;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.KnownLine;
import org.alidade.simulator.site.Sightline;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.tinylog.Logger;

/**
 * Has a crew repeat a field book: the telescope is turned to each recorded reading, and the
 * firmware measures it. A result's truth is what the book reduces to on the desk.
 */
public final class Replay implements Reduction.Listener {
  private final Crew crew;
  private final ShotPace pace;
  private final Consumer<ConfirmedPoint> results;
  private long remaining;
  private double instrumentHeight;

  /** Repeats the first {@code shots} shots. */
  public Replay(Crew crew, long shots, ShotPace pace, Consumer<ConfirmedPoint> results) {
    this.crew = crew;
    this.pace = pace;
    this.results = results;
    remaining = shots;
    crew.switchNoiseOff();
  }

  @Override
  public void setUp(SolvedSetup stationing) {
    if (remaining == 0) {
      return;
    }
    Setup setup = stationing.setup();
    Mark station = setup.station();
    JobUnits units = crew.units();
    instrumentHeight = setup.instrumentHeight();
    crew.tripod().standsFor(new Sightline(station, null));
    // However the book was oriented, some reading of its circle points to grid north.
    double north =
        Horizon.at(stationing.frame(), station, instrumentHeight).azimuth(0) - setup.orientation();
    crew.setUp(
        station.name(),
        new Command.SetUpOnBearing(
            new Command.Occupied(
                station.name(), units.coordinates(station), units.length(instrumentHeight)),
            new KnownLine(0, false)),
        new CheckBacksight.OnBearing(new KnownLine(0, false)),
        () -> crew.tripod().aimAt(north, Math.PI / 2, Double.NaN));
  }

  @Override
  public void shot(ReducedShot shot) {
    if (remaining == 0) {
      return;
    }
    remaining--;
    Sighting sighting = shot.sighting();
    Mark booked = new Mark(sighting.target(), shot.easting(), shot.northing(), shot.height());
    pace.await();
    crew.tripod().standsFor(new Sightline(crew.tripod().sightline().station(), booked));
    results.accept(
        crew.measure(
            booked,
            sighting.code(),
            targetHeight(shot),
            () ->
                crew.tripod().aimAt(sighting.horizontal(), sighting.vertical(), sighting.slope())));
  }

  @Override
  public void note(String message) {
    Logger.warn(message);
  }

  /** A book may change the instrument's height within a setup; the target's makes up for it. */
  private double targetHeight(ReducedShot shot) {
    double raised = shot.sighting().instrumentHeight() - instrumentHeight;
    return Double.isNaN(shot.height())
        ? Double.NaN
        : shot.sighting().targetHeight() - (Double.isNaN(raised) ? 0 : raised);
  }
}
