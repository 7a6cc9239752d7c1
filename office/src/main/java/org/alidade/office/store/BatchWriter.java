package org.alidade.office.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alidade.office.store.OfficeRecord.State;
import org.alidade.office.store.SetAside.Cause;
import org.alidade.office.store.SetAside.Sample;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;

/**
 * Writes one batch, inside its transaction. What is current depends only on which records are here,
 * never on the order in which they came: each one settles its whole line afresh.
 */
final class BatchWriter {
  private final Database database;
  private final JobTable jobs;
  private final String received;
  private final Layers layers;
  private final List<OfficeRecord> added = new ArrayList<>();
  private final Map<List<String>, Long> stores = new HashMap<>();

  BatchWriter(Database database, JobTable jobs, String received) {
    this.database = database;
    this.jobs = jobs;
    this.received = received;
    layers = new Layers(database, jobs);
  }

  OfficeStore.Committed file(OfficeBatch batch) {
    batch.records.forEach(this::add);
    batch.contacts.forEach(this::note);
    batch.samples.forEach(this::keep);
    batch.counts.forEach(this::count);
    if (!added.isEmpty()) {
      GeoPackage.touch(database, "records");
    }
    return layers.finish(added);
  }

  private void add(ReceivedRecord record) {
    long store = storeId(record.device(), record.store());
    var known =
        database.first(
            "SELECT kind = ? AND body = ? FROM records WHERE store_id = ? AND seq = ?",
            row -> row.getBoolean(1),
            record.kind(),
            record.json(),
            store,
            record.seq());
    if (known.isEmpty()) {
      insert(store, record);
    } else if (!known.get()) {
      count(Cause.CONFLICTING, 1);
      keep(
          Sample.of(
              received,
              "alidade/" + record.device() + "/" + record.kind(),
              Cause.CONFLICTING,
              "record "
                  + record.seq()
                  + " of store "
                  + record.store()
                  + " came before with another body, which is kept",
              record.json()));
    }
  }

  private void insert(long store, ReceivedRecord record) {
    JobHeader header = record.job();
    long job = header == null ? 0 : jobs.idOf(record.device(), header);
    database.update(
        """
        INSERT INTO records (device, store, seq, kind, state, job, point, time, received, origin,
          withdraws, store_id, job_id, body)
        VALUES (?, ?, ?, ?, 'current', ?, ?, nullif(?, ''), ?, ?, nullif(?, 0), ?, nullif(?, 0), ?)""",
        record.device(),
        record.store(),
        record.seq(),
        record.kind(),
        header == null ? null : header.name(),
        record.point(),
        record.time(),
        received,
        record.origin(),
        record.withdraws(),
        store,
        job,
        record.json());
    State state = State.CURRENT;
    if (record.kind().equals("point") || record.kind().equals("setup")) {
      state = settle(store, record.origin(), record.kind(), record.seq());
    } else if (record.withdraws() != 0) {
      database
          .first(
              "SELECT origin FROM records WHERE store_id = ? AND seq = ? AND kind = 'point'",
              row -> row.getLong(1),
              store,
              record.withdraws())
          .ifPresent(origin -> settle(store, origin, "point", record.withdraws()));
    }
    added.add(
        new OfficeRecord(
            job,
            record.device(),
            record.store(),
            record.seq(),
            record.kind(),
            state,
            record.json()));
  }

  /** Settles the line in which record {@code seq} has come or been withdrawn; returns its state. */
  private State settle(long store, long origin, String kind, long seq) {
    List<OfficeRecord> lastTwo =
        database.query(
            RowReaders.RECORDS
                + "INDEXED BY records_by_line WHERE store_id = ? AND origin = ? AND kind = ? ORDER BY seq DESC LIMIT 2",
            RowReaders::record,
            store,
            origin,
            kind);
    OfficeRecord last = lastTwo.get(0);
    if (lastTwo.size() > 1) {
      mark(store, seq == last.seq() ? lastTwo.get(1).seq() : seq, State.SUPERSEDED);
    }
    State state = State.CURRENT;
    if (kind.equals("point")) {
      if (database.number(
              "SELECT 1 FROM records WHERE store_id = ? AND withdraws = ? LIMIT 1",
              store,
              last.seq())
          == 1) {
        state = State.WITHDRAWN;
        mark(store, last.seq(), state);
        layers.remove(last, origin);
      } else {
        layers.put(last, origin, measured(store, origin, last));
      }
    }
    return seq == last.seq() ? state : State.SUPERSEDED;
  }

  /** The time of the line's first record; while that is missing, of its last. */
  private String measured(long store, long origin, OfficeRecord last) {
    return database
        .first(
            "SELECT time FROM records WHERE store_id = ? AND seq IN (?, ?) AND +kind = 'point' ORDER BY seq LIMIT 1",
            row -> row.getString(1),
            store,
            origin,
            last.seq())
        .orElseThrow();
  }

  private void mark(long store, long seq, State state) {
    database.update(
        "UPDATE records SET state = ? WHERE store_id = ? AND seq = ?", state.text(), store, seq);
  }

  private long storeId(String device, String store) {
    return stores.computeIfAbsent(
        List.of(device, store),
        key -> {
          database.update(
              "INSERT OR IGNORE INTO stores (device, store) VALUES (?, ?)", device, store);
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
          "UPDATE stores SET complete_to = ?, announced = ? WHERE id = ?",
          store.completeTo(),
          store.announced(),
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
