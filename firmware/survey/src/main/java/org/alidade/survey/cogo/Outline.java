package org.alidade.survey.cogo;

import java.util.List;
import org.alidade.InputException;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Mark;

/** A closed figure whose straight sides in the grid neither cross nor touch each other. */
final class Outline {
  /** Every side is compared with every other. */
  static final int MAX_CORNERS = 1000;

  private final List<Mark> corners;

  /** The first corner may be given again as the last. */
  Outline(List<Mark> marks) {
    int last = marks.size() - 1;
    corners = last > 0 && marks.get(0).equals(marks.get(last)) ? marks.subList(0, last) : marks;
    if (corners.size() < 3 || corners.size() > MAX_CORNERS) {
      throw new InputException("an outline needs from 3 to " + MAX_CORNERS + " corners");
    }
    for (int i = 0; i < corners.size(); i++) {
      Plan.between(corner(i), corner(i + 1)); // Refuses a side of no length.
    }
    for (int i = 0; i < corners.size(); i++) {
      for (int j = 0; j < corners.size(); j++) {
        if (j != i && (touches(i, j) || crosses(i, j))) {
          throw new InputException(
              "the outline crosses or touches itself where %s meets %s. List the corners in order"
                  .formatted(side(i), side(j)));
        }
      }
    }
  }

  List<Mark> corners() {
    return corners;
  }

  /** Counts on round the figure. */
  Mark corner(int index) {
    return corners.get(index % corners.size());
  }

  PlaneVector at(int index) {
    return PlaneVector.of(corner(index));
  }

  /** Whether corner j lies on side i, of which it is no end. */
  private boolean touches(int i, int j) {
    PlaneVector side = at(i + 1).minus(at(i));
    PlaneVector to = at(j).minus(at(i));
    double along = Math.max(0, Math.min(1, side.dot(to) / side.dot(side)));
    PlaneVector miss = to.plus(-along, side);
    return j != (i + 1) % corners.size() && miss.dot(miss) < Plan.SAME * Plan.SAME;
  }

  private boolean crosses(int i, int j) {
    return parts(i, j) && parts(j, i);
  }

  /** Whether the ends of side j are clear of the line of side i, one on either hand. */
  private boolean parts(int i, int j) {
    PlaneVector side = at(i + 1).minus(at(i));
    double one = side.cross(at(j).minus(at(i)));
    double other = side.cross(at(j + 1).minus(at(i)));
    // Rounding must not part two sides that lie along one line.
    return one * other < 0 && Math.abs(one - other) > 1e-7 * side.length();
  }

  private String side(int index) {
    return corner(index).name() + "–" + corner(index + 1).name();
  }
}
