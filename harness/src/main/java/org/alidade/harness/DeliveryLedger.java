package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alidade.protocol.json.JsonIn;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Await;
import org.jspecify.annotations.Nullable;

/** What one device was told, what it confirmed and what it published. Thread-safe. */
final class DeliveryLedger {
  /** Metres from the site's truth: far beyond the instrument's noise, far short of a wrong aim. */
  private static final double SAME_PRISM = 0.03;

  private final Map<String, String> pointsById = new HashMap<>();
  private final Map<String, Mark> truth = new HashMap<>();
  private final Map<String, String> confirmations = new HashMap<>();
  private final Map<Long, String> published = new HashMap<>();
  private final List<String> contradictions = new ArrayList<>();
  private long repeats;

  synchronized void ordered(String id, String point, Mark prism) {
    pointsById.put(id, point);
    truth.put(point, prism);
  }

  synchronized void replied(JsonIn reply, String text) {
    String point = pointsById.get(reply.text("id", ""));
    if (point != null && (reply.bool("ok", false) || confirmations.containsKey(point))) {
      agree(confirmations.putIfAbsent(point, text), text);
    }
  }

  synchronized void heard(long seq, String text) {
    String first = published.putIfAbsent(seq, text);
    repeats += first == null ? 0 : 1;
    agree(first, text);
  }

  /** How many shots were confirmed. */
  synchronized int confirmed() {
    return confirmations.size();
  }

  /** How many different records were published. */
  synchronized int published() {
    return published.size();
  }

  /** How many records were published again, by a restart or on request. */
  synchronized long repeats() {
    return repeats;
  }

  /** Waits until the office has caught up, and fails unless the promise was kept. */
  void audit(TrialDevice device, TrialOffice office) {
    List<String> records = device.records();
    audit(records);
    Await.until("the office has every record", () -> office.count(device.id()) >= records.size());
    assertIterableEquals(records, office.records(device.id()), "The office's records");
    assertIterableEquals(
        points(records).keySet().stream().sorted().toList(),
        StoreReader.texts(
            office.store(), "SELECT point FROM points WHERE device = ? ORDER BY 1", device.id()),
        "The office's layer of points");
  }

  /** Fails unless a store's records have no gap, and no shot is lost, changed or invented. */
  synchronized void audit(List<String> records) {
    assertEquals(List.of(), contradictions, "Said twice, and differently");
    for (int i = 0; i < records.size(); i++) {
      assertEquals(i + 1, parse(records.get(i)).integer("seq"), "A gap in seq");
    }
    published.forEach(
        (seq, text) -> {
          assertTrue(seq <= records.size(), () -> "Published, but not stored: " + text);
          assertEquals(text, records.get((int) (seq - 1)), "Changed since it was published");
        });
    Map<String, JsonIn> points = points(records);
    points.forEach(this::auditPlace);
    confirmations.forEach(
        (name, text) -> {
          JsonIn stored = points.get(name);
          if (stored == null) {
            throw new AssertionError("Confirmed, but lost: " + text);
          }
          JsonIn reply = parse(text);
          for (String field : List.of("seq", "easting", "northing", "height")) {
            assertEquals(reply.number(field), stored.number(field), "Changed since " + text);
          }
        });
  }

  private void auditPlace(String name, JsonIn point) {
    Mark prism = truth.get(name);
    if (prism == null) {
      throw new AssertionError("Stored, but never ordered: " + name);
    }
    assertEquals(prism.easting(), point.number("easting"), SAME_PRISM, name);
    assertEquals(prism.northing(), point.number("northing"), SAME_PRISM, name);
    assertEquals(prism.height(), point.number("height"), SAME_PRISM, name);
  }

  private void agree(@Nullable String first, String again) {
    if (first != null && !first.equals(again)) {
      contradictions.add(first + " and then " + again);
    }
  }

  private static Map<String, JsonIn> points(List<String> records) {
    Map<String, JsonIn> points = new HashMap<>();
    for (String text : records) {
      JsonIn record = parse(text);
      if (record.has("point") && record.has("easting")) {
        assertNull(points.put(record.text("point"), record), () -> "Stored twice: " + text);
      }
    }
    return points;
  }

  static JsonIn parse(String json) {
    return JsonIn.parse(json.getBytes(UTF_8));
  }
}
