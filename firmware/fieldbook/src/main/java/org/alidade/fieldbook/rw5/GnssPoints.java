package org.alidade.fieldbook.rw5;

import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.grid.GridSearch;
import org.alidade.geodesy.grid.Listed;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Pairs each GPS record with the grid position under it. The file names its projection only in
 * Carlson's own words, so the catalogue is asked for one that reproduces the first pair.
 */
final class GnssPoints {
  /** Metres. Grid positions are printed to 0.1 mm. */
  private static final double SAME_PROJECTION = 0.002;

  /** Metres. Beyond this a localisation or an offset has moved the point, and the file's holds. */
  private static final double MOVED = 0.05;

  /** A search builds every grid of the region; a localised job would ask for one at each point. */
  private static final int MAX_SEARCHES = 5;

  private record Fix(int line, String name, double latitude, double longitude, String code) {}

  private final Consumer<BookEntry> out;
  private final GridPoint at = new GridPoint();
  private @Nullable Fix fix;
  private @Nullable Grid grid;
  private int searches;

  /** Whether the grid reproduced the latest position that the file gives. */
  private boolean proven;

  GnssPoints(Consumer<BookEntry> out) {
    this.out = out;
  }

  void geographic(int line, Rw5Record record) {
    flush();
    fix =
        new Fix(
            line,
            record.text("PN"),
            record.angle("LA", AngleUnit.DMS),
            record.angle("LN", AngleUnit.DMS),
            record.description());
  }

  /** The height is the file's: it comes from a geoid model that the file does not hold. */
  void onGrid(BookEntry.StoredPoint point) {
    int line = point.line();
    Mark mark = point.mark();
    Fix above = fix;
    fix = null;
    if (above == null
        || !above.name().equals(mark.name())
        || !(Math.abs(above.latitude()) <= Math.PI / 2)) {
      out.accept(point);
      return;
    }
    if (!fits(grid, above, mark, MOVED) && searches < MAX_SEARCHES) {
      searches++;
      search(above, mark);
    }
    proven = fits(grid, above, mark, SAME_PROJECTION);
    if (fits(grid, above, mark, MOVED)) {
      out.accept(
          new BookEntry.GeographicPoint(
              above.line(),
              mark.name(),
              above.latitude(),
              above.longitude(),
              mark.height(),
              point.code()));
      out.accept(new BookEntry.Result(line, mark.easting(), mark.northing(), Double.NaN));
    } else {
      out.accept(
          new BookEntry.Remark(
              line,
              "GNSS points that fit no known projection are taken at the file's grid positions"));
      out.accept(point);
    }
  }

  /** Gives up waiting for a grid position. The file names no datum, so none is assumed. */
  void flush() {
    Fix alone = fix;
    fix = null;
    if (alone == null) {
      return;
    }
    if (proven && Math.abs(alone.latitude()) <= Math.PI / 2) {
      out.accept(
          new BookEntry.Remark(
              alone.line(),
              "GNSS points with no grid position are projected like the one before, and have no height"));
      out.accept(
          new BookEntry.GeographicPoint(
              alone.line(),
              alone.name(),
              alone.latitude(),
              alone.longitude(),
              Double.NaN,
              alone.code()));
    } else {
      out.accept(
          new BookEntry.Remark(
              alone.line(),
              "warning: GNSS points with no grid position are left out, since nothing shows their datum and projection; export the job's coordinates and give them as --control"));
      out.accept(new BookEntry.Skipped(alone.line(), "GNSS points with no grid position"));
    }
  }

  private void search(Fix above, Mark mark) {
    for (Listed listed : GridSearch.at(above.latitude(), above.longitude())) {
      Grid candidate = built(listed);
      if (candidate != null && fits(candidate, above, mark, SAME_PROJECTION)) {
        grid = candidate;
        out.accept(new BookEntry.Projection(above.line(), candidate, BookEntry.Scaling.NONE, 0));
        out.accept(
            new BookEntry.Remark(
                above.line(),
                "GNSS points fit the projection of %s (%s), which is applied to them alone"
                    .formatted(listed.crs(), listed.name())));
        return;
      }
    }
  }

  private static @Nullable Grid built(Listed listed) {
    try {
      return Grid.of(listed.crs());
    } catch (InputException unsupported) {
      return null;
    }
  }

  private boolean fits(@Nullable Grid candidate, Fix above, Mark mark, double tolerance) {
    if (candidate == null) {
      return false;
    }
    candidate.projection().forward(above.latitude(), above.longitude(), at);
    return Math.hypot(at.easting() - mark.easting(), at.northing() - mark.northing()) <= tolerance;
  }
}
