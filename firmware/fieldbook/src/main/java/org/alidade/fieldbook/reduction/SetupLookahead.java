package org.alidade.fieldbook.reduction;

import java.util.HashMap;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.reduction.KnownPoints.Known;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** Reads to the end of each setup, since a backsight may stand anywhere in it. */
final class SetupLookahead {
  private final BookEntries book;
  private final EntryReader reader;
  private final KnownPoints known;
  private final Targets targets;
  private BookEntry.Plane plane = StationVisit.FLAT;
  private BookEntry.@Nullable Projection projection;
  private long position;

  /** New coordinates for the last setup's station or backsight, which came after its sights. */
  private final Map<String, Mark> replacements = new HashMap<>();

  private @Nullable StationVisit upcoming;

  /** Finds what a setup's target is known as. */
  interface Targets {
    @Nullable Known find(StationVisit from, String target);
  }

  SetupLookahead(BookEntries book, KnownPoints known) {
    this(book, known, (from, target) -> known.find(target));
  }

  SetupLookahead(BookEntries book, KnownPoints known, Targets targets) {
    this.targets = targets;
    this.book = book;
    this.known = known;
    reader = book.read();
  }

  /** How many entries have been read. */
  long position() {
    return position;
  }

  /** Whether no setup follows the last one returned. */
  boolean hasEnded() {
    return upcoming == null;
  }

  /** The next setup that has a sighting, or null at the end. */
  @Nullable StationVisit next() {
    StationVisit visit = upcoming;
    upcoming = null;
    replacements.values().forEach(known::store);
    replacements.clear();
    for (BookEntry entry = reader.next(); entry != null; entry = reader.next()) {
      position++;
      if (entry instanceof BookEntry.StoredPoint point) {
        store(point.mark(), visit);
      } else if (entry instanceof BookEntry.Plane stated) {
        plane = stated;
      } else if (entry instanceof BookEntry.Projection stated) {
        projection = stated;
      } else if (entry instanceof BookEntry.Sighting sighting) {
        visit = visit == null ? unnamed(entry) : visit;
        add(visit, sighting, targets.find(visit, sighting.target()));
      } else if (entry instanceof BookEntry.Mean mean && visit != null && visit.sightings() == 0) {
        add(visit, mean.sighting(), null);
      } else if (entry instanceof BookEntry.Occupation || entry instanceof BookEntry.Bearing) {
        StationVisit following = following(visit == null ? unnamed(entry) : visit, entry);
        if (visit != null && visit.sightings() > 0) {
          upcoming = following;
          break;
        }
        keepUnusedStation(visit, following);
        visit = following;
      }
    }
    if (visit == null || visit.sightings() == 0) {
      return null;
    }
    visit.end(plane, projection);
    return visit;
  }

  /** A setup is solved once it has ended, but from the points as they were when it began. */
  private void store(Mark mark, @Nullable StationVisit visit) {
    if (visit != null && visit.sightings() > 0 && visit.restsOn(mark.name())) {
      replacements.put(mark.name(), mark);
    } else {
      known.store(mark);
    }
  }

  /** Keying in a station and leaving it at once is a way to store a point. */
  private void keepUnusedStation(@Nullable StationVisit left, StationVisit following) {
    Mark position = left == null ? null : left.occupation().position();
    Mark next = following.occupation().position();
    if (position != null && (next == null || !next.name().equals(position.name()))) {
      known.store(position);
    }
  }

  private void add(StationVisit visit, BookEntry.Sighting sighting, @Nullable Known target) {
    try {
      visit.add(sighting, target);
    } catch (InputException e) {
      throw e.at(book.place(sighting.line()));
    }
  }

  /** Orienting again begins a new setup on the same station. */
  private static StationVisit following(StationVisit visit, BookEntry entry) {
    BookEntry.Occupation present = visit.occupation();
    if (entry instanceof BookEntry.Bearing bearing) {
      int line = visit.sightings() == 0 ? present.line() : entry.line();
      return new StationVisit(
          new BookEntry.Occupation(line, present.station(), present.position()), bearing);
    }
    return new StationVisit((BookEntry.Occupation) entry, null);
  }

  private static StationVisit unnamed(BookEntry first) {
    return new StationVisit(new BookEntry.Occupation(first.line(), "", null), null);
  }
}
