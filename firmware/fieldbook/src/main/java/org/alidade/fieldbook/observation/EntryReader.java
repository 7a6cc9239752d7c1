package org.alidade.fieldbook.observation;

import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.fieldbook.text.TextLines;
import org.jspecify.annotations.Nullable;

/** One pass over a field book, for one thread. A format supplies {@link #advance}. */
public abstract class EntryReader {
  /** The lines for which something is unknown: from a bad record up to the next good one. */
  private record Gap(int from, int until) {}

  private final Queue<BookEntry> waiting = new ArrayDeque<>();
  private final Map<Basis, Gap> gaps = new EnumMap<>(Basis.class);
  private final String name;
  private boolean sightLeftOut;
  private boolean refusing;
  private boolean ended;

  /** A reader that only passes on the entries of another. */
  protected EntryReader() {
    this("");
  }

  /** A reader at the start of the file of that name. */
  protected EntryReader(String name) {
    this.name = name;
  }

  /** The next entry, or null at the end. */
  public final @Nullable BookEntry next() {
    while (waiting.isEmpty() && !ended) {
      ended = !advance();
    }
    return waiting.poll();
  }

  /** Reads one record and emits what it holds; false once the file has ended. */
  protected abstract boolean advance();

  /**
   * Warns, at the end of a log whose numbers have no fixed width, if it may have been cut short.
   */
  protected final void remarkIfCutShort(TextLines lines) {
    if (lines.stoppedInALine()) {
      emit(
          new BookEntry.Remark(
              lines.number(),
              "warning: the last line has no end. If the download broke off, its last value may be"
                  + " cut short"));
    }
  }

  /**
   * Reads a record. If that fails, it is emitted as bad, and so is every sight that needs what it
   * {@code carries}, until a good record carries that again.
   */
  protected final void attempt(int line, Set<Basis> carries, Runnable reading) {
    for (Basis basis : carries) {
      Gap gap = gaps.get(basis);
      if (gap != null && gap.until() > line) {
        gaps.put(basis, new Gap(gap.from(), line));
      }
    }
    try {
      reading.run();
    } catch (InputException e) {
      reject(line, carries, placed(e, line));
    }
  }

  /** Emits a record as bad, as {@link #attempt} does; {@code cause} has its place. */
  protected final void reject(int line, Set<Basis> carries, InputException cause) {
    if (refusing || carries.contains(Basis.SETTINGS)) {
      throw cause;
    }
    for (Basis basis : carries) {
      if (basis != Basis.POINT) {
        gaps.put(basis, new Gap(line, Integer.MAX_VALUE));
      }
    }
    boolean hadPosition = carries.contains(Basis.POINT);
    emit(new BookEntry.BadRecord(line, String.valueOf(cause.getMessage()), hadPosition));
  }

  /** The error with the file's name and a line. */
  protected final InputException placed(InputException cause, int line) {
    // One attempt may hold another, which has then placed it.
    return String.valueOf(cause.getMessage()).startsWith(name + ":")
        ? cause
        : cause.at(name + ":" + line);
  }

  /** Marks an error, about to be thrown, as one of the whole file rather than of a record. */
  protected final InputException ofWholeFile(InputException cause) {
    refusing = true;
    return cause;
  }

  /** Queues an entry for {@link #next}. */
  protected final void emit(BookEntry entry) {
    if (entry instanceof BookEntry.Sighting) {
      sightLeftOut = !gaps.isEmpty() && leaveOutIfInAGap(entry.line());
      if (sightLeftOut) {
        return;
      }
    } else if (entry instanceof BookEntry.GeographicPoint) {
      sightLeftOut = false;
    } else if (sightLeftOut && entry instanceof BookEntry.Result) {
      return;
    }
    waiting.add(entry);
  }

  private boolean leaveOutIfInAGap(int line) {
    for (Map.Entry<Basis, Gap> gap : gaps.entrySet()) {
      if (line < gap.getValue().until()) {
        String cause =
            "%s:%s: the sight needs the %s of line %s"
                .formatted(name, line, gap.getKey().words, gap.getValue().from());
        waiting.add(new BookEntry.BadRecord(line, cause, false));
        return true;
      }
    }
    return false;
  }
}
