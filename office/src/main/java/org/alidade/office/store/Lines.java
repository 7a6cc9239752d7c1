package org.alidade.office.store;

import java.util.List;
import java.util.Optional;
import org.alidade.office.store.OfficeRecord.State;
import org.alidade.sqlite.Database;

/**
 * Decides which record of a line is current. A line that began before a fork may go on in several
 * {@link Histories}; the later history then has the last word.
 */
final class Lines {
  /** A line, by the history that holds its first record, and that record's number. */
  record Line(long root, long store, long origin, String kind) {}

  private static final String OF_LINE =
      " WHERE " + Histories.OF_ROOT + " AND origin = ?3 AND +target_store = ?2 AND +kind = ?4";

  private record Member(long id, long store) {}

  private final Database database;
  private final Layers layers;

  Lines(Database database, Layers layers) {
    this.database = database;
    this.layers = layers;
  }

  /** The line that the record with this row id belongs to or withdraws, if it is here. */
  Optional<Line> of(long root, long id) {
    return database
        .first(
            """
        SELECT target_store, origin, kind FROM records WHERE id = coalesce(
          (SELECT t.id FROM records w JOIN records t ON t.store_id = w.target_store AND t.seq = w.withdraws
            WHERE w.id = ?1), ?1) AND target_store > 0""",
            row -> new Line(root, row.getLong(1), row.getLong(2), row.getString(3)),
            id)
        .filter(line -> ReceivedRecord.IN_LINES.contains(line.kind()));
  }

  void settle(Line line) {
    List<Member> standing =
        database.query(
            "SELECT id, store_id FROM records INDEXED BY records_by_line"
                + OF_LINE
                + " ORDER BY store_id DESC, seq DESC",
            row -> new Member(row.getLong(1), row.getLong(2)),
            line.root(),
            line.store(),
            line.origin(),
            line.kind());
    if (standing.isEmpty()) {
      return;
    }
    Member newest = standing.get(0);
    for (Member earlier : standing.subList(1, standing.size())) {
      if (mark(earlier.id(), State.SUPERSEDED) && earlier.store() != newest.store()) {
        layers.handOver(record(earlier.id()), line.origin(), record(newest.id()));
      }
    }
    OfficeRecord last = record(newest.id());
    boolean withdrawn = isWithdrawn(line, newest.store(), last.seq());
    mark(newest.id(), withdrawn ? State.WITHDRAWN : State.CURRENT);
    if (withdrawn) {
      layers.remove(last, line.origin());
    } else {
      layers.put(last, line.origin());
    }
  }

  /** Takes a line out of force, before its records are given to other histories. */
  void unsettle(Line line) {
    for (long id :
        database.query(
            "SELECT id FROM records INDEXED BY records_by_line" + OF_LINE,
            row -> row.getLong(1),
            line.root(),
            line.store(),
            line.origin(),
            line.kind())) {
      if (mark(id, State.SUPERSEDED)) {
        layers.remove(record(id), line.origin());
      }
    }
  }

  OfficeRecord record(long id) {
    return database
        .first(RowReaders.RECORDS + "WHERE id = ?", RowReaders::record, id)
        .orElseThrow();
  }

  private boolean isWithdrawn(Line line, long store, long seq) {
    return database.number(
            "SELECT 1 FROM records WHERE "
                + Histories.OF_ROOT
                + " AND withdraws = ?3 AND target_store = ?2 LIMIT 1",
            line.root(),
            store,
            seq)
        == 1;
  }

  /** Returns whether that is a change. */
  private boolean mark(long id, State state) {
    return database.update(
            "UPDATE records SET state = ?1 WHERE id = ?2 AND state <> ?1", state.text(), id)
        > 0;
  }
}
