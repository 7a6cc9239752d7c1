package org.alidade.fieldbook.reduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.BookEntry.Sighting;
import org.alidade.fieldbook.reduction.ResectionProof.Candidate;
import org.alidade.fieldbook.reduction.ResectionProof.Sight;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sights of an instrument's own resections. They stand before the station record that
 * they produce, and nothing marks them; but from that station they land on their targets.
 */
final class Resections {
  /** How many sights before a station record are tried. */
  private static final int TAIL = 20;

  /** Sights are judged in batches of this size, so that memory does not grow with the file. */
  private static final int BATCH = 20_000;

  private final Function<String, @Nullable Mark> given;
  private final Map<String, Mark> recent = new LinkedHashMap<>();
  private final Deque<Sight> tail = new ArrayDeque<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<Integer, BookEntry.PossibleResection> byFirstLine = new HashMap<>();
  private @Nullable Mark station;
  private int waiting;

  /** {@code given} finds the points whose coordinates were not measured. */
  Resections(Function<String, @Nullable Mark> given) {
    this.given = given;
  }

  /** Takes the entries of the first pass. */
  void add(BookEntry entry) {
    if (entry instanceof Sighting sighting) {
      tail.add(new Sight(sighting, recent.get(sighting.target())));
      if (station != null && sighting.slope() > 0) {
        remember(ResectionProof.landing(sighting, station, 0));
      }
      if (tail.size() > TAIL) {
        tail.remove();
      }
    } else if (entry instanceof BookEntry.Result result && !tail.isEmpty()) {
      if (Double.isFinite(result.easting() + result.northing())) {
        tail.getLast().hasResult = true;
        String target = tail.getLast().sighting.target();
        remember(new Mark(target, result.easting(), result.northing(), Double.NaN));
      }
    } else if (entry instanceof BookEntry.PossibleResection record && !tail.isEmpty()) {
      candidates.add(new Candidate(record, station, List.copyOf(tail)));
      waiting += tail.size();
      if (waiting > BATCH) {
        judge();
      }
    } else if (entry instanceof BookEntry.Occupation occupation) {
      tail.clear();
      station = occupation.position();
      if (station != null) {
        remember(station);
      }
    }
  }

  /** Ends the first pass. */
  void finish() {
    judge();
    recent.clear();
  }

  /** Puts each proven station before its sights. */
  BookEntries.Filter filter() {
    return new BookEntries.Filter() {
      private BookEntry.@Nullable PossibleResection open;

      @Override
      public void pass(BookEntry entry, Consumer<BookEntry> out) {
        int line = entry.line();
        if (entry instanceof Sighting && byFirstLine.containsKey(line)) {
          open = byFirstLine.get(line);
          out.accept(new BookEntry.Occupation(line, open.station().name(), open.station()));
          out.accept(new BookEntry.Bearing(line, 0, open.turn()));
        } else if (entry instanceof BookEntry.Occupation) {
          open = null;
        }
        out.accept(open == null ? entry : fromNewStation(entry, open.instrumentHeight()));
      }
    };
  }

  /** A note, if the setup that begins on this line is made of such sights. */
  Optional<String> note(int line) {
    return Optional.ofNullable(byFirstLine.get(line))
        .map(
            record ->
                "the sights from here to line %s fit the station recorded after them, %s, and are reduced from it"
                    .formatted(record.line() - 1, record.station().name()));
  }

  private static BookEntry fromNewStation(BookEntry entry, double instrumentHeight) {
    if (entry instanceof Sighting s) {
      return new Sighting(
          s.line(),
          s.target(),
          s.code(),
          instrumentHeight,
          s.targetHeight(),
          s.horizontal(),
          s.vertical(),
          s.slope());
    }
    // The instrument computed these coordinates while it still believed in the old station.
    return entry instanceof BookEntry.Result result
        ? new BookEntry.Result(result.line(), Double.NaN, Double.NaN, Double.NaN, result.distance())
        : entry;
  }

  private void remember(Mark mark) {
    recent.remove(mark.name());
    recent.put(mark.name(), mark);
    if (recent.size() > BATCH) {
      recent.remove(recent.keySet().iterator().next());
    }
  }

  /** A target that was not placed before may be shown by a later sight of it. */
  private void judge() {
    Map<String, List<Mark>> shown = new HashMap<>();
    for (Candidate candidate : candidates) {
      ResectionProof proof = new ResectionProof(candidate, given, Map.of());
      for (Mark mark : proof.landings()) {
        List<Mark> marks = shown.computeIfAbsent(mark.name(), unused -> new ArrayList<>());
        if (marks.size() < TAIL) {
          marks.add(mark);
        }
      }
    }
    for (Candidate candidate : candidates) {
      new ResectionProof(candidate, given, shown).ifProven(byFirstLine::put);
    }
    candidates.clear();
    waiting = 0;
  }
}
