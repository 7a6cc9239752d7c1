package org.alidade.controller.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.record.Stamp;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;

/** A temporary store of all that can be read from a damaged one, which is left as it is. */
public final class Salvage implements AutoCloseable {
  private static final int GAPS_NAMED = 20;

  private final Path scratch;
  private final String account;

  /** Goes through every page of the store in {@code folder}. */
  public Salvage(Path folder) {
    Path file = folder.resolve(JobStore.FILE);
    if (!StoreCheck.isDue(file)) {
      throw StoreSnapshot.absent(folder);
    }
    try {
      scratch = Files.createTempDirectory("alidade-salvage-");
    } catch (IOException e) {
      throw new UncheckedIOException("No temporary folder can be made: " + e.getMessage(), e);
    }
    try (Database copy = JobStoreFile.open(scratch.resolve(JobStore.FILE), Access.WRITE);
        SqlitePages pages = new SqlitePages(file)) {
      ConfirmedSeq witness = ConfirmedSeq.read(folder);
      JobStoreSchema.create(copy);
      gather(pages, witness, copy);
      copy.atomically(
          () ->
              RecordIndex.fill(
                  copy,
                  (garbled, cause) ->
                      copy.update("DELETE FROM record WHERE seq = ?", garbled.seq())));
      account = account(copy, witness);
    } catch (IOException e) {
      close();
      throw new StoreException(file + ": cannot be read: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** What was saved and what is lost, in words. */
  public String account() {
    return account;
  }

  /** The records that were saved. The caller closes it first. */
  public StoreSnapshot open() {
    return new StoreSnapshot(scratch, true);
  }

  @Override
  public void close() {
    try {
      for (Path file : StoreSnapshot.files(scratch)) {
        Files.deleteIfExists(file);
      }
      Files.delete(scratch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void gather(SqlitePages pages, ConfirmedSeq witness, Database copy)
      throws IOException {
    pages.forEach(
        (page, pastBreak) -> {
          for (StoredRecord record : RecordCells.on(page, pages)) {
            Stamp stamp = Stamp.read(record.fields());
            // Behind the log's true end lie the remains of commits that were refused.
            if (!pastBreak || record.seq() <= witness.of(stamp.store())) {
              copy.tentatively(
                  () ->
                      copy.update(
                          "INSERT OR IGNORE INTO record VALUES (?, ?, ?, CAST(? AS TEXT))",
                          record.seq(),
                          record.topic().level(),
                          stamp.job().name(),
                          record.body()));
            }
          }
        });
  }

  private static String account(Database copy, ConfirmedSeq witness) {
    long saved = copy.number("SELECT count(*) FROM record");
    long last = Math.max(witness.seq(), copy.number("SELECT max(seq) FROM record"));
    String words =
        "Salvaged " + saved + " of " + last + " records; " + (last - saved) + " are lost";
    if (saved < last) {
      List<String> gaps =
          copy.query(
              """
              SELECT iif(first = last, first, first || ' to ' || last) FROM (
                SELECT lag(seq, 1, 0) OVER (ORDER BY seq) + 1 AS first, seq - 1 AS last
                FROM (SELECT seq FROM record UNION ALL SELECT ? + 1))
              WHERE first <= last LIMIT ?""",
              row -> row.getString(1),
              last,
              GAPS_NAMED + 1);
      words +=
          ": seq "
              + String.join(", ", gaps.subList(0, Math.min(gaps.size(), GAPS_NAMED)))
              + (gaps.size() > GAPS_NAMED ? " and more" : "")
              + ". A point that a lost record corrected or withdrew appears as it was before";
    }
    return witness.store().isEmpty()
        ? words + ". Whether there were records after " + last + " is not known"
        : words;
  }
}
