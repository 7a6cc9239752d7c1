package org.alidade.office.collector;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.alidade.office.Messages.goodbye;
import static org.alidade.office.Messages.point;
import static org.alidade.office.Messages.status;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.alidade.office.Messages;
import org.alidade.office.store.OfficeStore;
import org.alidade.office.store.SetAside;
import org.alidade.office.store.SetAside.Cause;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.testkit.Damage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The collector's rounds, on a clock that the test moves. */
class FleetTest {
  @TempDir Path folder;
  private OfficeStore store;
  private Fleet fleet;
  private long now;

  @BeforeEach
  void open() {
    store = OfficeStore.open(folder.resolve("office.gpkg"), Map.of());
    fleet = new Fleet(store);
  }

  @AfterEach
  void close() {
    store.close();
  }

  private void hear(BrokerMessage... messages) {
    MessageSorter sorter = new MessageSorter(fleet, now);
    List.of(messages).forEach(sorter::take);
    fleet.takeChanged().forEach(device -> sorter.batch.add(device.contact()));
    store.commit(sorter.batch);
  }

  private void hearPoints(long from, long to) {
    hear(
        LongStream.rangeClosed(from, to)
            .mapToObj(seq -> point("a", seq))
            .toArray(BrokerMessage[]::new));
  }

  private List<String> askedWithin(double seconds) {
    List<String> asked = new ArrayList<>();
    for (int round = 0; round < seconds * 20; round++) {
      now += 50_000_000;
      fleet.lapse(true, now);
      fleet.recover(now, (device, piece) -> asked.add(piece.toString()));
    }
    return asked;
  }

  private DeviceView device() {
    return fleet.all().iterator().next().view();
  }

  private List<String> words() {
    return device().stores().stream().map(Completeness::words).toList();
  }

  @Test
  void asksForAGapBetweenRecordsAndAgainAtGrowingIntervals() {
    hear(point("a", 1), point("a", 4), point("a", 6), point("a", 4));
    assertEquals(List.of("missing 3 of 6 records: 2–3, 5"), words());
    assertEquals(List.of("2–5"), askedWithin(3));
    assertEquals(List.of("2–5"), askedWithin(6));
    assertEquals(List.of("2–5"), askedWithin(12));
    hearPoints(2, 5);
    assertEquals(List.of(), askedWithin(10));
    assertEquals(List.of("complete to record 6"), words());
    assertEquals(0, store.reader().setAside().total());
  }

  @Test
  void fetchesWhatCameBeforeItsFirstStartInPieces() {
    hear(status("a", true, 450, 0));
    assertEquals(List.of("1–200"), askedWithin(1));
    hearPoints(1, 200);
    assertEquals(List.of("201–400"), askedWithin(0.05));
    hearPoints(201, 400);
    assertEquals(List.of("401–450"), askedWithin(0.05));
  }

  @Test
  void leavesTheBacklogToComeByItself() {
    hear(status("a", true, 100, 100));
    assertEquals(List.of(), askedWithin(10));
    hear(status("a", true, 100, 60));
    hearPoints(11, 40);
    assertEquals(List.of("1–10"), askedWithin(2));
  }

  @Test
  void waitsForRecordsThatTheirStatusOvertook() {
    hear(status("a", true, 3, 0));
    assertEquals(List.of(), askedWithin(0.3));
    hearPoints(1, 3);
    assertEquals(List.of(), askedWithin(5));
  }

  @Test
  void asksNothingOfADeviceThatIsOffOrSilent() {
    hear(status("a", true, 9, 0), status("a", false, 2, 0));
    assertEquals(List.of(), askedWithin(5));
    assertEquals(List.of("missing 9 of 9 records: 1–9"), words());
    hear(status("a", true, 9, 0));
    assertEquals(List.of("1–9"), askedWithin(1));
    askedWithin(35);
    assertFalse(device().online());
    assertEquals(List.of(), askedWithin(100));
  }

  @Test
  void neverAsksANewStoreForTheOldOnesRecords() {
    hear(status("a", true, 5, 0), point("a", 1), status("b", true, 1, 0), point("b", 1));
    hear(point("a", 5), status("a", false, 0, 0));
    assertEquals(List.of(), askedWithin(10));
    assertTrue(device().online());
    assertEquals(List.of("complete to record 1", "missing 3 of 5 records: 2–4"), words());
  }

