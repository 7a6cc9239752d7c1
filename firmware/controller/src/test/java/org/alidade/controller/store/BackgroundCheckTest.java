package org.alidade.controller.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.JobHeader;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store that is too large to be read through before the start. */
class BackgroundCheckTest {
  private static final JobHeader JOB = new JobHeader("bridge", "local", "m");
  private static final int RECORD_BYTES = 3_000;
  private static final long RECORDS = 2 * BackgroundCheck.SMALL_BYTES / RECORD_BYTES;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void fill() {
    file = folder.resolve(JobStore.FILE);
    try (JobStore store = JobStore.open(folder)) {
      add(RECORDS, store);
    }
  }

  @Test
  void takesRecordsAtOnceAndKeepsThemIfItIsClosedAtOnce() {
    try (JobStore store = JobStore.open(folder)) {
      add(1, store);
      assertEquals(Optional.empty(), store.trouble());
    }
    assertFalse(Files.exists(folder.resolve(BackgroundCheck.MARK)));
    assertEquals(RECORDS + 1, JobStore.examine(folder));
  }

  @Test
  void findsDamageInUseLeavesTheFileAloneAndRefusesTheNextStart() throws IOException {
    spoilAnOldRecord();
    byte[] damaged = Files.readAllBytes(file);

    try (JobStore store = JobStore.open(folder)) {
      try {
        // Enough for SQLite to want to copy the log into the file.
        add(RECORDS, store);
      } catch (StoreException foundAlready) {
        assertEquals(StoreException.Kind.DAMAGE, foundAlready.kind());
      }
      Await.until("the damage is found", () -> store.trouble().isPresent());
      assertTrue(store.trouble().orElseThrow().contains("damaged"));
      assertThrows(StoreException.class, () -> add(1, store));
    }

    assertArrayEquals(damaged, Files.readAllBytes(file));
    assertThrows(StoreException.class, () -> JobStore.open(folder));
  }

  @Test
  void forgetsItsSuspicionOnceASoundCopyIsPutBack() throws IOException {
    Path mark = Files.createFile(folder.resolve(BackgroundCheck.MARK));
    JobStore.open(folder).close();
    assertFalse(Files.exists(mark));
  }

  private void spoilAnOldRecord() throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(Files.readString(file, ISO_8859_1).lastIndexOf("\"seq\":1000,"));
      out.write(new byte[8]);
    }
  }

  private static void add(long count, JobStore store) {
    Transaction transaction = store.begin();
    for (long i = 0; i < count; i++) {
      transaction.add(JOB, new Note(Topic.OBSERVATION, "x".repeat(RECORD_BYTES)));
    }
    store.commit(transaction);
  }
}
