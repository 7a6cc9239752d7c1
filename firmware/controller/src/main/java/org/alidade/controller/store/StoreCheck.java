package org.alidade.controller.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;

/** Looks at a store without changing it. A connection that may write would, even by closing. */
final class StoreCheck {
  private StoreCheck() {}

  static Path log(Path file) {
    return Path.of(file + "-wal");
  }

  /** Whether there is anything to look at, rather than a folder in which to start anew. */
  static boolean isDue(Path file) {
    return Files.exists(file) || log(file).toFile().length() > 0;
  }

  /**
   * Opens it for reading. With no log beside it, SQLite would make one: impossible on a card
   * mounted read-only, and in the firmware's way if another user owns it. So one that is {@code
   * atRest} is taken as immutable.
   */
  static Database open(Path file, boolean atRest) {
    // Even a reader would take the log for a leftover, and delete it.
    if (file.toFile().length() == 0 && log(file).toFile().length() > 0) {
      throw StoreException.damage(file, "it is empty or missing, but its log is not", null);
    }
    return JobStoreFile.open(file, atRest ? Access.IMMUTABLE : Access.READ);
  }

  /** Reads all of the store in {@code folder}, and gives its newest seq unless it is unfit. */
  static long examine(Path folder) {
    return examine(folder, true);
  }

  /**
   * Likewise, but reads only the header and the newest record's number, unless a migration is due.
   */
  static void glance(Path folder) {
    examine(folder, false);
  }

  private static long examine(Path folder, boolean whole) {
    Path file = folder.resolve(JobStore.FILE);
    if (!isDue(file)) {
      return 0;
    }
    ConfirmedSeq witness = ConfirmedSeq.read(folder);
    try (Database database = open(file, !Files.exists(log(file)))) {
      long newest = newest(database, file, witness);
      if (JobStoreSchema.isPresent(database, file)
          && (whole || JobStoreSchema.MIGRATION.isDue(database))) {
        requireSound(database, file, newest);
      }
      return newest;
    }
  }

  /** A kept value of the store in {@code folder}, which stays as it is. */
  static Optional<String> state(Path folder, String key) {
    Path file = folder.resolve(JobStore.FILE);
    if (!isDue(file)) {
      return Optional.empty();
    }
    try (Database database = open(file, !Files.exists(log(file)))) {
      return JobStoreSchema.isPresent(database, file) ? state(database, key) : Optional.empty();
    }
  }

  static Optional<String> state(Database database, String key) {
    return database.first("SELECT value FROM state WHERE key = ?", row -> row.getString(1), key);
  }

  /** The newest seq, unless that is short of a {@code witness} that was read beforehand. */
  static long newest(Database database, Path file, ConfirmedSeq witness) {
    long newest = 0;
    long confirmed = witness.seq();
    if (JobStoreSchema.isPresent(database, file)) {
      newest = database.number("SELECT max(seq) FROM record");
      confirmed =
          witness.of(
              database
                  .first("SELECT id FROM store", row -> row.getString(1))
                  .orElseThrow(() -> StoreException.damage(file, "it has lost its id", null)));
    }
    if (newest < confirmed) {
      throw StoreException.damage(
          file, "it ends at record " + newest + ", but " + confirmed + " were confirmed", null);
    }
    return newest;
  }

  /** Reads every page and every record. */
  static void requireSound(Database database, Path file, long newest) {
    if (!database
        .first("PRAGMA quick_check(1)", row -> row.getString(1))
        .equals(Optional.of("ok"))) {
      throw StoreException.damage(file, "its pages do not fit together", null);
    }
    // SQLite checks how pages are linked, not what they hold.
    long readable =
        database.number("SELECT count(*) FROM record WHERE seq <= ? AND json_valid(body)", newest);
    if (readable != newest) {
      throw StoreException.damage(
          file, (newest - readable) + " of " + newest + " records cannot be read", null);
    }
    database.forEach(
        StoredRecords.SELECT + "WHERE seq <= ?",
        StoredRecords.checked(database),
        sound -> {},
        newest);
  }
}
