package org.alidade.fieldbook.m5;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.BookEntry.Sighting;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * A setup, held back until its first shot: the file gives the backsights first, then the station
 * and the orientation, and the instrument height last.
 */
final class M5Setup {
  private static final int MAX_SIGHTS = 1000;

  private final int line;
  private final List<Sighting> sights = new ArrayList<>();
  private @Nullable Mark station;
  private double turn = Double.NaN;
  private boolean closed;

  M5Setup(int line, @Nullable Mark station) {
    this.line = line;
    this.station = station;
  }

  /** Whether sights coded A to J are still backsights. */
  boolean isOpen() {
    return !closed;
  }

  void close() {
    closed = true;
  }

  void add(Sighting sight) {
    if (sights.size() == MAX_SIGHTS) {
      throw new InputException("more than the limit of " + MAX_SIGHTS + " sights in a stationing");
    }
    sights.add(sight);
  }

  @Nullable Mark station() {
    return station;
  }

  void standOn(Mark mark) {
    station = mark;
  }

  /** From here on the circle reads azimuths; the backsights were read {@code om} short of them. */
  void orient(double om) {
    turn = om;
    close();
  }

  void emit(double instrumentHeight, Consumer<BookEntry> out) {
    out.accept(new BookEntry.Occupation(line, station == null ? "" : station.name(), station));
    if (station != null) {
      out.accept(new BookEntry.Bearing(line, 0, 0));
    }
    for (Sighting sight : sights) {
      out.accept(
          Double.isNaN(turn)
              ? new BookEntry.Skipped(sight.line(), "backsights of a stationing that has no Om")
              : new Sighting(
                  sight.line(),
                  sight.target(),
                  sight.code(),
                  instrumentHeight,
                  sight.targetHeight(),
                  sight.horizontal() + turn,
                  sight.vertical(),
                  sight.slope()));
    }
  }
}
