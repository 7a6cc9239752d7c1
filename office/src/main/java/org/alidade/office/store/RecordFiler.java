package org.alidade.office.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.alidade.office.store.HistorySorter.Link;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;

/**
 * Files the records of one batch. One that fits its neighbours goes straight into their history;
 * any other waits for a {@link Rehoming} at the end.
 */
final class RecordFiler {
  /** Of one job store. Each needs a restore, or a clone. */
  static final int MAX_HISTORIES = 100;

  private record Identity(long root, long seq, String checksum) {}

  private final Database database;
  private final JobTable jobs;
  private final String received;
  private final Lines lines;
  private final List<Long> added = new ArrayList<>();
  private final Set<Long> tangled = new LinkedHashSet<>();
  private final Set<Identity> waiting = new HashSet<>();

  RecordFiler(Database database, JobTable jobs, Layers layers, String received) {
    this.database = database;
    this.jobs = jobs;
    this.received = received;
    lines = new Lines(database, layers);
  }

  /** Returns false if the record would take its store past {@link #MAX_HISTORIES}. */
  boolean add(long root, ReceivedRecord record) {
    Link own =
        new Link(
            0,
            root,
            record.seq(),
            record.checksums().own(),
            record.checksums().after(),
            record.spell(),
            false);
    List<Link> near =
        database.query(
            Link.SELECT + "WHERE " + Histories.OF_ROOT + " AND seq BETWEEN ?2 - 1 AND ?2 + 1",
            Link::read,
            root,
            own.seq());
    Optional<Link> same =
        near.stream()
            .filter(one -> one.seq() == own.seq() && one.checksum().equals(own.checksum()))
            .findFirst();
    if (same.isPresent()) {
      heardAgain(root, same.get().id(), own, near);
      return true;
    }
    long histories = database.number("SELECT count(*) FROM stores WHERE root = ?", root);
    long history = histories == 1 ? fitting(root, own, near) : extended(own, near);
    if (history == 0 && histories >= MAX_HISTORIES) {
      return false;
    }
    if (history != 0 && !tangled.contains(root)) {
      file(root, history, record, own, near);
    } else if (waiting.add(new Identity(root, own.seq(), own.checksum()))) {
      tangled.add(root);
      insert(-1 - database.number("SELECT max(id) FROM records"), 0, record);
    }
    return true;
  }

  /** Returns the new records, once all are in their histories. */
  List<OfficeRecord> finish() {
    tangled.forEach(root -> new Rehoming(database, lines, root).run());
    return added.stream().map(lines::record).toList();
  }

  /** A record of release 0.1.0 that comes again may prove a link. */
  private void heardAgain(long root, long id, Link own, List<Link> near) {
    if (own.follows() == null) {
      database.update("UPDATE records SET spell = ? WHERE id = ?", own.spell(), id);
      if (near.stream().anyMatch(Link::loose)) {
        tangled.add(root);
      }
    }
  }

  /** The only history, if nothing in it speaks against the record; or 0. */
  private static long fitting(long root, Link own, List<Link> near) {
    return near.stream().allMatch(one -> own.comesAfter(one) || one.comesAfter(own)) ? root : 0;
  }

  /** The history whose last record this one follows, or 0. */
  private long extended(Link own, List<Link> near) {
    if (near.stream().anyMatch(one -> one.comesAfter(own))) {
      return 0;
    }
    return near.stream()
        .filter(own::comesAfter)
        .map(Link::store)
        .filter(
            store ->
                database.number("SELECT max(seq) FROM records WHERE store_id = ?", store)
                    < own.seq())
        .filter(
            store -> near.stream().noneMatch(one -> one.seq() > own.seq() && !follows(one, near)))
        .findFirst()
        .orElse(0L);
  }

  private static boolean follows(Link link, List<Link> near) {
    return near.stream().anyMatch(link::comesAfter);
  }

  private void file(long root, long history, ReceivedRecord record, Link own, List<Link> near) {
    long actsOn = record.withdraws() == 0 ? record.origin() : record.withdraws();
    long target =
        actsOn == record.seq()
            ? history
            : Histories.target(database, history, actsOn, record.checksums().target());
    long id = insert(history, target, record);
    for (Link one : near) {
      if (own.follows() == null && own.comesAfter(one)) {
        link(id, one);
      } else if (one.follows() == null && one.comesAfter(own)) {
        link(one.id(), own);
      }
    }
    lines.of(root, id).ifPresent(lines::settle);
  }

  private void link(long id, Link previous) {
    database.update("UPDATE records SET follows = ? WHERE id = ?", previous.checksum(), id);
  }

  /** A record of a line is not current until its line is settled. */
  private long insert(long history, long target, ReceivedRecord record) {
    JobHeader header = record.job();
    long job = header == null ? 0 : jobs.idOf(record.device(), header);
    database.update(
        """
        INSERT INTO records (device, store, seq, kind, state, job, point, time, received, origin,
          withdraws, store_id, job_id, body, checksum, follows, spell, target_store, target_checksum)
        VALUES (?1, coalesce((SELECT store FROM stores WHERE id = ?11), ?2), ?3, ?4,
          iif(?19, 'superseded', 'current'), ?5, ?6, nullif(?7, ''), ?8, ?9,
          nullif(?10, 0), ?11, nullif(?12, 0), ?13, ?14, ?15, ?16, ?17, ?18)""",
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
        history,
        job,
        record.json(),
        record.checksums().own(),
        record.checksums().after(),
        record.spell(),
        target,
        record.checksums().target(),
        ReceivedRecord.IN_LINES.contains(record.kind()));
    long id = database.number("SELECT last_insert_rowid()");
    added.add(id);
    return id;
  }
}
