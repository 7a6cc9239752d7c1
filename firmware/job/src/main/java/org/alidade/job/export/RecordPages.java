package org.alidade.job.export;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** Reads a long run of records in short transactions, so that a slow reader holds up no writer. */
public final class RecordPages {
  /** The most records in a page. */
  public static final int SIZE = 500;

  private RecordPages() {}

  /** Visits all records, given the page that comes after any key. */
  public static void visit(
      LongFunction<List<HeldRecord>> pageAfter,
      ToLongFunction<HeldRecord> key,
      Consumer<HeldRecord> visitor) {
    List<HeldRecord> page = pageAfter.apply(0);
    page.forEach(visitor);
    while (page.size() == SIZE) {
      page = pageAfter.apply(key.applyAsLong(page.get(SIZE - 1)));
      page.forEach(visitor);
    }
  }
}
