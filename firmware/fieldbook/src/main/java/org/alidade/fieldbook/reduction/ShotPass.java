package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.BookEntry.Sighting;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * Follows the {@link SetupLookahead} through the book, reducing the shots and comparing the
 * results.
 */
final class ShotPass {
  /** Metres. No setting of an instrument explains so much on a sight of ordinary length. */
  private static final double GROSS = 0.1;

  /** What the next {@link BookEntry.Result} or {@link BookEntry.Adopted} refers to. */
  private record Last(ResultDifference.Kind kind, Mark mark, String station, double distance) {}

  /** A setup that could be solved. */
  record Solved(
      StationVisit visit,
      Station station,
      Set<ShotFlag> flags,
      KnownPoints known,
      boolean isLocal,
      Consumer<ReducedShot> measured) {}

  private final EntryReader reader;
  private final BookEntries book;
  private final StoredRows stored;
  private final Set<ShotFlag> doubts = EnumSet.noneOf(ShotFlag.class);
  private int doubtedLine;
  private final Reduction.Listener listener;
  private final Position position = new Position();
  private final Occurrences leftOut = new Occurrences();
  private final Occurrences outside = new Occurrences();
  private final Occurrences gross = new Occurrences();
  private @Nullable Last last;
  private boolean geographic;
  private long read;
  private long shots;

  ShotPass(BookEntries book, StoredRows stored, Reduction.Listener listener) {
    this.book = book;
    this.stored = stored;
    this.listener = listener;
    reader = book.read();
  }

  /** Reads until {@code end} entries are behind it; with no setup, its shots are left out. */
  void follow(long end, @Nullable Solved setup) {
    for (; read < end; read++) {
      BookEntry entry = reader.next();
      if (entry != null) {
        stored.take(entry);
      }
      if (entry == null) {
        throw new InputException(book.name() + ": the file changed while it was being read");
      } else if (entry instanceof Sighting sighting) {
        last = Double.isNaN(sighting.slope()) ? null : shoot(sighting, setup);
        if (Double.isNaN(sighting.slope()) && setup != null) {
          listener.direction(sighting.target(), setup.visit().faceOne(sighting).direction());
        }
      } else if (entry instanceof BookEntry.Doubt doubt) {
        if (doubt.line() != doubtedLine) {
          doubts.clear();
        }
        doubtedLine = doubt.line();
        doubts.add(doubt.flag());
      } else if (entry instanceof BookEntry.Mean mean) {
        last = setup == null ? null : locate(ResultDifference.Kind.MEAN, mean.sighting(), setup);
      } else if (entry instanceof BookEntry.GeographicPoint) {
        last = null;
      } else if (entry instanceof BookEntry.StoredPoint point && geographic) {
        last = new Last(ResultDifference.Kind.GNSS, point.mark(), "", Double.NaN);
      } else if (entry instanceof BookEntry.Adopted && last != null && setup != null) {
        setup.known().adopt(last.mark(), setup.visit());
      } else if (entry instanceof BookEntry.Result result
          && last != null
          && (setup == null || !setup.isLocal())) {
        compare(last, result, setup != null && setup.visit().isAdrift());
      }
      geographic = entry instanceof BookEntry.GeographicPoint;
    }
  }

  long shots() {
    return shots;
  }

  /** What gave no row. */
  List<String> omissions() {
    List<String> notes = new ArrayList<>();
    leftOut
        .note(book, "warning: left out shots of setups that cannot be solved")
        .ifPresent(notes::add);
    outside
        .note(book, "warning: left out shots that end outside the grid or the geoid file")
        .ifPresent(notes::add);
    return notes;
  }

  /** A warning, if results are far from the file's own. */
  Optional<String> disagreement() {
    return gross
        .note(book, "warning: results over " + GROSS + " m from the file's own")
        .map(note -> note + ". Is a station record missing? See --compare");
  }

  private @Nullable Last shoot(Sighting sighting, @Nullable Solved setup) {
    Last located = setup == null ? null : locate(ResultDifference.Kind.SHOT, sighting, setup);
    if (setup == null || located == null) {
      (setup == null ? leftOut : outside).add(sighting.line());
      return null;
    }
    Mark at = located.mark();
    Set<ShotFlag> flags = setup.flags();
    if (sighting.line() == doubtedLine) {
      doubts.addAll(flags);
      flags = doubts;
    }
    var sigma =
        new GridSigma(position.sigmaEasting(), position.sigmaNorthing(), position.sigmaHeight());
    ReducedShot shot =
        new ReducedShot(sighting, at.easting(), at.northing(), at.height(), sigma, flags);
    setup.known().measured(shot, setup.visit());
    setup.measured().accept(shot);
    shots++;
    listener.shot(shot);
    return located;
  }

  private @Nullable Last locate(ResultDifference.Kind kind, Sighting sighting, Solved setup) {
    StationVisit visit = setup.visit();
    setup.station().reduce(visit.faceOne(sighting), visit.targetHeight(sighting), position);
    if (!Double.isFinite(position.easting() + position.northing())
        || Double.isInfinite(position.height())) {
      return null;
    }
    double height = visit.givesHeights() ? position.height() : Double.NaN;
    Mark mark = new Mark(sighting.target(), position.easting(), position.northing(), height);
    return new Last(kind, mark, visit.occupation().station(), StationVisit.level(sighting));
  }

  private void compare(Last ours, BookEntry.Result theirs, boolean adrift) {
    Mark mark = ours.mark();
    var difference =
        new ResultDifference(
            theirs.line(),
            ours.kind(),
            mark.name(),
            ours.station(),
            mark.easting() - theirs.easting(),
            mark.northing() - theirs.northing(),
            mark.height() - theirs.height(),
            ours.distance() - theirs.distance());
    if (!adrift && (difference.plan() > GROSS || Math.abs(difference.height()) > GROSS)) {
      gross.add(theirs.line());
    }
    listener.compared(difference);
  }
}
