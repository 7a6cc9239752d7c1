package org.alidade.controller.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.alidade.controller.store.StoreException.Kind;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.alidade.sqlite.ProcessLock;
import org.alidade.sqlite.SqliteFailure;

/** Opens and locks the job store's file, and words what goes wrong with it. */
final class JobStoreFile {
  private static final String LOCK = "lock";
  private static final int BUSY_MILLIS = 5_000;
  private static final int CACHE_KIBIBYTES = 512;

  private JobStoreFile() {}

  /** A connection whose failures are {@link StoreException}s. */
  static Database open(Path file, Access access) {
    return new Database(
        file, access, new Database.Options(BUSY_MILLIS, CACHE_KIBIBYTES, JobStoreFile::inWords));
  }

  /** Makes the folder if need be, and keeps a second firmware out of it. */
  static ProcessLock lock(Path folder) {
    try {
      return ProcessLock.take(Files.createDirectories(folder).resolve(LOCK))
          .orElseThrow(
              () ->
                  new StoreException(
                      folder
                          + ": another Alidade is using this data folder. Stop it, or choose another data_dir"));
    } catch (IOException e) {
      String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
      throw new StoreException(
          folder
              + ": cannot write to the data folder"
              + (reason == null ? "" : " (" + reason + ")")
              + ". Check device.data_dir and its permissions",
          e);
    }
  }

  static boolean isLocked(Path folder) throws IOException {
    return ProcessLock.isTaken(folder.resolve(LOCK));
  }

  private static StoreException inWords(SqliteFailure failure) {
    Path file = failure.file();
    SQLException e = failure.exception();
    return switch (failure.reason()) {
      case UNSYNCED ->
          new StoreException(
              Kind.UNSYNCED, file + ": the disk failed to sync. It may be full or worn out", e);
      case BUSY -> refusal(failure, "another program is writing to the job store. Close it");
      case READ_ONLY ->
          refusal(
              failure,
              "the job store is read-only. Check the permissions and how the disk is mounted");
      case DISK_FAILED ->
          refusal(
              failure, "the disk failed to read or write. It may be full, read-only or worn out");
      case DAMAGED, NOT_A_DATABASE -> StoreException.damage(file, "a page cannot be read", e);
      case FULL -> refusal(failure, "the disk is full. Free some space");
      case CANNOT_OPEN ->
          refusal(failure, "the job store cannot be opened. Check the folder's permissions");
      case OTHER -> new StoreException(file + ": " + e.getMessage(), e);
    };
  }

  private static StoreException refusal(SqliteFailure failure, String cause) {
    return new StoreException(Kind.DISK, failure.file() + ": " + cause, failure.exception());
  }
}
