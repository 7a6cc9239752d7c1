package org.alidade.fieldbook.reduction;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;

/** All that the reduction needs of a field book. */
record BookEntries(String name, Supplier<EntryReader> passes) {
  /** Rewrites the entries of one pass. */
  interface Filter {
    void pass(BookEntry entry, Consumer<BookEntry> out);
  }

  EntryReader read() {
    return passes.get();
  }

  /** The same book, seen in each pass through a new filter. */
  BookEntries through(Supplier<Filter> filters) {
    return new BookEntries(name, () -> new Filtered(read(), filters.get()));
  }

  String place(int line) {
    return name + ":" + line;
  }

  private static final class Filtered extends EntryReader {
    private final EntryReader source;
    private final Filter filter;

    Filtered(EntryReader source, Filter filter) {
      this.source = source;
      this.filter = filter;
    }

    @Override
    protected boolean advance() {
      BookEntry entry = source.next();
      if (entry != null) {
        filter.pass(entry, this::emit);
      }
      return entry != null;
    }
  }
}
