package org.alidade.fieldbook.reduction;

import java.util.Optional;

/** How often something occurs, and where it does first. */
final class Occurrences {
  private int firstLine;
  private long count;

  void add(int line) {
    firstLine = count++ == 0 ? line : firstLine;
  }

  /** Nothing, if it never occurred. */
  Optional<String> note(BookEntries book, String what) {
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "%s: %s: %s, the first on this line".formatted(book.place(firstLine), what, count));
  }
}
