package org.alidade.fieldbook.observation;

import java.util.ArrayDeque;
import java.util.Queue;
import org.alidade.fieldbook.text.TextLines;
import org.jspecify.annotations.Nullable;

/** One pass over a field book, for one thread. A format supplies {@link #advance}. */
public abstract class EntryReader {
  private final Queue<BookEntry> waiting = new ArrayDeque<>();
  private boolean ended;

  /** A reader at the start of its file. */
  protected EntryReader() {}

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

  /** Queues an entry for {@link #next}. */
  protected final void emit(BookEntry entry) {
    waiting.add(entry);
  }
}
