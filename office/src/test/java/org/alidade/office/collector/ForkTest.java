package org.alidade.office.collector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.alidade.office.Messages;
import org.alidade.office.store.OfficeStore;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.protocol.record.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A device that is restored again and again, over a link that loses and reorders its records. */
class ForkTest {
  private static final String PLACE = Messages.UTM + ",'easting':691200,'northing':5334800";

  @TempDir Path folder;
  private OfficeStore store;
  private Fleet fleet;
  private long now;
  private boolean sealed = true;
  private List<BrokerMessage> card = new ArrayList<>();

  /** Each point's name, and the station that it was shot from. */
  private final Map<String, String> expected = new TreeMap<>();

  private void open(String file) {
    store = OfficeStore.open(folder.resolve(file), Map.of());
    fleet = new Fleet(store);
  }

  private String checksum(int seq) {
    return seq == 0 ? Checksum.START : Checksum.of(card.get(seq - 1).payload());
  }

  private String naming(String field, int seq) {
    return ",'"
        + field
        + "':"
        + seq
        + (sealed ? ",'" + field + "_checksum':'" + checksum(seq) + "'" : "");
  }

  private int add(String kind, String fields) {
    BrokerMessage plain = Messages.record(kind, "a", card.size() + 1, fields);
    card.add(
        sealed
            ? BrokerMessage.assured(
                plain.topic(), Checksum.seal(plain.payload(), checksum(card.size())))
            : plain);
    return card.size();
  }

  private void work(String station, int shots, Random random) {
    int setup = add("setup", PLACE + ",'station':'" + station + "'");
    for (int n = 0; n < shots; n++) {
      String name = station + "-" + n;
      String shot = PLACE + ",'setup':" + setup + ",'point':'" + name;
      int seq = add("point", shot + "'");
      switch (random.nextInt(3)) {
        case 0 ->
            add("withdrawal", Messages.UTM + ",'point':'" + name + "'" + naming("withdraws", seq));
        case 1 -> {
          add("point", shot + "x','supersedes':" + seq + naming("origin", seq));
          expected.put(name + "x", station);
        }
        default -> expected.put(name, station);
      }
    }
  }

  private void hear(List<BrokerMessage> messages) {
    MessageSorter sorter = new MessageSorter(fleet, now);
    messages.forEach(sorter::take);
    fleet.takeChanged().forEach(device -> sorter.batch.add(device.contact()));
    store.commit(sorter.batch);
    fleet.all().forEach(device -> device.prove(store));
  }

  private Completeness completeness() {
    return fleet.all().iterator().next().view().stores().get(0);
  }

  private void announce() {
    String checksum = sealed ? ",'checksum':'" + checksum(card.size()) + "'" : "";
    hear(
        List.of(
            Messages.of(
                "alidade/ts-01/status",
                "{'v':1,'online':true,'store':'a','seq':" + card.size() + checksum + "}")));
  }

  private void answerUntilComplete() {
    announce();
    for (int round = 0; round < 300 && !completeness().isComplete(); round++) {
      now += 100_000_000;
      fleet.recover(
          now,
          (device, piece) ->
              hear(card.subList((int) piece.from() - 1, (int) Math.min(piece.to(), card.size()))));
    }
    assertEquals("complete to record " + card.size(), completeness().words());
  }

  private void assertHasWhatIsExpected(String day) {
    Map<String, String> found = new TreeMap<>();
    store
        .reader()
        .forEachPoint(
            1,
            point ->
                found.merge(
                    point.name(),
                    store
                        .reader()
                        .record("ts-01", point.store(), point.setup())
                        .orElseThrow()
                        .fields()
                        .text("station"),
                    (one, other) -> "twice"));
    assertEquals(expected, found, day);
    assertEquals(expected.size(), store.reader().jobs().get(0).points(), day);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keepsEveryHistoryApartWhateverIsLostOnTheWay(boolean withChecksums) {
    sealed = withChecksums;
    for (int seed = 0; seed < Integer.getInteger("days", 25); seed++) {
      Random random = new Random(seed);
      card = new ArrayList<>();
      expected.clear();
      open(seed + ".gpkg");
      work("A", 2, random);
      expected.put("kept", "A");
      add("point", PLACE + ",'setup':1,'point':'kept'");
      List<List<BrokerMessage>> copies = new ArrayList<>(List.of(card));
      for (int spell = 0; spell < 5; spell++) {
        card = new ArrayList<>(copies.get(random.nextInt(copies.size())));
        int old = card.size();
        work("S" + spell, 1 + random.nextInt(5), random);
        copies.add(card);
        List<BrokerMessage> sent = new ArrayList<>(card.subList(old, card.size()));
        Collections.shuffle(sent, random);
        sent.subList(0, random.nextInt(sent.size())).forEach(one -> hear(List.of(one)));
        answerUntilComplete();
        assertHasWhatIsExpected("day " + seed + ", spell " + spell);
        hear(List.of(Messages.status("a", false, 0, 0)));
        if (random.nextBoolean()) {
          store.close();
          open(seed + ".gpkg");
        }
      }
      store.close();
    }
  }

  @Test
  void aSharedPointThatBothHistoriesCorrectIsThereOnce() {
    open("office.gpkg");
    add("setup", PLACE + ",'station':'A'");
    add("point", PLACE + ",'setup':1,'point':'P'");
    List<BrokerMessage> copy = card;
    for (String name : List.of("first", "second")) {
      card = new ArrayList<>(copy);
      add(
          "point",
          PLACE + ",'setup':1,'point':'" + name + "','supersedes':2" + naming("origin", 2));
      answerUntilComplete();
    }
    expected.put("second", "A");
    assertHasWhatIsExpected("corrected twice");
    assertEquals(3, store.reader().history("ts-01", "a~2", 3).size());
    store.close();
  }

  @Test
  void aChangedDigitIsSetAsideAndAskedForAgain() {
    open("office.gpkg");
    work("A", 1, new Random(1));
    BrokerMessage first = card.get(0);
    hear(
        List.of(
            BrokerMessage.assured(
                first.topic(),
                new String(first.payload(), UTF_8).replace("691200", "691300").getBytes(UTF_8))));
    hear(card.subList(1, card.size()));
    assertEquals(1, completeness().missing());
    assertTrue(store.reader().setAside().newest().get(0).reason().startsWith("checksum"));
    answerUntilComplete();
    assertEquals(
        691_200, store.reader().record("ts-01", "a", 1).orElseThrow().fields().number("easting"));
    store.close();
  }
}
