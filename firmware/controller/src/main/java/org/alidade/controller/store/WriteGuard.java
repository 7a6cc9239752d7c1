package org.alidade.controller.store;

import java.nio.file.Path;
import java.util.Optional;
import org.alidade.controller.store.StoreException.Kind;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Stands between the store and a failing disk: remembers what went wrong, and keeps every write
 * from a store that is damaged. One thread writes; any may report a failure or ask for it.
 */
final class WriteGuard {
  /** More than a shot needs. */
  private static final int TRIAL_BYTES = 64 * 1024;

  private final Path file;
  private final Database database;
  private volatile @Nullable StoreException refusal;
  private volatile @Nullable StoreException damage;

  WriteGuard(Path file, Database database) {
    this.file = file;
    this.database = database;
  }

  void note(RuntimeException thrown) {
    if (!(thrown instanceof StoreException failure)) {
      return;
    }
    if (failure.kind() == Kind.DAMAGE) {
      damage = failure;
    } else if (failure.kind() != Kind.OTHER) {
      refusal = failure;
    }
  }

  Optional<String> trouble() {
    return Optional.ofNullable(damage == null ? refusal : damage).map(Throwable::getMessage);
  }

  void requireUndamaged() {
    StoreException found = damage;
    if (found != null) {
      throw found;
    }
  }

  /** Makes all of the changes, synced to the disk, or throws. */
  void commit(Runnable changes) {
    requireUndamaged();
    try {
      database.atomically(changes);
    } catch (StoreException e) {
      throw e.kind() == Kind.UNSYNCED ? annul(e) : e;
    }
    refusal = null;
  }

  /** Finds out whether a disk that has refused takes writes again. */
  void tryAgain() {
    if (refusal == null || damage != null) {
      return;
    }
    try {
      database.undo();
      database.atomically(
          () -> database.update("REPLACE INTO state VALUES ('trial', randomblob(?))", TRIAL_BYTES));
      commit(() -> database.update("DELETE FROM state WHERE key = 'trial'"));
    } catch (StoreException stillRefused) {
      Logger.debug(stillRefused);
    }
  }

  /** The last connection to close copies the log into the file, unless it may only read. */
  void close() {
    if (damage == null) {
      database.close();
      return;
    }
    try (Database last = JobStoreFile.open(file, Access.READ);
        database) {
      last.number("PRAGMA user_version");
    } catch (StoreException e) {
      Logger.debug(e);
      database.close();
    }
  }

  /**
   * A commit whose sync failed lies whole in the log, where a restart would find it. The next one
   * takes its place there, so this makes one that changes nothing.
   */
  private StoreException annul(StoreException unsynced) {
    try {
      database.atomically(
          () ->
              database.execute("PRAGMA user_version = " + database.number("PRAGMA user_version")));
      return new StoreException(Kind.DISK, String.valueOf(unsynced.getMessage()), unsynced);
    } catch (StoreException e) {
      unsynced.addSuppressed(e);
      return unsynced;
    }
  }
}
