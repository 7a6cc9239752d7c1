package org.alidade.controller.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store as a power cut leaves it, with 60 records in its file and 20 in its log, is damaged. */
class DamageTest {
  private static final JobHeader JOB = new JobHeader("bridge", "local", "m");
  private static final int IN_FILE = 60;
  private static final int ALL = 80;

  @TempDir Path origin;
  @TempDir Path folder;
  private final List<StoredRecord> records = new ArrayList<>();

  @BeforeEach
  void fill() throws IOException {
    try (JobStore store = JobStore.open(origin)) {
      addUpTo(IN_FILE, store);
    }
    try (JobStore store = JobStore.open(origin)) {
      addUpTo(ALL, store);
      records.addAll(store.records().between(1, ALL));
      for (Path part : StoreSnapshot.files(origin)) {
        Files.copy(part, folder.resolve(origin.relativize(part)));
      }
    }
  }

  /** Every tenth record is too long for one page. */
  private static void addUpTo(int last, JobStore store) {
    for (long seq = store.newest() + 1; seq <= last; seq++) {
      Transaction transaction = store.begin();
      transaction.add(JOB, new Note(Topic.OBSERVATION, "x".repeat(seq % 10 == 0 ? 9_000 : 700)));
      store.commit(transaction);
    }
  }

  private Path file() {
    return folder.resolve("jobs.sqlite");
  }

  private Path log() {
    return folder.resolve("jobs.sqlite-wal");
  }

