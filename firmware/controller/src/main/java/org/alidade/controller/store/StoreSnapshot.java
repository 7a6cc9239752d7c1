package org.alidade.controller.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.JobRecords;
import org.alidade.job.export.JobSource;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;
import org.jspecify.annotations.Nullable;

/**
 * The records that a store held when this was opened, for one thread. It takes no lock and changes
 * no record, so a firmware may go on measuring beside it. An older format is read from a migrated
 * temporary copy.
 */
public final class StoreSnapshot implements AutoCloseable {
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

  /** One job. One whose CRS was changed on the way is refused, unless {@code crs} picks a part. */
  public JobSource job(String name, @Nullable String crs) {
    // Computed points need no setup.
    List<JobHeader> used = headers(name, Topic.SETUP);
    if (used.isEmpty()) {
      used = headers(name, Topic.POINT);
    }
    if (used.isEmpty()) {
      throw new InputException("Job \"" + name + "\" has no setup and no points");
    }
    List<JobHeader> fitting =
        used.stream().filter(one -> crs == null || one.crs().equalsIgnoreCase(crs)).toList();
    if (fitting.stream().map(JobHeader::crs).distinct().count() != 1) {
      throw new InputException(
          "Job \"%s\" was measured in %s. Choose with --crs which records to export"
              .formatted(
                  name,
                  String.join(" and in ", used.stream().map(JobHeader::crs).distinct().toList())));
    }
    return new SnapshotJob(this, database, newest, fitting.get(fitting.size() - 1));
  }

  /** A job's records as they are now, even those that a running firmware has added since. */
  public JobRecords records(JobHeader job) {
    return new CurrentRecords(database, id(), job);
  }

  Optional<StoredRecord> numbered(long seq) {
    return new StoredRecords(database).numbered(seq);
  }

  String id() {
    return database.first("SELECT id FROM store", row -> row.getString(1)).orElseThrow();
  }

  void requireUndisturbed() {
    if (atRest && !modified().equals(modified)) {
      throw new StoreException(file + ": a firmware started while it was being read. Try again");
    }
  }

  /** Only a {@link Salvage} may lack a record. */
  void requireSalvaged(long missing) {
    if (!salvaged) {
      throw StoreException.damage(file, "record " + missing + " is missing", null);
    }
  }

  /** The CRS and unit of a job's records of one kind, each once, the last used last. */
  private List<JobHeader> headers(String job, Topic kind) {
    return database.query(
        """
        SELECT body FROM record WHERE seq IN (
          SELECT max(seq) FROM line WHERE job = ?1 AND topic = ?2 AND seq <= ?3
            AND (ended IS NULL OR ended > ?3) GROUP BY grid) ORDER BY seq""",
        row -> JobHeader.read(JsonIn.parse(row.getBytes(1))),
        job,
        kind.level(),
        newest);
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
