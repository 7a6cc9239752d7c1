package org.alidade.office.store;

import static org.alidade.office.Messages.UTM;
import static org.alidade.office.Messages.point;
import static org.alidade.office.Messages.record;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.alidade.InputException;
import org.alidade.protocol.Topic;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfficeStoreTest {
  private static final String AT = UTM + ",'easting':691200,'northing':5334800,";

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("office.gpkg");
  }

  private static List<BrokerMessage> mended(String store) {
    return List.of(
        record("setup", store, 1, AT + "'station':'S'"),
        point(store, 2),
        point(store, 3),
        record("point", store, 4, AT + "'point':'B','supersedes':2,'origin':2"),
        record("point", store, 5, AT + "'point':'C','supersedes':4,'origin':2"),
        record("point", store, 6, AT + "'point':'D','supersedes':3,'origin':3"),
        record("withdrawal", store, 7, UTM + ",'point':'D','withdraws':6"),
        record("setup", store, 8, AT + "'station':'T','supersedes':1,'origin':1"));
  }

  private static List<String> states(List<OfficeRecord> records) {
    return records.stream().map(one -> one.seq() + " " + one.state().text()).toList();
  }

  @Test
  void theOrderOfArrivalMakesNoDifference() {
    Random random = new Random(3);
    try (OfficeStore store = OfficeStore.open(file(), Map.of())) {
      OfficeReader reader = store.reader();
      Map<Long, OfficePoint> told = new HashMap<>();
      for (int round = 1; round <= 60; round++) {
        String id = "s" + round;
        List<BrokerMessage> records = new ArrayList<>(mended(id));
        records.addAll(mended(id));
        Collections.shuffle(records, random);
        int cut = random.nextInt(records.size());
        for (List<BrokerMessage> part :
            List.of(records.subList(0, cut), records.subList(cut, records.size()))) {
          OfficeStore.Committed change = store.commit(Batches.of(part));
          change.points().forEach(point -> told.put(point.id(), point));
          change.removed().forEach(point -> told.remove(point.id()));
        }
        OfficePoint current = reader.search(1, "", Long.MAX_VALUE, 1).get(0);
        assertEquals(
            List.of(id, "C", 5L, "2026-05-04T10:15:02.000Z"),
            List.of(current.store(), current.name(), current.seq(), current.time()));
        assertEquals(round, reader.jobs().get(0).points());
        assertEquals(
            List.of("2 superseded", "4 superseded", "5 current"),
            states(reader.history("ts-01", id, 4)));
        assertEquals(
            List.of("3 superseded", "6 withdrawn", "7 current"),
            states(reader.history("ts-01", id, 3)));
        assertEquals(List.of("1 superseded", "8 current"), states(reader.history("ts-01", id, 8)));
      }
      Map<Long, OfficePoint> stored = new HashMap<>();
      reader.forEachPoint(1, point -> stored.put(point.id(), point));
      assertEquals(stored, told);
    }
    try (Database database = OfficeFile.open(file(), Access.READ)) {
      assertEquals(60, database.number("SELECT count(*) FROM points_epsg_25832"));
    }
  }

  @Test
  void readsPastAPageAndSearchesForTextAsItIs() {
    try (OfficeStore store = OfficeStore.open(file(), Map.of())) {
      store.commit(
          Batches.of(LongStream.rangeClosed(1, 2_001).mapToObj(seq -> point("a", seq)).toList()));
      store.commit(
          Batches.of(List.of(record("point", "a", 2_002, AT + "'point':'X','code':'50%_Kerb'"))));
      List<Long> points = new ArrayList<>();
      List<Long> records = new ArrayList<>();
      store.reader().forEachPoint(1, point -> points.add(point.seq()));
      store.reader().forEachRecord(1, record -> records.add(record.seq()));
      assertEquals(LongStream.rangeClosed(1, 2_002).boxed().toList(), points);
      assertEquals(points, records);
      assertEquals(
          List.of("X"),
          store.reader().search(1, "%_kERB", Long.MAX_VALUE, 9).stream()
              .map(OfficePoint::name)
              .toList());
      assertEquals(
          List.of("P2000", "P200"),
          store.reader().search(1, "p200", 2_001, 9).stream().map(OfficePoint::name).toList());
    }
  }

  @Test
  void givesSeriesAndControlInTheDevicesOrder() {
    String control =
        UTM + ",'kind':'control','points':[{'point':'A','code':'','northing':0,'easting':";
    try (OfficeStore store = OfficeStore.open(file(), Map.of())) {
      store.commit(
          Batches.of(
              List.of(
                  record("control", "a", 6, control + "2}]"),
                  record("control", "a", 5, control + "1}]"),
                  record("displacement", "a", 4, UTM + ",'point':'M1'"),
                  record("displacement", "a", 1, UTM + ",'point':'M1'"),
                  record("displacement", "a", 3, UTM + ",'point':'M2'"),
                  record("displacement", "a", 2, UTM + ",'point':'M1'"))));
      OfficeReader reader = store.reader();
      assertEquals(List.of("M1", "M2"), reader.prisms(1));
      assertEquals(List.of("2 current", "4 current"), states(reader.displacements(1, "M1", 2)));
      assertEquals(2, reader.given(1, ControlEntry.Kind.CONTROL).get(0).position().easting());
      assertEquals(List.of(), reader.given(1, ControlEntry.Kind.DESIGN));
    }
  }

  @Test
  void opensAndAddsToAStoreOfVersionOne() throws IOException {
    Files.copy(Outside.root().resolve("office/src/test/resources/office-1.gpkg"), file());
    try (OfficeStore store = OfficeStore.open(file(), Map.of())) {
      OfficeJob job = store.reader().jobs().get(0);
      assertEquals(
          List.of("ts-01", "bridge", "EPSG:25832"), List.of(job.device(), job.name(), job.crs()));
      assertEquals(1, store.reader().latest(job.id(), Topic.SETUP, 9).size());
      assertEquals(4, store.contacts().get(0).stores().get(0).completeTo());
      assertEquals(3, job.points());
      store.commit(Batches.of(List.of(point("a", 1))));
      assertEquals(4, store.reader().jobs().get(0).points());
    }
  }

  private void assertRefusedUntouched(String cause) throws IOException {
    byte[] before = Files.readAllBytes(file());
    String message =
        String.valueOf(
            assertThrows(InputException.class, () -> OfficeStore.open(file(), Map.of()))
                .getMessage());
    assertTrue(message.contains(cause), message);
    assertArrayEquals(before, Files.readAllBytes(file()));
  }

  @Test
  void refusesANewerOrForeignFileUntouched() throws IOException {
    OfficeStore.open(file(), Map.of()).close();
    try (Database database = OfficeFile.open(file(), Access.WRITE)) {
      database.update("UPDATE alidade_office SET version = version + 1");
    }
    assertRefusedUntouched("from a newer Alidade");
    try (Database database = OfficeFile.open(file(), Access.WRITE)) {
      database.update("DROP TABLE alidade_office");
    }
    assertRefusedUntouched("no office made this file");
    Files.writeString(file(), "point,easting,northing\n".repeat(100));
    assertRefusedUntouched("not a GeoPackage");
  }

  @Test
  void refusesASecondOfficeByAnyName() throws IOException {
    try (OfficeStore first = OfficeStore.open(file(), Map.of())) {
      Path link = Files.createSymbolicLink(folder.resolve("link.gpkg"), file());
      assertTrue(
          String.valueOf(
                  assertThrows(InputException.class, () -> OfficeStore.open(link, Map.of()))
                      .getMessage())
              .contains("another office"));
      assertEquals(1, first.commit(Batches.of(List.of(point("a", 1)))).points().size());
    }
    OfficeStore.open(file(), Map.of()).close();
  }
}