  private static void overwrite(Path file, long at, int count) throws IOException {
    byte[] noise = new byte[count];
    new Random(at).nextBytes(noise);
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(at);
      out.write(noise);
    }
  }

  private static void cut(Path file, long length) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.setLength(length);
    }
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    for (Path part : List.of(file(), log(), folder.resolve(ConfirmedSeq.FILE))) {
      contents.add(
          Files.exists(part) ? Base64.getEncoder().encodeToString(Files.readAllBytes(part)) : "-");
    }
    return contents;
  }

  private long startOfPageWith(int seq) throws IOException {
    String bytes = Files.readString(file(), ISO_8859_1);
    return bytes.lastIndexOf("\"seq\":" + seq + ",") / SqlitePages.SIZE * (long) SqlitePages.SIZE;
  }

  /** Gives the numbers that are lost, having checked that the others are saved as they were. */
  private List<Long> lostAfterRefusal() throws IOException {
    List<String> before = contents();
    String message = assertThrows(StoreException.class, () -> JobStore.open(folder)).getMessage();
    assertTrue(message.contains("damaged") && message.contains("--salvage"), message);
    List<Long> lost = new ArrayList<>();
    try (Salvage salvage = new Salvage(folder);
        StoreSnapshot saved = salvage.open()) {
      for (StoredRecord record : records) {
        saved
            .numbered(record.seq())
            .ifPresentOrElse(
                kept -> assertArrayEquals(record.body(), kept.body()),
                () -> lost.add(record.seq()));
      }
      String count =
          "Salvaged " + (ALL - lost.size()) + " of 80 records; " + lost.size() + " are lost";
      assertTrue(salvage.account().startsWith(count), salvage.account());
    }
    assertTrue(before.equals(contents()), "The store was changed");
    return lost;
  }

  @Test
  void oneChangedCharacterFailsTheChecksum() throws IOException {
    String bytes = Files.readString(file(), ISO_8859_1);
    int at = bytes.indexOf("xxx", bytes.lastIndexOf("\"seq\":23,"));
    try (RandomAccessFile out = new RandomAccessFile(file().toFile(), "rw")) {
      out.seek(at);
      out.write('y');
    }
    assertEquals(List.of(23L), lostAfterRefusal());
  }

  @Test
  void withoutDamageItOpens() {
    try (JobStore store = JobStore.open(folder)) {
      assertEquals(ALL, store.newest());
    }
  }

  @Test
  void anOverwrittenPageCostsOnlyItsOwnRecords() throws IOException {
    overwrite(file(), startOfPageWith(23), SqlitePages.SIZE);
    List<Long> lost = lostAfterRefusal();
    assertTrue(lost.contains(23L) && lost.size() <= 5, lost.toString());
  }

  @Test
  void noiseInsideARecordIsFound() throws IOException {
    overwrite(file(), startOfPageWith(23) + SqlitePages.SIZE - 100, 50);
    assertEquals(1, lostAfterRefusal().size());
  }

  @Test
  void aFileWithNeitherHeaderNorSchemaLosesNothing() throws IOException {
    Files.copy(origin.resolve("jobs.sqlite"), file(), REPLACE_EXISTING);
    Files.delete(log());
    overwrite(file(), 0, SqlitePages.SIZE);
    assertEquals(List.of(), lostAfterRefusal());
  }

  @Test
  void aFileCutShortKeepsItsStartAndItsLog() throws IOException {
    cut(file(), startOfPageWith(35) + 100);
    List<Long> lost = lostAfterRefusal();
    assertTrue(
        lost.contains(45L) && lost.stream().allMatch(seq -> seq >= 30 && seq <= IN_FILE),
        lost.toString());
  }

  @Test
  void aFileCutToNothingKeepsItsLog() throws IOException {
    cut(file(), 0);
    assertThrows(StoreException.class, () -> new StoreSnapshot(folder));
    assertTrue(lostAfterRefusal().stream().allMatch(seq -> seq <= IN_FILE));
  }

  @Test
  void aFileCutToNothingIsNotTakenForANewOne() throws IOException {
    cut(file(), 0);
    Files.delete(log());
    assertEquals(ALL, lostAfterRefusal().size());
  }

  @Test
  void aLostLogDoesNotFreeItsNumbers() throws IOException {
    Files.delete(log());
    assertThrows(StoreException.class, () -> new StoreSnapshot(folder));
    assertEquals(ALL - IN_FILE, lostAfterRefusal().size());
    try (Salvage salvage = new Salvage(folder)) {
      assertTrue(salvage.account().contains("seq 61 to 80."), salvage.account());
    }
  }

  @Test
  void theLogIsReadPastItsDamage() throws IOException {
    overwrite(log(), 10_000, 100);
    assertTrue(lostAfterRefusal().size() <= 1);
  }

  @Test
  void damageFoundWhileRunningEndsAllWriting() throws IOException {
    List<String> before;
    try (JobStore store = JobStore.open(folder)) {
      overwrite(file(), startOfPageWith(23), SqlitePages.SIZE);
      before = contents();
      try (StoredRecords reader = store.openReader()) {
        assertThrows(StoreException.class, () -> reader.between(1, ALL));
      }
      assertThrows(StoreException.class, () -> addUpTo(ALL + 1, store));
      store.markDelivered(5);
      store.tryAgain();
      assertTrue(store.trouble().orElseThrow().contains("damaged"));
    }
    assertTrue(before.equals(contents()), "The store was changed");
  }

  @Test
  void aNewerStoreKeepsItsLogAsItIs() throws IOException {
    try (Database newer = JobStoreFile.open(origin.resolve("jobs.sqlite"), Access.WRITE)) {
      newer.execute("PRAGMA user_version = 99");
      for (Path part : StoreSnapshot.files(origin)) {
        Files.write(folder.resolve(origin.relativize(part)), Files.readAllBytes(part));
      }
    }
    List<String> before = contents();
    String message = assertThrows(StoreException.class, () -> JobStore.open(folder)).getMessage();
    assertTrue(message.contains("a newer Alidade"), message);
    assertTrue(before.equals(contents()), "The store was changed");
  }

  @Test
  void readsTheNoteOfFormatOneAndIgnoresAGarbledOne() throws IOException {
    Files.writeString(folder.resolve(ConfirmedSeq.FILE), "1 7f3c9a1e 000000000000000042\n", UTF_8);
    assertEquals(new ConfirmedSeq("7f3c9a1e", 42), ConfirmedSeq.read(folder));
    overwrite(folder.resolve(ConfirmedSeq.FILE), 0, 30);
    assertEquals(0, ConfirmedSeq.read(folder).seq());
    assertEquals(ALL, JobStore.examine(folder));
  }
}
