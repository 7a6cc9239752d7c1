package org.alidade.fieldbook.reduction;

import java.util.function.Consumer;
import org.alidade.fieldbook.observation.BookEntry;

/** Counts the entries of all passes: one to check them, then the scout's and the follower's. */
final class ProgressCounter implements BookEntries.Filter {
  private static final int STEP = 4096;

  private final Progress progress;
  private long count;
  private long perPass;

  ProgressCounter(Progress progress) {
    this.progress = progress;
  }

  void beginReducing() {
    perPass = perPass == 0 ? count : perPass;
    count = 0;
  }

  @Override
  public void pass(BookEntry entry, Consumer<BookEntry> out) {
    if (++count % STEP == 0) {
      if (perPass == 0) {
        progress.checking(entry.line());
      } else {
        progress.reducing(count / (2.0 * perPass));
      }
    }
    out.accept(entry);
  }
}
