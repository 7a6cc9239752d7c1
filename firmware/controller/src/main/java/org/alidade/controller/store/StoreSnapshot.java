package org.alidade.controller.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.sqlite.Database;

/**
 * The records that a store held when this was opened, for one thread. It takes no lock and changes
 * no record, so a firmware may go on measuring beside it. An older format is read from a migrated
 * temporary copy.
 */
public final class StoreSnapshot implements AutoCloseable {
  /** Each page is a transaction of its own, so a slow reader does not make the log grow. */
  private static final int PAGE = 1_000;

  private final Path file;
  private final boolean salvaged;
  private final boolean atRest;
  private final FileTime modified;
  private final Database database;
  private final long newest;

  /** Opens the store in {@code folder}, and refuses a folder that has none. */
  public StoreSnapshot(Path folder) {
    this(folder, false);
  }

  StoreSnapshot(Path folder, boolean salvaged) {
    this.salvaged = salvaged;
    file = folder.resolve(JobStore.FILE);
    if (!StoreCheck.isDue(file)) {
      throw absent(folder);
    }
    ConfirmedSeq witness = ConfirmedSeq.read(folder);
    atRest = !Files.exists(StoreCheck.log(file));
    modified = atRest ? modified() : FileTime.fromMillis(0);
    Database stored = StoreCheck.open(file, atRest);
    try {
      newest = StoreCheck.newest(stored, file, witness);
      if (!JobStoreSchema.isPresent(stored, file)) {
        throw new InputException(file + ": the job store is empty");
      }
      database = JobStoreSchema.MIGRATION.forReading(stored);
    } catch (RuntimeException e) {
      stored.close();
      throw e;
    }
  }

  /** The files of the store in {@code folder}, whether they exist now or not. */
  public static List<Path> files(Path folder) {
    return Stream.of(
            JobStore.FILE, JobStore.FILE + "-wal", JobStore.FILE + "-shm", ConfirmedSeq.FILE)
        .map(folder::resolve)
        .toList();
  }

  /** The names of the jobs, in order. */
  public List<String> jobs() {
    return database.query(
        "SELECT DISTINCT job FROM record WHERE seq <= ? ORDER BY job",
        row -> row.getString(1),
        newest);
  }

  /** Visits a job's points or setups that stood then, in the order measured. */
  public void forEach(String job, Topic topic, Consumer<StoredRecord> visitor) {
    long after = 0;
    List<StoredRecord> page;
    do {
      page =
          database.query(
              """
              SELECT seq, line.topic, body FROM line CROSS JOIN record USING (seq)
              WHERE origin > ?1 AND seq <= ?2 AND (ended IS NULL OR ended > ?2)
                AND line.job = ?3 AND line.topic = ?4
              ORDER BY origin LIMIT ?5""",
              StoredRecords::read,
              after,
              newest,
              job,
              topic.level(),
              PAGE);
      if (atRest && !modified().equals(modified)) {
        throw new StoreException(file + ": a firmware started while it was being read. Try again");
      }
      page.forEach(visitor);
      after = page.isEmpty() ? after : page.get(page.size() - 1).origin();
    } while (page.size() == PAGE);
  }

  /** Whether this is a {@link Salvage} that could not save the record with this number. */
  public boolean hasLost(long seq) {
    return salvaged && database.number("SELECT count(*) FROM record WHERE seq = ?", seq) == 0;
  }

  /** The record with this number, which must exist. */
  public StoredRecord numbered(long seq) {
    return new StoredRecords(database)
        .numbered(seq)
        .orElseThrow(() -> StoreException.damage(file, "record " + seq + " is missing", null));
  }

  @Override
  public void close() {
    database.close();
  }

  static InputException absent(Path folder) {
    return new InputException(
        "%s: there is no %s, or this user may not read it. Give the device's data_dir"
            .formatted(folder, JobStore.FILE));
  }

  private FileTime modified() {
    try {
      return Files.getLastModifiedTime(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
