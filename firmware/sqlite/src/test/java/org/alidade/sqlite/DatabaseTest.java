package org.alidade.sqlite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
  private static final String ALL = "SELECT n FROM t ORDER BY n";

  @TempDir Path folder;

  @Test
  void aSavepointUndoesOnlyItsOwnWork() {
    try (Database database = table()) {
      database.atomically(
          () -> {
            database.savepoint(() -> database.update("INSERT INTO t VALUES (3)"));
            assertThrows(
                IllegalStateException.class,
                () ->
                    database.savepoint(
                        () -> {
                          database.update("INSERT INTO t VALUES (4)");
                          database.update("INSERT INTO t VALUES (1)");
                        }));
            long rehearsed =
                database.rehearse(
                    () -> {
                      database.savepoint(() -> database.update("INSERT INTO t VALUES (10)"));
                      return database.number("SELECT sum(n) FROM t");
                    });
            assertEquals(16, rehearsed);
          });
      assertEquals(List.of(1, 2, 3), database.query(ALL, row -> row.getInt(1)));
    }
  }

  @Test
  void aVisitorMayRunTheSameQuery() {
    try (Database database = table()) {
      List<String> seen = new ArrayList<>();
      database.forEach(
          ALL,
          row -> row.getInt(1),
          n -> seen.add(n + " of " + database.query(ALL, row -> row.getInt(1))));
      assertEquals(List.of("1 of [1, 2]", "2 of [1, 2]"), seen);
    }
  }

  private Database table() {
    Database database = MigrationTest.open(folder.resolve("t.sqlite"), Database.Access.WRITE);
    database.execute("CREATE TABLE t (n INTEGER PRIMARY KEY)");
    database.update("INSERT INTO t VALUES (1), (2)");
    return database;
  }
}
