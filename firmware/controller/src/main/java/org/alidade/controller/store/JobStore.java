package org.alidade.controller.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.record.Checksum;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.alidade.sqlite.ProcessLock;
import org.jspecify.annotations.Nullable;

/**
 * The records of all jobs on one device. One thread writes; {@link #id}, {@link #newest}, {@link
 * #delivered}, {@link #markDelivered}, {@link #trouble} and {@link #openReader} are for any.
 */
public final class JobStore implements AutoCloseable {
  /** With less free space than this, there is a warning: some days of points, and the logs. */
  public static final long LOW_SPACE_BYTES = 100_000_000;

  static final String FILE = "jobs.sqlite";

  /** How many command ids are remembered. */
  private static final int REPLIES_KEPT = 100_000;

  /** The newest record on the disk; of an empty store, 0 and {@link Checksum#START}. */
  public record Newest(long seq, String checksum) {}

  private final Path folder;
  private final ProcessLock lock;
  private final Database database;
  private final WriteGuard guard;
  private final StoredRecords records;
  private final String id;
  private final @Nullable BackgroundCheck audit;
  private volatile Newest newest;
  private volatile long delivered;
  private long deliveredOnDisk;
  private @Nullable Transaction streaming;

  private JobStore(Path folder, ProcessLock lock, Database database, boolean examined) {
    Path file = folder.resolve(FILE);
    this.folder = folder;
    this.lock = lock;
    this.database = database;
    if (JobStoreSchema.isPresent(database, file)) {
      JobStoreSchema.MIGRATION.apply(database);
    } else {
      JobStoreSchema.create(database);
    }
    guard = new WriteGuard(file, database);
    records = new StoredRecords(database.watchedBy(guard::note));
    id = database.first("SELECT id FROM store", row -> row.getString(1)).orElseThrow();
    long last = database.number("SELECT max(seq) FROM record");
    newest = new Newest(last, checksumOf(last));
    deliveredOnDisk = database.number("SELECT delivered FROM store");
    delivered = deliveredOnDisk;
    new ConfirmedSeq(id, last).write(folder);
    audit = examined ? null : BackgroundCheck.start(folder, guard::note);
  }

  /**
   * Opens the store in {@code folder}, making it if there is none and migrating an older one. One
   * that is unfit is left as it is. A large one is read through while it is in use, and damage then
   * becomes its {@link #trouble}.
   */
  public static JobStore open(Path folder) {
    ProcessLock lock = JobStoreFile.lock(folder);
    Path file = folder.resolve(FILE);
    Database database = null;
    try {
      boolean examined = BackgroundCheck.admit(folder);
      if (!StoreCheck.isDue(file)) {
        // The note of a store that was taken away must not speak against a half-made new one.
        new ConfirmedSeq("none", 0).write(folder);
      }
      syncLog(file);
      database = JobStoreFile.open(file, Access.WRITE);
      return new JobStore(folder, lock, database, examined);
    } catch (RuntimeException e) {
      if (database != null) {
        database.close();
      }
      lock.close();
      throw e;
    }
  }

  /**
   * Whether a firmware has the store in {@code folder} open. Makes and changes nothing.
   *
   * @throws IOException if this user may not look
   */
  public static boolean isInUse(Path folder) throws IOException {
    return JobStoreFile.isLocked(folder);
  }

  /**
   * Reads all of the store in {@code folder}, changing nothing, and gives its number of records.
   *
   * @throws StoreException if a firmware would refuse it
   */
  public static long examine(Path folder) {
    return StoreCheck.examine(folder);
  }

  /** Why nothing can be stored at present. */
  public Optional<String> trouble() {
    return guard.trouble();
  }

  /** Ends the {@link #trouble} if the disk takes writes again. Drops what is not committed. */
  public void tryAgain() {
    streaming = null;
    guard.tryAgain();
  }

  /** The {@code store} of every record. */
  public String id() {
    return id;
  }

  /** The {@code seq} of the newest record on the disk, or 0. */
  public long newest() {
    return newest.seq();
  }

  /** The same with its checksum, for any thread. */
  public Newest newestRecord() {
    return newest;
  }

  /** The broker has acknowledged every record up to this one. */
  public long delivered() {
    return delivered;
  }

  /** Notes an acknowledgement in memory. If a crash loses it, the records are only sent twice. */
  public void markDelivered(long seq) {
    delivered = seq;
  }

  /** The records, for the writing thread. */
  public StoredRecords records() {
    return records;
  }

  /** One job's records, for the writing thread and one command. */
  public CurrentRecords recordsOf(JobHeader job) {
    return new CurrentRecords(database, id, job);
  }

  /** The job's newest change that can be undone. */
  public Optional<Transaction.Change> lastChange(JobHeader job) {
    return database.first(
        "SELECT first, last FROM change WHERE job = ? AND grid = ? ORDER BY first DESC LIMIT 1",
        row -> new Transaction.Change(job, row.getLong(1), row.getLong(2)),
        job.name(),
        RecordIndex.grid(job));
  }

  /** The records, for another thread, which closes the reader. */
  public StoredRecords openReader() {
    return new StoredRecords(
        JobStoreFile.open(folder.resolve(FILE), Access.READ).watchedBy(guard::note));
  }

