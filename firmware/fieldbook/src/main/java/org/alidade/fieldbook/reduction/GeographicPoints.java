package org.alidade.fieldbook.reduction;

import java.util.function.Consumer;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** Follows each geographic point with the stored point that the file's projection makes of it. */
final class GeographicPoints implements BookEntries.Filter {
  private final GridPoint at = new GridPoint();
  private @Nullable Grid grid;

  @Override
  public void pass(BookEntry entry, Consumer<BookEntry> out) {
    out.accept(entry);
    if (entry instanceof BookEntry.Projection projection) {
      grid = projection.grid();
    } else if (entry instanceof BookEntry.GeographicPoint point) {
      out.accept(projected(point));
    }
  }

  private BookEntry projected(BookEntry.GeographicPoint point) {
    if (grid == null) {
      return new BookEntry.Skipped(point.line(), "GNSS points, for want of a projection");
    }
    grid.projection().forward(point.latitude(), point.longitude(), at);
    if (!Double.isFinite(at.easting() + at.northing()) || Double.isInfinite(point.height())) {
      return new BookEntry.Skipped(point.line(), "GNSS points outside the file's projection");
    }
    return new BookEntry.StoredPoint(
        point.line(),
        new Mark(point.name(), at.easting(), at.northing(), point.height()),
        point.code());
  }
}
