package org.alidade.controller.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.JobHeader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store of format 1 with every kind of record, and rows in every table. */
class StoreFixtureTest {
  @TempDir Path kept;

  @BeforeEach
  void copy() throws IOException {
    try (InputStream fixture = StoreFixtureTest.class.getResourceAsStream("format-1-full.sqlite")) {
      Files.copy(fixture, kept.resolve("jobs.sqlite"));
    }
  }

  @Test
  void opensWithEveryKindOfRecord() {
    Set<Topic> topics = EnumSet.of(Topic.TRACK, Topic.STATUS, Topic.COMMAND, Topic.REPLY);
    try (JobStore store = JobStore.open(kept)) {
      for (long seq = 1; seq <= store.newest(); seq++) {
        StoredRecord record = store.records().between(seq, seq).get(0);
        assertEquals(seq, record.fields().integer("seq"));
        topics.add(record.topic());
      }
      assertEquals("c1", store.answerTo("c1").orElseThrow().reply().fields().text("id"));
    }
    assertEquals(EnumSet.allOf(Topic.class), topics);
  }

  @Test
  void aStoreOfFormat2GoesOnWithItsChain(@TempDir Path folder) throws IOException {
    try (InputStream fixture = StoreFixtureTest.class.getResourceAsStream("format-2.sqlite")) {
      Files.copy(fixture, folder.resolve("jobs.sqlite"));
    }
    try (JobStore store = JobStore.open(folder)) {
      Transaction transaction = store.begin();
      transaction.add(new JobHeader("bridge", "EPSG:25832", "m"), new Note(Topic.OBSERVATION, "x"));
      store.commit(transaction);
      // By Python's zlib.crc32.
      assertEquals("d2856b41", store.records().numbered(5).orElseThrow().fields().text("after"));
    }
  }

  /** Fails when the tables change and an older store is not brought up to them. */
  @Test
  void hasTheTablesOfANewStore(@TempDir Path fresh) throws SQLException {
    JobStore.open(fresh).close();
    JobStore.open(kept).close();
    String layout = "SELECT sql FROM sqlite_schema WHERE sql NOT NULL ORDER BY name";
    assertEquals(column(fresh, layout), column(kept, layout));
    // What release 0.1.0 did cannot be undone.
    for (String table :
        column(kept, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name <> 'change'")) {
      assertNotEquals(List.of("0"), column(kept, "SELECT count(*) FROM " + table), table);
    }
  }

  private static List<String> column(Path folder, String query) throws SQLException {
    List<String> cells = new ArrayList<>();
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("jobs.sqlite"));
        Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        cells.add(rows.getString(1).replaceAll("\\s+", " "));
      }
    }
    return cells;
  }
}
