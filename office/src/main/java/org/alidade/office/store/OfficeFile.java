package org.alidade.office.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.InputException;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.alidade.sqlite.ProcessLock;
import org.alidade.sqlite.SqliteFailure;

/** Opens and locks the office's file, and words what goes wrong with it. */
final class OfficeFile {
  private static final int BUSY_MILLIS = 2_000;
  private static final int WRITER_CACHE_KIBIBYTES = 32_768;
  private static final int READER_CACHE_KIBIBYTES = 2_000;

  private OfficeFile() {}

  /** A connection whose failures are {@link UncheckedIOException}s that name the file. */
  static Database open(Path file, Access access) {
    int cache = access == Access.WRITE ? WRITER_CACHE_KIBIBYTES : READER_CACHE_KIBIBYTES;
    return new Database(
        file, access, new Database.Options(BUSY_MILLIS, cache, OfficeFile::inWords));
  }

  /** Keeps a second office off the store, by whatever link it is named. */
  static ProcessLock lock(Path store) {
    try {
      Path real = Files.exists(store) ? store.toRealPath() : store;
      return ProcessLock.take(real.resolveSibling(real.getFileName() + ".lock"))
          .orElseThrow(
              () ->
                  new InputException(
                      store
                          + ": another office is collecting into it. Stop that one, or give another file"));
    } catch (IOException e) {
      throw new InputException(
          store + ": cannot write there. Check that the folder exists, and its permissions", e);
    }
  }

  private static UncheckedIOException inWords(SqliteFailure failure) {
    String message = String.valueOf(failure.exception().getMessage());
    String words =
        switch (failure.reason()) {
          case BUSY -> "another program is writing to it. End the editing there";
          case READ_ONLY, CANNOT_OPEN ->
              "it cannot be opened for writing. Check its permissions and its folder's";
          case DISK_FAILED, UNSYNCED, FULL -> "the disk is full or failing";
          case DAMAGED ->
              "it is damaged. Keep it, and give a new file: the devices send everything again";
          case NOT_A_DATABASE -> "this is not a GeoPackage. Give a new file";
          case OTHER ->
              message.contains("no such function: ST_")
                  ? "a GIS has added a spatial index, which the office cannot keep up. Remove it there"
                  : message;
        };
    return new UncheckedIOException(
        failure.file() + ": " + words, new IOException(failure.exception()));
  }
}
