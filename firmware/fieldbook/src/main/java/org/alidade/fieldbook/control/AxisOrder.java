package org.alidade.fieldbook.control;

import java.util.Collection;
import java.util.Optional;
import org.alidade.fieldbook.control.ControlPoints.Order;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** Which of two columns is the easting where no heading says so, and the evidence for it. */
record AxisOrder(Order order, String reason) {
  /** No transverse Mercator grid is used this far from its central meridian. */
  private static final double WIDEST_HALF_ZONE = 1_500_000;

  /** What stands above the two columns. */
  enum Headings {
    NONE,
    /** East and north in CAD and GIS; north and east in Poland, Russia, China and Japan. */
    X_Y,
    /** East and north in central Europe; north and east in a PNEZD file from CAD. */
    Y_X
  }

  /** The order, if it can be told. The marks have the first column as their easting. */
  static Optional<AxisOrder> of(Headings headings, Collection<Mark> marks, @Nullable Grid grid) {
    if (grid == null) {
      return byCustom(headings);
    }
    long asRead = marks.stream().filter(m -> fits(grid, m.easting(), m.northing())).count();
    long swapped = marks.stream().filter(m -> fits(grid, m.northing(), m.easting())).count();
    long most = Math.max(asRead, swapped);
    // One mistyped point must neither decide the matter nor keep many from deciding it.
    if (2 * most > marks.size() && 4 * Math.min(asRead, swapped) <= most) {
      return Optional.of(
          new AxisOrder(
              asRead > swapped ? Order.PENZD : Order.PNEZD,
              "the points fit " + grid.crs() + " only that way round"));
    }
    if (grid.area().isEmpty()) {
      return byCustom(headings);
    }
    // X is a grid's first axis. Only where that agrees with the order of the columns is it enough.
    return headings == (grid.axes().northingFirst() ? Headings.Y_X : Headings.X_Y)
        ? Optional.of(
            new AxisOrder(Order.PENZD, "custom and the axes of " + grid.crs() + " agree on that"))
        : Optional.empty();
  }

  private static Optional<AxisOrder> byCustom(Headings headings) {
    return headings == Headings.Y_X
        ? Optional.of(new AxisOrder(Order.PENZD, "that is the custom where Y is written first"))
        : Optional.empty();
  }

  private static boolean fits(Grid grid, double easting, double northing) {
    if (grid.area().isPresent()) {
      return grid.covers(easting, northing);
    }
    return grid.transverseMercator()
        .map(origin -> Math.abs(easting - origin.falseEasting()) < WIDEST_HALF_ZONE)
        .orElse(true);
  }
}