  /** A value kept by {@link Transaction#put}. */
  public Optional<String> state(String key) {
    return StoreCheck.state(database, key);
  }

  /** The same of the store in {@code folder}, changing nothing. Empty if there is no store. */
  public static Optional<String> state(Path folder, String key) {
    return StoreCheck.state(folder, key);
  }

  /** What the command with this id was, and the reply that it got. */
  public Optional<Transaction.Answered> answerTo(String commandId) {
    return database.first(
        "SELECT command, body FROM reply WHERE id = ?",
        row -> new Transaction.Answered(row.getLong(1), new Reply(row.getString(2))),
        commandId);
  }

  /** Starts gathering changes. */
  public Transaction begin() {
    return begin(List.of());
  }

  /** Starts gathering changes, in which every record gets these flags besides its own. */
  public Transaction begin(List<String> flags) {
    abandon();
    return new Transaction(id, newest, flags, this::checksumOf);
  }

  /** Drops whatever has been streamed and not committed. */
  public void abandon() {
    streaming = null;
    database.undo();
  }

  /**
   * Runs work that may add more records to {@code transaction} than memory holds, and that reads
   * them back. Other threads see none until the commit. If the work throws, or another transaction
   * is begun first, they are all undone.
   */
  public void stream(Transaction transaction, Runnable work) {
    guard.requireUndamaged();
    streaming = null;
    transaction.streamed = true;
    transaction.sink = this::insert;
    try {
      database.tentatively(
          () -> {
            transaction.records.forEach(this::insert);
            transaction.records.clear();
            work.run();
          });
      streaming = transaction;
    } catch (RuntimeException e) {
      transaction.clear();
      throw e;
    } finally {
      transaction.sink = transaction.records::add;
    }
  }

  /**
   * Returns once the changes are synced to the disk; if it throws, none of them was made, unless
   * the exception says that they {@linkplain StoreException#mayBeStored may be}.
   */
  public void commit(Transaction transaction) {
    if (transaction.base != newest() || (transaction.streamed && !transaction.equals(streaming))) {
      throw new IllegalStateException("Another transaction took these record numbers");
    }
    if (!transaction.streamed) {
      database.undo();
    }
    streaming = null;
    if (!transaction.changesNothing()) {
      write(transaction);
    }
    transaction.consequences.forEach(Runnable::run);
  }

  /** Writes down how far delivery has come, if it has moved. */
  public void saveDelivered() {
    if (delivered != deliveredOnDisk && trouble().isEmpty()) {
      write(begin());
    }
  }

  @Override
  public void close() {
    // The audit outlasts the writer, whose closing would otherwise copy the log into the file.
    try (lock;
        audit) {
      try {
        saveDelivered();
      } finally {
        guard.close();
      }
    }
  }

  /**
   * A process that died before its sync has left a commit that only memory holds. If that were
   * published and the power then failed, its seq would go to another record.
   */
  private static void syncLog(Path file) {
    Path log = StoreCheck.log(file);
    if (log.toFile().length() > 0) {
      try (FileChannel channel = FileChannel.open(log)) {
        channel.force(true);
      } catch (IOException e) {
        throw new StoreException(log + ": the disk failed to sync. It may be full or worn out", e);
      }
    }
  }

  private String checksumOf(long seq) {
    return records.asStored(seq).map(record -> Checksum.of(record.body())).orElse(Checksum.START);
  }

  private void write(Transaction transaction) {
    long acknowledged = delivered;
    guard.commit(
        () -> {
          transaction.records.forEach(this::insert);
          transaction.state.forEach(
              (key, value) -> database.update("REPLACE INTO state VALUES (?, ?)", key, value));
          transaction.replies.forEach(this::insert);
          transaction.made.forEach(
              change ->
                  database.update(
                      "INSERT INTO change VALUES (?, ?, ?, ?)",
                      change.first(),
                      change.last(),
                      change.job().name(),
                      RecordIndex.grid(change.job())));
          transaction.undone.forEach(
              change -> database.update("DELETE FROM change WHERE first = ?", change.first()));
          if (acknowledged != deliveredOnDisk) {
            database.update("UPDATE store SET delivered = ?", acknowledged);
          }
        });
    deliveredOnDisk = acknowledged;
    if (transaction.last > newest()) {
      newest = new Newest(transaction.last, transaction.lastChecksum);
      new ConfirmedSeq(id, newest()).write(folder);
    }
  }

  private void insert(Transaction.Added added) {
    StoredRecord record = added.record();
    database.update(
        "INSERT INTO record VALUES (?, ?, ?, CAST(? AS TEXT))",
        record.seq(),
        record.topic().level(),
        added.job().name(),
        record.body());
    RecordIndex.note(database, added.job(), record);
  }

  private void insert(String commandId, Transaction.Answered answered) {
    database.update(
        "INSERT INTO reply (id, command, body) VALUES (?, ?, ?)",
        commandId,
        answered.fingerprint(),
        answered.reply().json());
    database.update("DELETE FROM reply WHERE n <= last_insert_rowid() - ?", REPLIES_KEPT);
  }
}
