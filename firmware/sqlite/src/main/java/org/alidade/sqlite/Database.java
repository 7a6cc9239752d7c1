package org.alidade.sqlite;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** One connection to a file, for one thread at a time. Failures come out in its store's words. */
public final class Database implements AutoCloseable {
  private static final int STEPS_BETWEEN_LOOKS = 1_000;

  /** What a connection may do. */
  public enum Access {
    /** Makes the file if need be. Even closing changes it, by moving the log into it. */
    WRITE,
    READ,
    /** Reads with no lock and no log, so nobody may write meanwhile. */
    IMMUTABLE
  }

  /** What differs between stores: the wait for another writer, the cache, and the words. */
  public record Options(
      int busyMillis, int cacheKibibytes, Function<SqliteFailure, RuntimeException> wording) {}

  /** Reads the row that a result stands on. */
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private interface Use {
    int of(PreparedStatement statement) throws SQLException;
  }

  private final Path file;
  private final Options options;
  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();
  private boolean tentative;
  private int savepoints;
  private Consumer<RuntimeException> onFailure = failure -> {};
  private Runnable afterClose = () -> {};

  /** Opens the file. */
  public Database(Path file, Access access, Options options) {
    this.file = file;
    this.options = options;
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(access != Access.WRITE);
    config.setBusyTimeout(options.busyMillis());
    config.setCacheSize(-options.cacheKibibytes());
    config.setGetGeneratedKeys(false);
    // In WAL mode, only FULL syncs the log before a commit returns.
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    String query = access == Access.IMMUTABLE ? "?immutable=1" : "";
    try {
      // As a URI, so that a question mark in a folder's name is not taken for options.
      connection = config.createConnection("jdbc:sqlite:" + file.toUri() + query);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** The file, as it was given. */
  public Path file() {
    return file;
  }

  /** Shows {@code listener} each failure before it is thrown. */
  public Database watchedBy(Consumer<RuntimeException> listener) {
    onFailure = listener;
    return this;
  }

  /** Makes any statement fail soon after {@code unwanted} has become true. */
  public void abandonWhen(BooleanSupplier unwanted) {
    try {
      ProgressHandler.setHandler(
          connection,
          STEPS_BETWEEN_LOOKS,
          new ProgressHandler() {
            @Override
            protected int progress() {
              return unwanted.getAsBoolean() ? 1 : 0;
            }
          });
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Runs a statement that is needed once. */
  public void execute(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /**
   * Runs a statement that gives no rows, and returns how many it changed. NaN is stored as null.
   */
  public int update(String sql, @Nullable Object... values) {
    return run(sql, values, PreparedStatement::executeUpdate);
  }

  /** Visits the rows one by one, holding none. The visitor may run queries, this one too. */
  public <T> void forEach(
      String sql, Row<T> row, Consumer<? super T> visitor, @Nullable Object... values) {
    run(
        sql,
        values,
        statement -> {
          try (ResultSet result = statement.executeQuery()) {
            while (result.next()) {
              visitor.accept(row.read(result));
            }
          }
          return 0;
        });
  }

  /** All of a query's rows. */
  public <T> List<T> query(String sql, Row<T> row, @Nullable Object... values) {
    List<T> rows = new ArrayList<>();
    forEach(sql, row, rows::add, values);
    return rows;
  }

  /** The first row of a query that gives few. */
  public <T> Optional<T> first(String sql, Row<T> row, @Nullable Object... values) {
    return query(sql, row, values).stream().findFirst();
  }

  /** The whole number that a query gives, or 0 if it gives none. */
  public long number(String sql, @Nullable Object... values) {
    return first(sql, row -> row.getLong(1), values).orElse(0L);
  }

  /** Makes all of the changes, synced to the disk, or none. */
  public void atomically(Runnable changes) {
    tentatively(
        () -> {
          changes.run();
          update("COMMIT");
        });
    tentative = false;
  }

  /**
   * Makes changes that only this connection sees, until {@link #atomically} commits them with its
   * own. If they throw, all that is tentative is undone.
   */
  public void tentatively(Runnable changes) {
    requireNoSavepoint();
    if (!tentative) {
      update("BEGIN IMMEDIATE");
      tentative = true;
    }
    try {
      changes.run();
    } catch (RuntimeException e) {
      throw undone(e, this::undo);
    }
  }

  /** Undoes whatever is tentative. */
  public void undo() {
    requireNoSavepoint();
    if (tentative) {
      tentative = false;
      update("ROLLBACK");
    }
  }

  /**
   * Makes changes of which none is left if they throw, while earlier ones stay. Savepoints nest.
   * After a failure of the disk SQLite may have undone the whole transaction, so do not catch that.
   */
  public void savepoint(Runnable changes) {
    update("SAVEPOINT part");
    savepoints++;
    try {
      changes.run();
      update("RELEASE part");
    } catch (RuntimeException e) {
      throw undone(e, this::undoSavepoint);
    } finally {
      savepoints--;
    }
  }

  /** Runs work in a savepoint for its result alone: what it changed is always undone. */
  public <T> T rehearse(Supplier<T> work) {
    List<T> result = new ArrayList<>();
    savepoint(
        () -> {
          result.add(work.get());
          update("ROLLBACK TO part");
        });
    return result.get(0);
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failure(e);
    } finally {
      afterClose.run();
    }
  }

  Options options() {
    return options;
  }

  Database afterClose(Runnable action) {
    afterClose = action;
    return this;
  }

  /** Copies one snapshot page by page, with what the log holds. */
  void copyTo(Path target, Runnable onProgress) throws IOException {
    try {
      int code =
          connection
              .unwrap(SQLiteConnection.class)
              .getDatabase()
              .backup("main", target.toUri().toString(), (left, all) -> onProgress.run());
      if (code != SQLiteErrorCode.SQLITE_OK.code) {
        throw new IOException(SQLiteErrorCode.getErrorCode(code).message);
      }
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void undoSavepoint() {
    update("ROLLBACK TO part");
    update("RELEASE part");
  }

  private void requireNoSavepoint() {
    if (savepoints > 0) {
      throw new IllegalStateException("A transaction cannot begin or end within a savepoint");
    }
  }

  private static RuntimeException undone(RuntimeException failure, Runnable undo) {
    try {
      undo.run();
    } catch (RuntimeException alreadyRolledBack) {
      failure.addSuppressed(alreadyRolledBack);
    }
    return failure;
  }

  /** A statement is taken out while in use, and one that has failed cannot be used again. */
  private int run(String sql, @Nullable Object[] values, Use use) {
    PreparedStatement kept = prepared.remove(sql);
    try {
      PreparedStatement statement = kept == null ? connection.prepareStatement(sql) : kept;
      int changed;
      try {
        for (int i = 0; i < values.length; i++) {
          statement.setObject(i + 1, values[i]);
        }
        changed = use.of(statement);
      } catch (SQLException | RuntimeException e) {
        try (statement) {
          throw e;
        }
      }
      if (prepared.putIfAbsent(sql, statement) != null) {
        statement.close();
      }
      return changed;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(SQLException e) {
    RuntimeException failure = options.wording().apply(new SqliteFailure(file, e));
    onFailure.accept(failure);
    return failure;
  }
}
