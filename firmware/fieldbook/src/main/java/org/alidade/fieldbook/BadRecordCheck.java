package org.alidade.fieldbook;

import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.jspecify.annotations.Nullable;

/** Refuses a file for a bad record if that is asked for, or if the others are in doubt too. */
final class BadRecordCheck extends EntryReader {
  private static final int MAX_METRES = 100_000;
  private static final int MAX_BAD = 100_000;

  /** What angles in another unit are refused for. Those that happen to pass would be wrong. */
  private static final Pattern OTHER_UNIT = Pattern.compile("full circle|60 or more");

  private final EntryReader reader;
  private final boolean strict;
  private @Nullable String firstOfOtherUnit;
  private long ofOtherUnit;
  private long sights;
  private long bad;

  BadRecordCheck(String name, EntryReader reader, boolean strict) {
    super(name);
    this.reader = reader;
    this.strict = strict;
  }

  @Override
  protected boolean advance() {
    BookEntry entry = reader.next();
    if (entry == null) {
      if (ofOtherUnit >= 3 && ofOtherUnit * 20 > sights) {
        throw new InputException(
            "%s\nWith %s such records, the unit of all angles is in doubt"
                .formatted(firstOfOtherUnit, ofOtherUnit));
      }
      return false;
    }
    if (entry instanceof BookEntry.Sighting sighting) {
      sights++;
      entry = withinLimits(sighting);
    }
    if (entry instanceof BookEntry.BadRecord record) {
      judge(record.cause());
    }
    emit(entry);
    return true;
  }

  private BookEntry withinLimits(BookEntry.Sighting sighting) {
    if (sighting.slope() > MAX_METRES
        || Math.abs(sighting.targetHeight()) > MAX_METRES
        || Math.abs(sighting.instrumentHeight()) > MAX_METRES) {
      var cause =
          new InputException("a distance or height is over the limit of 100 km; check its unit");
      return new BookEntry.BadRecord(
          sighting.line(), String.valueOf(placed(cause, sighting.line()).getMessage()), false);
    }
    return sighting;
  }

  private void judge(String cause) {
    if (strict) {
      throw new InputException(cause);
    }
    if (++bad > MAX_BAD) {
      throw new InputException(
          cause + ". That is more than the limit of " + MAX_BAD + " bad records");
    }
    if (OTHER_UNIT.matcher(cause).find() && ofOtherUnit++ == 0) {
      firstOfOtherUnit = cause;
    }
  }
}
