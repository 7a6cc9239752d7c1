package org.alidade.office.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alidade.office.store.SetAside.Cause;
import org.alidade.office.store.SetAside.Sample;
import org.alidade.protocol.MessageFormat;
import org.alidade.sqlite.Database;

/**
 * Writes one batch, inside its transaction. What is current depends only on which records are here,
 * never on the order in which they came: each one settles its whole line afresh.
 */
final class BatchWriter {
  private final Database database;
  private final String received;
  private final Layers layers;
  private final RecordFiler records;
  private final Map<List<String>, Long> stores = new HashMap<>();

  BatchWriter(Database database, JobTable jobs, String received) {
    this.database = database;
    this.received = received;
    layers = new Layers(database, jobs);
    records = new RecordFiler(database, jobs, layers, received);
  }

  OfficeStore.Committed file(OfficeBatch batch) {
    batch.records.forEach(this::add);
    List<OfficeRecord> added = records.finish();
    added.stream().filter(record -> record.kind().equals("control")).forEach(layers::give);
    batch.contacts.forEach(this::note);
    batch.samples.forEach(this::keep);
    batch.counts.forEach(this::count);
    if (!added.isEmpty()) {
      GeoPackage.touch(database, "records");
    }
    return layers.finish(added);
  }

  private void add(ReceivedRecord record) {
    if (!records.add(storeId(record.device(), record.store()), record)) {
      count(Cause.CONFLICTING, 1);
      keep(
          Sample.of(
              received,
              "alidade/" + record.device() + "/" + record.kind(),
              Cause.CONFLICTING,
              "record %d fits none of the %d histories of store %s"
                  .formatted(record.seq(), RecordFiler.MAX_HISTORIES, record.store()),
              record.json()));
    }
  }

  private long storeId(String device, String store) {
    return stores.computeIfAbsent(
        List.of(device, store),
        key -> {
          database.update(
              "INSERT OR IGNORE INTO stores (device, store) VALUES (?, ?)", device, store);
          database.update("UPDATE stores SET root = id WHERE root IS NULL");
          return database.number(
              "SELECT id FROM stores WHERE device = ? AND store = ?", device, store);
        });
  }

  private void note(KnownDevice contact) {
    database.update(
        "INSERT OR REPLACE INTO devices VALUES (?, ?, ?, ?)",
        contact.device(),
        contact.stores().isEmpty() ? null : contact.stores().get(0).store(),
        contact.lastSeen() == null ? null : MessageFormat.time(contact.lastSeen()),
        contact.status());
    for (KnownDevice.Progress store : contact.stores()) {
      database.update(
          "UPDATE stores SET complete_to = ?, announced = ?, closed = ? WHERE id = ?",
          store.completeTo(),
          store.announced(),
          store.closed() ? 1 : 0,
          storeId(contact.device(), store.store()));
    }
  }

  private void keep(Sample sample) {
    database.update(
        "INSERT INTO set_aside (received, topic, cause, reason, body) VALUES (?, ?, ?, ?, ?)",
        sample.received(),
        sample.topic(),
        sample.cause().text(),
        sample.reason(),
        sample.body());
    database.update(
        "DELETE FROM set_aside WHERE id <= last_insert_rowid() - ?", OfficeBatch.SAMPLES);
  }

  private void count(Cause cause, long more) {
    database.update(
        "INSERT INTO set_aside_counts VALUES (?1, ?2) ON CONFLICT (cause) DO UPDATE SET count = count + ?2",
        cause.text(),
        more);
    GeoPackage.touch(database, "set_aside");
  }
}
