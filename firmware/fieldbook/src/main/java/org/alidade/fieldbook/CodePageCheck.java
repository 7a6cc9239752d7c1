package org.alidade.fieldbook;

import java.util.List;
import java.util.Optional;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.text.TextFile;

/** Passes entries on, and remarks on the first name or code that rests on a guessed code page. */
final class CodePageCheck extends EntryReader {
  private final TextFile file;
  private final EntryReader reader;
  private boolean told;

  CodePageCheck(TextFile file, EntryReader reader) {
    this.file = file;
    this.reader = reader;
  }

  @Override
  protected boolean advance() {
    BookEntry entry = reader.next();
    if (entry == null) {
      return false;
    }
    for (String text : told ? List.<String>of() : printed(entry)) {
      Optional<String> warning = file.garbling(text, "--encoding windows-1250");
      if (warning.isPresent()) {
        emit(new BookEntry.Remark(entry.line(), warning.get()));
        told = true;
        break;
      }
    }
    emit(entry);
    return true;
  }

  private static List<String> printed(BookEntry entry) {
    if (entry instanceof BookEntry.Sighting sighting) {
      return List.of(sighting.target(), sighting.code());
    }
    if (entry instanceof BookEntry.StoredPoint point) {
      return List.of(point.mark().name(), point.code());
    }
    return entry instanceof BookEntry.Occupation setup ? List.of(setup.station()) : List.of();
  }
}
