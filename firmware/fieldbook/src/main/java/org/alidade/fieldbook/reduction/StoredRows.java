package org.alidade.fieldbook.reduction;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the points that a file holds as coordinates alone, and counts those that give no row.
 */
final class StoredRows {
  private final Reduction.Listener listener;
  private final boolean all;
  private final boolean foreign;
  private final boolean gridIsGiven;
  private final boolean recomputes;
  private final Occurrences unlisted = new Occurrences();
  private final Occurrences asRecorded = new Occurrences();
  private @Nullable Grid grid;
  private BookEntry.@Nullable Occupation unused;
  private long rows;

  /** With {@code all}, keyed-in points and stations with no sights are passed on too. */
  StoredRows(
      Reduction.Listener listener,
      Reduction.Options options,
      BookInventory inventory,
      boolean all) {
    this.listener = listener;
    this.all = all;
    foreign = inventory.agreement().isForeign();
    gridIsGiven = options.frame() != null;
    recomputes = options.recomputes() && inventory.hasShots();
    grid = options.frame() instanceof GridFrame onGrid ? onGrid.grid() : null;
  }

  void take(BookEntry entry) {
    if (entry instanceof BookEntry.Projection own && !gridIsGiven) {
      grid = own.scaling() == BookEntry.Scaling.NONE ? null : own.grid();
    } else if (entry instanceof BookEntry.Sighting) {
      unused = null;
    } else if (entry instanceof BookEntry.Occupation next) {
      if (unused != null && !unused.station().equals(next.station())) {
        finish();
      }
      unused = next;
    } else if (entry instanceof BookEntry.StoredPoint point) {
      if (foreign || !(all || point.isShot())) {
        unlisted.add(point.line());
        return;
      }
      if (point.isShot() && recomputes) {
        asRecorded.add(point.line());
      }
      list(point.mark(), point.code(), MarkSource.STORED, point.isShot());
    }
  }

  /** Passes on a station that has had no sight. */
  void finish() {
    Mark position = unused == null ? null : unused.position();
    if (position != null && all && !foreign && !position.name().isEmpty()) {
      list(position, "", MarkSource.STATION, false);
    }
    unused = null;
  }

  long rows() {
    return rows;
  }

  List<String> notes(BookEntries book) {
    String what =
        foreign
            ? "warning: left out stored points, which are not in the system of the control"
            : "points stored as coordinates, which only --final lists";
    return Stream.concat(
            unlisted.note(book, what).stream(),
            asRecorded
                .note(book, "warning: shots stored as coordinates, which cannot be computed afresh")
                .stream())
        .toList();
  }

  private void list(Mark mark, String code, MarkSource source, boolean isShot) {
    rows++;
    listener.stored(new ListedPoint(mark, code, "", source, Set.of(), ""), isShot, grid);
  }
}
