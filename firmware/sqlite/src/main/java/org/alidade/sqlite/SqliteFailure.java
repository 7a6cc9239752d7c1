package org.alidade.sqlite;

import java.nio.file.Path;
import java.sql.SQLException;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** What SQLite reported about a file, for its store to put into words. */
public record SqliteFailure(Path file, SQLException exception) {
  /** The result codes that a user can do something about. */
  public enum Reason {
    BUSY,
    READ_ONLY,
    UNSYNCED,
    DISK_FAILED,
    DAMAGED,
    FULL,
    CANNOT_OPEN,
    NOT_A_DATABASE,
    OTHER
  }

  /** Which of them it is. */
  public Reason reason() {
    if (exception instanceof SQLiteException known
        && known.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_FSYNC) {
      return Reason.UNSYNCED;
    }
    // SQLite's primary result codes.
    return switch (exception.getErrorCode() & 0xff) {
      case 5, 6 -> Reason.BUSY;
      case 8 -> Reason.READ_ONLY;
      case 10 -> Reason.DISK_FAILED;
      case 11 -> Reason.DAMAGED;
      case 13 -> Reason.FULL;
      case 14 -> Reason.CANNOT_OPEN;
      case 26 -> Reason.NOT_A_DATABASE;
      default -> Reason.OTHER;
    };
  }
}
