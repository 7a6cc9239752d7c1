package org.alidade.office.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Notices that the file at the store's path is no longer the one that is being written. */
final class FileWatch {
  private static final String LAST_RECORD = "SELECT max(id) FROM records";

  private final Path file;
  private final Database database;
  private final long dataVersion;
  private @Nullable BasicFileAttributes known;

  FileWatch(Path file, Database database) {
    this.file = file;
    this.database = database;
    dataVersion = database.number("PRAGMA data_version");
    known = attributes().orElse(null);
  }

  /** The office has written, which may have changed the file's time. */
  void written() {
    attributes().filter(this::isSameFile).ifPresent(now -> known = now);
  }

  /** Throws an {@link InputException} if the file was deleted, moved or replaced. */
  void require() {
    if (Files.notExists(file)) {
      throw lost("deleted or moved");
    }
    BasicFileAttributes now = attributes().orElse(null);
    if (now == null || known == null) {
      return;
    }
    if (!isSameFile(now)) {
      throw lost("replaced");
    }
    if (!now.lastModifiedTime().equals(known.lastModifiedTime()) && isOverwritten()) {
      throw new InputException(
          file
              + ": it was overwritten while the office ran, and may be damaged, so the office stops."
              + " Take it away and start again: the devices send everything again");
    }
    known = now;
  }

  private boolean isSameFile(BasicFileAttributes now) {
    return known == null || Objects.equals(now.fileKey(), known.fileKey());
  }

  /**
   * A program that goes through SQLite either raises the data version or moves the whole log in.
   */
  private boolean isOverwritten() {
    try (Database onDisk = OfficeFile.open(file, Access.IMMUTABLE)) {
      return database.number("PRAGMA data_version") == dataVersion
          && onDisk.number(LAST_RECORD) != database.number(LAST_RECORD);
    } catch (UncheckedIOException unreadable) {
      return true;
    }
  }

  private InputException lost(String how) {
    try {
      // The log belongs to the file that has gone, and must not be taken for its successor's.
      database.first("PRAGMA wal_checkpoint(TRUNCATE)", row -> row.getLong(1));
    } catch (UncheckedIOException e) {
      Logger.warn("Delete {}-wal before the next start: {}", file, e.getMessage());
    }
    return new InputException(
        "%s: it was %s while the office ran, so the office stops. Start it again: the devices send all that it lacks"
            .formatted(file, how));
  }

  private Optional<BasicFileAttributes> attributes() {
    try {
      return Optional.of(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException e) {
      Logger.debug(e, "The office's file cannot be looked at");
      return Optional.empty();
    }
  }
}
