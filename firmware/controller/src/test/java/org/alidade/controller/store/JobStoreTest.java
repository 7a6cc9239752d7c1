package org.alidade.controller.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobStoreTest {
  private static final JobHeader JOB = new JobHeader("bridge", "local", "m");

  @TempDir Path folder;

  private static void add(JobStore store, String text) {
    Transaction transaction = store.begin();
    transaction.add(JOB, new Note(Topic.POINT, text));
    store.commit(transaction);
  }

  private Path file() {
    return folder.resolve("jobs.sqlite");
  }

  private void assertRefusedUntouched(String cause) throws IOException {
    byte[] before = Files.readAllBytes(file());
    String message = assertThrows(StoreException.class, () -> JobStore.open(folder)).getMessage();
    assertTrue(message.contains(cause), message);
    assertArrayEquals(before, Files.readAllBytes(file()));
  }

  @Test
  void keepsEverythingOverARestart() {
    Path odd = folder.resolve("a?b #c%20");
    String id;
    byte[] body;
    Reply reply = Reply.refused("c1", "no");
    try (JobStore store = JobStore.open(odd)) {
      id = store.id();
      add(store, "'); DROP TABLE record; -- Šárka 𝜋");
      Transaction transaction = store.begin();
      transaction.put("key", "value");
      transaction.remember("c1", 7, reply);
      assertEquals(2, transaction.add(JOB, new Note(Topic.POINT, "second")));
      store.commit(transaction);
      store.markDelivered(1);
      body = store.records().numbered(1).orElseThrow().body();
    }
    try (JobStore store = JobStore.open(odd);
        StoredRecords reader = store.openReader()) {
      assertEquals(List.of(id, 2L, 1L), List.of(store.id(), store.newest(), store.delivered()));
      StoredRecord first = reader.numbered(1).orElseThrow();
      assertArrayEquals(body, first.body());
      assertEquals("'); DROP TABLE record; -- Šárka 𝜋", first.fields().text("point"));
      assertEquals(Optional.of("value"), store.state("key"));
      assertEquals(Optional.of(new Transaction.Answered(7, reply)), store.answerTo("c1"));
    }
    assertTrue(Files.exists(odd.resolve("jobs.sqlite")));
    try (JobStore other = JobStore.open(folder)) {
      assertNotEquals(id, other.id());
    }
  }

  @Test
  void aFailedCommitLeavesNoRecordAndNoGap() {
    try (JobStore store = JobStore.open(folder)) {
      Transaction first = store.begin();
      first.remember("taken", 7, Reply.refused("taken", "no"));
      store.commit(first);
      Transaction clash = store.begin();
      clash.add(JOB, new Note(Topic.POINT, "lost"));
      clash.remember("taken", 7, Reply.refused("taken", "again"));
      AtomicBoolean confirmed = new AtomicBoolean();
      clash.afterCommit(() -> confirmed.set(true));
      assertThrows(StoreException.class, () -> store.commit(clash));
      add(store, "kept");
      assertEquals(List.of(false, 1L), List.of(confirmed.get(), store.newest()));
      assertEquals("kept", store.records().numbered(1).orElseThrow().fields().text("point"));
    }
  }

  @Test
  void refusesASecondUserOfTheFolder() {
    try (JobStore store = JobStore.open(folder)) {
      String message = assertThrows(StoreException.class, () -> JobStore.open(folder)).getMessage();
      assertTrue(message.contains("another Alidade"), message);
      add(store, "still mine");
    }
  }

  @Test
  void refusesANewerFormatUntouched() throws IOException {
    JobStore.open(folder).close();
    try (Database database = JobStoreFile.open(file(), Access.WRITE)) {
      database.execute("PRAGMA user_version = 99");
    }
    assertRefusedUntouched("a newer Alidade");
  }

  @Test
  void refusesAFileThatIsNoStoreUntouched() throws IOException {
    Files.write(file(), "not a database at all\n".repeat(100).getBytes(UTF_8));
    assertRefusedUntouched("damaged");
  }

  @Test
  void opensFormatOne() throws IOException {
    try (InputStream fixture = JobStoreTest.class.getResourceAsStream("format-1.sqlite")) {
      Files.copy(fixture, file());
    }
    try (JobStore store = JobStore.open(folder)) {
      List<StoredRecord> records = store.records().between(1, store.newest());
      assertEquals(4, records.size());
      assertEquals(1, SetupEntry.read(records.get(0).fields()).backsights().size());
      assertEquals(1, PointEntry.read(records.get(3).fields()).setup());
      assertEquals(Optional.of("1"), store.state("setup"));
    }
  }
}
