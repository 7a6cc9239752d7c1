package org.alidade.office.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alidade.office.store.HistorySorter.History;
import org.alidade.office.store.HistorySorter.Link;
import org.alidade.office.store.HistorySorter.Placed;
import org.alidade.sqlite.Database;
import org.jspecify.annotations.Nullable;

/**
 * Gives each record of one job store to its history, once, and settles the lines that this changes.
 * A record that waits for it has a negative {@code store_id}.
 */
final class Rehoming {
  private record Reference(long id, long store, long seq, @Nullable String checksum, long target) {}

  private final Database database;
  private final Lines lines;
  private final long root;
  private final Map<History, Long> rows = new LinkedHashMap<>();
  private final Set<Lines.Line> unsettled = new LinkedHashSet<>();
  private final Set<Long> changed = new LinkedHashSet<>();

  Rehoming(Database database, Lines lines, long root) {
    this.database = database;
    this.lines = lines;
    this.root = root;
  }

  void run() {
    List<History> histories =
        HistorySorter.sort(
            database.query(
                Link.SELECT
                    + "WHERE "
                    + Histories.OF_ROOT
                    + " OR (store_id < 0 AND (device, store) = (SELECT device, store FROM stores WHERE id = ?1))"
                    + " ORDER BY seq, id",
                Link::read,
                root));
    enter(histories);
    List<Placed> moving = new ArrayList<>();
    for (History history : histories) {
      for (Placed placed : history.records) {
        relink(placed);
        if (placed.link().store() != row(history)) {
          moving.add(placed);
        }
      }
    }
    move(moving);
    database.update(
        "DELETE FROM stores WHERE root = ? AND id > ?",
        root,
        row(histories.get(histories.size() - 1)));
    retarget();
    changed.forEach(id -> lines.of(root, id).ifPresent(unsettled::add));
    unsettled.forEach(lines::settle);
  }

  private void enter(List<History> histories) {
    List<Long> known =
        database.query(
            "SELECT id FROM stores WHERE root = ? ORDER BY id", row -> row.getLong(1), root);
    for (History history : histories) {
      rows.put(history, rows.size() < known.size() ? known.get(rows.size()) : addRow());
    }
    rows.forEach(
        (history, id) ->
            database.update(
                "UPDATE stores SET parent = ?, forked_at = ? WHERE id = ?",
                history.parent == null ? null : row(history.parent),
                history.forkedAt,
                id));
  }

  private long addRow() {
    database.update(
        "INSERT INTO stores (device, store, root) SELECT device, store || '~' || ?, id FROM stores WHERE id = ?",
        rows.size() + 1,
        root);
    return database.number("SELECT last_insert_rowid()");
  }

  private long row(History history) {
    return rows.getOrDefault(history, root);
  }

  private void relink(Placed placed) {
    Link link = placed.link();
    Link previous = placed.previous();
    if (link.loose() != placed.loose() || (link.follows() == null && previous != null)) {
      database.update(
          "UPDATE records SET loose = ?, follows = ? WHERE id = ?",
          placed.loose() ? 1 : 0,
          previous == null ? link.follows() : previous.checksum(),
          link.id());
    }
  }

  /** In two steps, since one may take the place of another. */
  private void move(List<Placed> moving) {
    moving.forEach(placed -> unsettle(placed.link().id()));
    moving.forEach(
        placed ->
            database.update("UPDATE records SET store_id = -id WHERE id = ?", placed.link().id()));
    moving.forEach(
        placed ->
            database.update(
                """
                UPDATE records SET store_id = ?1, store = (SELECT store FROM stores WHERE id = ?1),
                  target_store = iif(coalesce(withdraws, origin) = seq, ?1, 0) WHERE id = ?2""",
                row(placed.history()),
                placed.link().id()));
  }

  private void retarget() {
    for (Reference one :
        database.query(
            "SELECT id, store_id, coalesce(withdraws, origin), target_checksum, target_store FROM records WHERE "
                + Histories.OF_ROOT
                + " AND coalesce(withdraws, origin) <> seq",
            row ->
                new Reference(
                    row.getLong(1),
                    row.getLong(2),
                    row.getLong(3),
                    row.getString(4),
                    row.getLong(5)),
            root)) {
      long target = Histories.target(database, one.store(), one.seq(), one.checksum());
      if (target != one.target()) {
        unsettle(one.id());
        database.update("UPDATE records SET target_store = ? WHERE id = ?", target, one.id());
      }
    }
  }

  private void unsettle(long id) {
    changed.add(id);
    lines.of(root, id).filter(unsettled::add).ifPresent(lines::unsettle);
  }
}
