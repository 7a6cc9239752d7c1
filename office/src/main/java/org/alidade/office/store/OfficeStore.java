package org.alidade.office.store;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.protocol.MessageFormat;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.alidade.sqlite.ProcessLock;

/**
 * The GeoPackage, open for writing by one thread at a time. It is in WAL mode, so that other
 * programs can read it meanwhile, and a commit is on the disk when it returns.
 */
public final class OfficeStore implements AutoCloseable {
  /** What a commit changed: the new records, and the points that were put in and taken out. */
  public record Committed(
      List<OfficeRecord> records, List<OfficePoint> points, List<OfficePoint> removed) {}

  private final ProcessLock lock;
  private final Database database;
  private final JobTable jobs;
  private final OfficeReader reader;
  private final FileWatch watch;

  private OfficeStore(Path file, ProcessLock lock, Database database, StatedShifts shifts) {
    this.lock = lock;
    this.database = database;
    jobs = new JobTable(database);
    reader = new OfficeReader(file);
    prepare(file, shifts);
    watch = new FileWatch(file, database);
  }

  /**
   * Opens the file, migrating an older one, or makes it.
   *
   * @throws InputException leaving it untouched, if it is foreign, newer or in use
   */
  public static OfficeStore open(Path file, Map<String, String> shifts) {
    StatedShifts checked = StatedShifts.checked(shifts);
    refuseIfForeign(file);
    ProcessLock lock = OfficeFile.lock(file);
    Database database = null;
    try {
      database = OfficeFile.open(file, Access.WRITE);
      return new OfficeStore(file, lock, database, checked);
    } catch (RuntimeException e) {
      try (lock) {
        if (database != null) {
          database.close();
        }
      }
      throw e;
    }
  }

  /** Read-only, since a connection that may write moves the log into the file as it closes. */
  private static void refuseIfForeign(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder. Give a file, such as office.gpkg");
    }
    // A journal is left by a crash while the file was being made, and only a writer can undo it.
    if (file.toFile().length() > 0 && !Files.exists(Path.of(file + "-journal"))) {
      try (Database readOnly = OfficeFile.open(file, Access.READ)) {
        OfficeSchema.isIn(readOnly, file);
      } catch (UncheckedIOException e) {
        throw new InputException(String.valueOf(e.getMessage()), e);
      }
    }
  }

  private void prepare(Path file, StatedShifts shifts) {
    // Before there is a log: readers know a GeoPackage by the first bytes of the file itself.
    if (OfficeSchema.isIn(database, file)) {
      OfficeSchema.MIGRATION.apply(database);
    } else {
      database.atomically(() -> OfficeSchema.create(database));
    }
    database.first("PRAGMA journal_mode = WAL", row -> row.getString(1));
    database.atomically(() -> shifts.apply(database, jobs, reader));
  }

  /** Its reading side, for any thread. */
  public OfficeReader reader() {
    return reader;
  }

  /**
   * Commits all of the batch, or none.
   *
   * @throws UncheckedIOException if the file cannot be written; the batch may be tried again
   */
  public Committed commit(OfficeBatch batch) {
    List<Committed> result = new ArrayList<>();
    try {
      database.atomically(
          () ->
              result.add(
                  new BatchWriter(database, jobs, MessageFormat.time(Instant.now())).file(batch)));
    } catch (UncheckedIOException e) {
      jobs.forget();
      throw e;
    } finally {
      watch.written();
    }
    return result.get(0);
  }

  /**
   * Draws again the lines of jobs that have changed, each in a transaction, and begins no other
   * once this time has passed.
   *
   * @throws UncheckedIOException if the file cannot be written
   */
  public void redrawLines(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    LineLayers lines = new LineLayers(database, jobs);
    for (Optional<Long> stale = lines.nextStale();
        stale.isPresent();
        stale = System.nanoTime() - end < 0 ? lines.nextStale() : Optional.empty()) {
      long job = stale.get();
      try {
        database.atomically(() -> lines.redraw(job));
      } finally {
        watch.written();
      }
    }
  }

  /**
   * Checks that the file is still at its path.
   *
   * @throws InputException if it was deleted, moved or replaced; nothing more may be committed
   */
  public void requireInPlace() {
    watch.require();
  }

  /** What the checksums say of a job store, whose newest record is {@code head}. */
  public StoreChain chain(String device, String store, StoreChain.Head head) {
    long root =
        database.number("SELECT id FROM stores WHERE device = ? AND store = ?", device, store);
    return Histories.chain(database, root, head);
  }

  /** The devices, as they were last committed. */
  public List<KnownDevice> contacts() {
    return database.query(
        "SELECT device, store, last_seen, status FROM devices",
        row ->
            new KnownDevice(
                row.getString(1),
                row.getString(3) == null ? null : Instant.parse(row.getString(3)),
                row.getString(4),
                database.query(
                    "SELECT store, complete_to, announced, closed FROM stores WHERE device = ? AND root = id ORDER BY store IS NOT ?, id",
                    one ->
                        new KnownDevice.Progress(
                            one.getString(1), one.getLong(2), one.getLong(3), one.getBoolean(4)),
                    row.getString(1),
                    row.getString(2))));
  }

  /** The {@code seq} of each record of a job store that is here and later than {@code after}. */
  public List<Long> held(String device, String store, long after) {
    return database.query(
        "SELECT seq FROM stores s JOIN stores h ON h.root = s.id JOIN records ON store_id = h.id WHERE s.device = ? AND s.store = ? AND seq > ?",
        row -> row.getLong(1),
        device,
        store,
        after);
  }

  @Override
  public void close() {
    try (lock) {
      database.close();
    }
  }
}