  @Test
  void aRecordThatNeverComesHoldsUpNoOther() {
    hearPoints(2, 299);
    hear(point("a", 301));
    assertEquals(List.of("1", "300"), askedWithin(5));
  }

  @Test
  void asksFourDevicesAtATimeAndAllInTurn() {
    hear(
        IntStream.range(0, 10)
            .mapToObj(
                n ->
                    BrokerMessage.assured(
                        "alidade/d" + n + "/status", status("a", true, 5, 0).payload()))
            .toArray(BrokerMessage[]::new));
    assertEquals(4, askedWithin(1).size());
    assertEquals(6, askedWithin(2).size());
  }

  @Test
  void remembersItsGapsAcrossARestart() {
    hear(
        point("old", 1),
        goodbye("old", 1),
        status("a", true, 8, 0),
        point("a", 1),
        point("a", 2),
        point("a", 5));
    close();
    open();
    assertEquals(List.of("missing 5 of 8 records: 3–4, 6–8", "complete to record 1"), words());
    assertFalse(device().online());
  }

  @Test
  void anAbsurdSeqIsOneGapOrIsSetAside() {
    hear(point("a", 999_999_999_999L), point("a", 1L << 53), point("a", 0), point("a", -1));
    assertEquals(List.of("1–200", "1–200"), askedWithin(5));
    assertEquals(1, device().stores().get(0).gaps().size());
    assertEquals(Map.of(Cause.MALFORMED, 3L), store.reader().setAside().counts());
  }

  @Test
  void storesAndCountsAKindThatItDoesNotKnow() {
    hear(
        point("a", 1),
        Messages.of("alidade/ts-01/photo", "{'v':1,'store':'a','seq':2}"),
        point("a", 3));
    assertEquals(List.of("complete to record 3"), words());
    assertEquals("photo", store.reader().record("ts-01", "a", 2).orElseThrow().kind());
  }

  @Test
  void setsAsideWhatIsNoRecordAndLeavesItsPlaceFree() {
    String topic = "alidade/ts-01/point";
    hear(
        Messages.of(topic, "not json"),
        Messages.record("point", "a", 1, Messages.UTM + ",'point':'P','easting':'x','northing':1"),
        BrokerMessage.assured(topic, new byte[] {'{', (byte) 0xff, '}'}),
        BrokerMessage.assured(topic, new String(point("a", 1).payload(), UTF_8).getBytes(UTF_16LE)),
        BrokerMessage.assured(topic, new byte[MessageSorter.MAX_BYTES + 1]),
        Messages.of(topic, "{'v':2,'store':'a','seq':1}"),
        Messages.of("alidade/lamp/brightness", "{'lux':3}"),
        Messages.of("alidade/ts-01/point/more", "{}"),
        Messages.of("alidade/ts-01/command", "not ours to judge"),
        point("a", 1));
    assertEquals(
        Map.of(Cause.MALFORMED, 4L, Cause.OVERSIZED, 1L, Cause.FOREIGN, 3L),
        store.reader().setAside().counts());
    assertEquals("P1", store.reader().point(1).orElseThrow().name());
    assertEquals(1, fleet.all().size());
  }

  @Test
  void countsEveryMessageOfAFloodButKeepsFew() {
    for (int round = 0; round < 3; round++) {
      hear(
          IntStream.range(0, 1_500)
              .mapToObj(n -> Messages.of("alidade/x", "y".repeat(5_000)))
              .toArray(BrokerMessage[]::new));
    }
    SetAside aside = store.reader().setAside();
    assertEquals(4_500, aside.total());
    assertEquals(1_001, aside.newest().get(0).body().length());
    close();
    assertTrue(folder.resolve("office.gpkg").toFile().length() < 3_000_000);
  }

  @Test
  void everyDamagedRecordIsStoredOrSetAside() {
    Random random = new Random(11);
    long before = 0;
    for (int seq = 1; seq <= 20; seq++) {
      String sample = new String(point("a", seq).payload(), UTF_8);
      hear(
          IntStream.range(0, 100)
              .mapToObj(
                  n ->
                      BrokerMessage.assured(
                          "alidade/d" + n + "/point", Damage.to(sample, random).getBytes(UTF_8)))
              .toArray(BrokerMessage[]::new));
      long held =
          fleet.all().stream()
              .flatMap(one -> one.view().stores().stream())
              .mapToLong(one -> one.newest() - one.missing())
              .sum();
      long accounted = held + store.reader().setAside().total();
      assertEquals(100, accounted - before);
      before = accounted;
    }
  }
}
