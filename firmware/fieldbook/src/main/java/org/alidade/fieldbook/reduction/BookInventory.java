package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The first pass: what a field book holds, and what of it cannot be used. */
final class BookInventory {
  private static final int MAX_POINTS = 100_000;
  private static final int MAX_NAME = 100;

  private final BookEntries book;
  private final Set<String> stations = new HashSet<>();
  private final Map<String, Mark> stored = new HashMap<>();
  private final Map<String, Occurrences> skipped = new LinkedHashMap<>();
  private final Map<String, Integer> remarks = new LinkedHashMap<>();
  private @Nullable LengthUnit unit;
  private final Map<String, Mark> finals = new HashMap<>();
  private final ControlAgreement agreement;
  private final Resections resections;
  private final boolean needsDistances;
  private boolean hasResults;
  private boolean hasPositions;
  private long shots;
  private final List<String> bad = new ArrayList<>();

  /** For a reduction, which can use only sights with a distance. */
  BookInventory(BookEntries book, ControlPoints control) {
    this(book, control, true);
  }

  /** For an adjustment, which uses every sight. */
  static BookInventory ofSights(BookEntries book, ControlPoints control) {
    return new BookInventory(book, control, false);
  }

  private BookInventory(BookEntries book, ControlPoints control, boolean needsDistances) {
    this.needsDistances = needsDistances;
    this.book = book;
    agreement = new ControlAgreement(control);
    resections =
        new Resections(
            name -> stored.containsKey(name) ? stored.get(name) : control.find(name).orElse(null));
    EntryReader reader = book.read();
    for (BookEntry entry = reader.next(); entry != null; entry = reader.next()) {
      try {
        add(entry);
        resections.add(entry);
      } catch (InputException e) {
        throw e.at(book.place(entry.line()));
      }
    }
    resections.finish();
    if (shots == 0 && !(needsDistances && !stored.isEmpty())) {
      List<String> why = new ArrayList<>();
      why.add(
          book.name()
              + (needsDistances
                  ? ": nothing to reduce: no record has two angles and a distance"
                  : ": nothing to adjust: no record has an angle")
              + (stored.isEmpty() ? "" : "; " + stored.size() + " hold only coordinates"));
      why.addAll(skips());
      throw new InputException(String.join("\n", why));
    }
  }

  Optional<LengthUnit> unit() {
    return Optional.ofNullable(unit);
  }

  boolean isStation(String name) {
    return stations.contains(name);
  }

  /** Whether any station record has coordinates. */
  boolean hasPositions() {
    return hasPositions;
  }

  /** The first position that the file stores under a name. */
  @Nullable Mark stored(String name) {
    return stored.get(name);
  }

  /** The position that holds for the whole file, if it has one. */
  @Nullable Mark finalPosition(String name) {
    return finals.get(name);
  }

  ControlAgreement agreement() {
    return agreement;
  }

  Resections resections() {
    return resections;
  }

  boolean hasShots() {
    return shots > 0;
  }

  boolean hasResults() {
    return hasResults;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    remarks.forEach((text, line) -> notes.add(book.place(line) + ": " + text));
    notes.addAll(skips());
    if (shots == 0 && !(skipped.isEmpty() && bad.isEmpty())) {
      notes.add(
          book.name()
              + ": no record has two angles and a distance, so only stored points are listed");
    }
    return notes;
  }

  private List<String> skips() {
    List<String> skips = new ArrayList<>(bad);
    if (!bad.isEmpty()) {
      skips.add(
          "%s: warning: records left out as bad, or as resting on a bad one: %s"
              .formatted(book.name(), bad.size()));
    }
    skipped.forEach((kind, tally) -> tally.note(book, "skipped " + kind).ifPresent(skips::add));
    return skips;
  }

  private void add(BookEntry entry) {
    if (entry instanceof BookEntry.Sighting sighting) {
      addSighting(sighting);
    } else if (entry instanceof BookEntry.Occupation occupation) {
      stations.add(checked(occupation.station()));
      hasPositions |= occupation.position() != null;
      agreement.compare(occupation.position());
    } else if (entry instanceof BookEntry.Result) {
      hasResults = true;
    } else if (entry instanceof BookEntry.StoredPoint point) {
      stored.putIfAbsent(checked(point.mark().name()), point.mark());
      agreement.compare(point.mark());
      if (point.isFinal()) {
        finals.put(point.mark().name(), point.mark());
      }
    } else if (entry instanceof BookEntry.BadRecord record) {
      bad.add(record.cause() + " (warning: left out)");
      // Otherwise a first station whose coordinates are lost would pass for one at the origin.
      hasPositions |= record.hadPosition() && shots == 0;
    } else if (entry instanceof BookEntry.Skipped skip) {
      skip(skip.line(), skip.kind());
    } else if (entry instanceof BookEntry.Remark remark) {
      remarks.putIfAbsent(remark.text(), remark.line());
    } else if (entry instanceof BookEntry.Unit stated && unit == null) {
      unit = stated.unit();
    }
    if (stations.size() + stored.size() > MAX_POINTS) {
      throw new InputException(
          "more than the limit of " + MAX_POINTS + " stations and stored points; split the file");
    }
  }

  private void addSighting(BookEntry.Sighting sighting) {
    checked(sighting.target());

    if (needsDistances && Double.isNaN(sighting.slope())) {
      skip(sighting.line(), "sights with no distance (they can orient, but give no point)");
      return;
    }
    shots++;
    if (!Double.isNaN(sighting.slope())
        && Double.isNaN(sighting.instrumentHeight() + sighting.targetHeight())) {
      remarks.putIfAbsent(
          "an instrument or target height is blank: heights that need one are left empty",
          sighting.line());
    }
  }

  private void skip(int line, String kind) {
    skipped.computeIfAbsent(kind, unused -> new Occurrences()).add(line);
  }

  private static String checked(String name) {
    if (name.length() > MAX_NAME) {
      throw new InputException("a name is longer than the limit of " + MAX_NAME + " characters");
    }
    return name;
  }
}
