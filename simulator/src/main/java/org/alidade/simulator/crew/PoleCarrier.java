package org.alidade.simulator.crew;

import org.alidade.geodesy.grid.Axes;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;

/** Carries a pole by steps as seen from a station, taking grid metres for those on the ground. */
final class PoleCarrier {
  private final Mark station;
  private final int handedness;

  PoleCarrier(Crew crew, Mark station) {
    this.station = station;
    String crs = crew.firmware().status().job().crs();
    Axes axes = crs.equals("local") ? new Axes(false, false, false) : Grid.of(crs).axes();
    handedness = axes.west() == axes.south() ? 1 : -1;
  }

  /** 1, or −1 in a grid with one axis reversed. */
  int handedness() {
    return handedness;
  }

  Mark moved(Mark pole, double forward, double right, double up) {
    double bearing =
        Math.atan2(pole.easting() - station.easting(), pole.northing() - station.northing());
    return new Mark(
        pole.name(),
        pole.easting() + forward * Math.sin(bearing) + handedness * right * Math.cos(bearing),
        pole.northing() + forward * Math.cos(bearing) - handedness * right * Math.sin(bearing),
        pole.height() + up);
  }
}
