package org.alidade.sqlite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alidade.sqlite.Database.Access;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationTest {
  private static final int KILLED = 137;
  private static final Consumer<Database> DOUBLE = step("UPDATE shot SET n = 2 * n");
  private static final Consumer<Database> ADD_ONE = step("UPDATE shot SET n = n + 1");
  private static final Migration TO_THREE = new Migration(new MadeUp(), List.of(DOUBLE, ADD_ONE));

  @TempDir Path folder;
  private Path file;
  private Path copy;

  private static final class MadeUp implements Migration.Format {
    @Override
    public long version(Database database) {
      return database.number("PRAGMA user_version");
    }

    @Override
    public void setVersion(Database database, int version) {
      database.execute("PRAGMA user_version = " + version);
    }

    @Override
    public RuntimeException newer(Path file, long found, int known) {
      return new IllegalArgumentException(found + " > " + known);
    }

    @Override
    public RuntimeException refusal(String message, IOException cause) {
      return new IllegalArgumentException(message, cause);
    }
  }

  /** A process that dies at the given point, with no chance to tidy up. */
  static final class Dying {
    public static void main(String[] args) {
      Runnable die = () -> Runtime.getRuntime().halt(KILLED);
      new Migration(new MadeUp(), List.of(DOUBLE, ADD_ONE.andThen(store -> die.run())))
          .apply(
              open(Path.of(args[0]), Access.WRITE),
              new StoreCopy(any -> Long.MAX_VALUE, args[1].equals("copy") ? die : () -> {}));
    }
  }

  /** A thousand ones, in more pages than the cache or one step of the copy holds. */
  @BeforeEach
  void makeFormatOne() throws IOException {
    file = Files.createDirectory(folder.resolve("data? 1")).resolve("jobs.sqlite");
    copy = file.resolveSibling("jobs.format-1.sqlite");
    try (Database store = open(file, Access.WRITE)) {
      store.execute("PRAGMA journal_mode = WAL");
      store.execute("PRAGMA user_version = 1");
      store.execute(
          "CREATE TABLE shot AS WITH RECURSIVE c(i) AS (SELECT 1 UNION SELECT i + 1 FROM c LIMIT 1000) SELECT 1 AS n, zeroblob(2000) AS body FROM c");
    }
  }

  @Test
  void takesTheStepsInOrderAfterCopyingTheLogToo() {
    try (Database store = open(file, Access.WRITE)) {
      store.update("INSERT INTO shot VALUES (10, NULL)");
      TO_THREE.apply(store);
      TO_THREE.apply(store);
    }
    assertHolds(file, 3, 3021);
    assertHolds(copy, 1, 1010);
  }

  @Test
  void takesOnlyTheStepsThatAreLeft() {
    migrate(new Migration(new MadeUp(), List.of(DOUBLE)));
    migrate(TO_THREE);
    assertHolds(file, 3, 3000);
    assertHolds(file.resolveSibling("jobs.format-2.sqlite"), 2, 2000);
  }

  @Test
  void aStepThatThrowsOrCommitsChangesNothingAndLeavesOneCopy() throws IOException {
    for (Consumer<Database> bad :
        List.<Consumer<Database>>of(
            store -> store.execute("DROP TABLE absent"), store -> store.atomically(() -> {}))) {
      assertThrows(
          IllegalStateException.class,
          () -> migrate(new Migration(new MadeUp(), List.of(DOUBLE, bad))));
      assertHolds(file, 1, 1000);
    }
    assertEquals(List.of("jobs.format-1.sqlite", "jobs.sqlite"), names());
  }

  @Test
  void neverReplacesAnEarlierCopy() throws IOException {
    Files.copy(file, copy);
    try (Database store = open(file, Access.WRITE)) {
      store.update("INSERT INTO shot VALUES (10, NULL)");
    }
    migrate(TO_THREE);
    assertHolds(copy, 1, 1000);
    assertHolds(file.resolveSibling("jobs.format-1.copy-2.sqlite"), 1, 1010);
  }

  @Test
  void survivesDeathInTheCopyAndThenInAStep() throws Exception {
    dieIn("copy");
    assertTrue(Files.exists(Path.of(copy + ".part")));
    assertFalse(Files.exists(copy));
    assertHolds(file, 1, 1000);
    dieIn("step");
    assertTrue(Files.size(Path.of(file + "-wal")) > 0, "the step had begun to write");
    assertHolds(file, 1, 1000);
    migrate(TO_THREE);
    assertEquals(List.of("jobs.format-1.sqlite", "jobs.sqlite"), names());
    assertHolds(file, 3, 3000);
    assertHolds(copy, 1, 1000);
  }

  @Test
  void refusesUntouchedWhenTheDiskIsShort() throws IOException {
    byte[] before = Files.readAllBytes(file);
    try (Database store = open(file, Access.WRITE)) {
      var refusal =
          assertThrows(
              IllegalArgumentException.class,
              () -> TO_THREE.apply(store, new StoreCopy(any -> 3_000_000, () -> {})));
      assertTrue(
          String.valueOf(refusal.getMessage()).contains("5 MB are needed, and 3 MB are free"),
          refusal.getMessage());
    }
    assertArrayEquals(before, Files.readAllBytes(file));
    assertEquals(List.of("jobs.sqlite"), names());
  }

  @Test
  void refusesANewerFormatUntouched() throws IOException {
    migrate(TO_THREE);
    byte[] before = Files.readAllBytes(file);
    var refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> migrate(new Migration(new MadeUp(), List.of(DOUBLE))));
    assertEquals("3 > 2", refusal.getMessage());
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void aReaderGetsATemporaryCopy() throws IOException {
    byte[] before = Files.readAllBytes(file);
    Path temporary;
    try (Database read = TO_THREE.forReading(open(file, Access.IMMUTABLE))) {
      temporary = read.file();
      assertEquals(3000, read.number("SELECT sum(n) FROM shot"));
    }
    assertFalse(Files.exists(temporary));
    assertArrayEquals(before, Files.readAllBytes(file));
    assertEquals(List.of("jobs.sqlite"), names());
  }

  static Database open(Path file, Access access) {
    return new Database(
        file,
        access,
        new Database.Options(1_000, 64, failure -> new IllegalStateException(failure.exception())));
  }

  private static Consumer<Database> step(String sql) {
    return store -> store.update(sql);
  }

  private void migrate(Migration migration) {
    try (Database store = open(file, Access.WRITE)) {
      migration.apply(store);
    }
  }

  private void dieIn(String place) throws Exception {
    Path output = folder.resolve("output");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Dying.class.getName(),
                file.toString(),
                place)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    assertEquals(KILLED, child.waitFor(), Files.readString(output));
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(file.resolveSibling("."))) {
      return files
          .map(one -> String.valueOf(one.getFileName()))
          .filter(name -> !name.startsWith("jobs.sqlite-"))
          .sorted()
          .toList();
    }
  }

  private static void assertHolds(Path file, int version, long sum) {
    try (Database store = open(file, Access.READ)) {
      assertEquals(version, store.number("PRAGMA user_version"));
      assertEquals(sum, store.number("SELECT sum(n) FROM shot"));
      assertEquals(List.of("wal"), store.query("PRAGMA journal_mode", row -> row.getString(1)));
    }
  }
}
