package org.alidade.survey.cogo;

import org.alidade.InputException;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;

/** What COGO asks of places in the grid. */
final class Plan {
  /** Metres within which two places are one: what a record rounds away, and a little more. */
  static final double SAME = 1e-4;

  private Plan() {}

  /** The step from one mark to another, which must be somewhere else. */
  static PlaneVector between(Mark from, Mark to) {
    PlaneVector step = PlaneVector.of(to).minus(PlaneVector.of(from));
    if (step.length() < SAME) {
      throw new InputException(
          "%s and %s are at the same place, so they give no line"
              .formatted(from.name(), to.name()));
    }
    return step;
  }

  /** 1 if bearings grow clockwise on the ground, or −1 in a grid with one axis reversed. */
  static int handedness(Frame frame) {
    return frame instanceof GridFrame on && on.grid().axes().west() != on.grid().axes().south()
        ? -1
        : 1;
  }

  static GeoPoint on(GridFrame frame, PlaneVector at) {
    GeoPoint place = new GeoPoint();
    frame.grid().projection().inverse(at.east(), at.north(), place);
    return place;
  }
}
