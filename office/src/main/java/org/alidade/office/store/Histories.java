package org.alidade.office.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.alidade.job.record.Ancestry;
import org.alidade.protocol.record.Checksum;
import org.alidade.sqlite.Database;
import org.jspecify.annotations.Nullable;

/**
 * The histories of a job store. It has more than one if it was restored from a copy, rolled back or
 * cloned, and then gave its numbers to other records.
 *
 * <p>Each is a row of {@code stores}: the {@code root} under the store's id, the others under that
 * with {@code ~2}, {@code ~3} and so on. One holds its records from {@code forked_at} on, and
 * shares the earlier ones with its {@code parent}. So a name and a number still mean one record.
 *
 * <p>In {@code records}, {@code follows} is the previous record's checksum. Release 0.1.0 does not
 * send it, so it is filled in once both are heard in one {@code spell} of contact. A record is
 * {@code loose} if the number before it is here, but not as the record that it follows. {@code
 * target_store} is the history that holds the record's origin, or what it withdraws; it is 0 while
 * only another record of that number is here.
 */
final class Histories {
  /** A condition on {@code records}: it is in any history of the root {@code ?1}. */
  static final String OF_ROOT = "store_id IN (SELECT id FROM stores WHERE root = ?1)";

  /**
   * A subquery: the history that holds record {@code ?3} for device {@code ?1}'s history {@code
   * ?2}.
   */
  static final String HOLDER =
      """
      (WITH RECURSIVE up AS (
        SELECT id, parent, forked_at FROM stores WHERE device = ?1 AND store = ?2 UNION
        SELECT s.id, s.parent, s.forked_at FROM up JOIN stores s ON s.id = up.parent
        WHERE up.forked_at > ?3)
      SELECT id FROM up WHERE forked_at <= ?3)""";

  private static final List<String> ADDED =
      List.of(
          "ALTER TABLE stores ADD COLUMN root INTEGER",
          "ALTER TABLE stores ADD COLUMN parent INTEGER",
          "ALTER TABLE stores ADD COLUMN forked_at INTEGER NOT NULL DEFAULT 0",
          "ALTER TABLE stores ADD COLUMN closed BOOLEAN NOT NULL DEFAULT 0",
          "UPDATE stores SET root = id",
          "CREATE INDEX stores_by_root ON stores (root)",
          "ALTER TABLE records ADD COLUMN checksum TEXT",
          "ALTER TABLE records ADD COLUMN follows TEXT",
          "ALTER TABLE records ADD COLUMN spell INTEGER",
          "ALTER TABLE records ADD COLUMN loose BOOLEAN NOT NULL DEFAULT 0",
          "ALTER TABLE records ADD COLUMN target_store INTEGER",
          "ALTER TABLE records ADD COLUMN target_checksum TEXT",
          "CREATE INDEX records_continued ON records (target_store, origin) WHERE target_store <> store_id",
          "CREATE INDEX loose_records ON records (store_id, seq) WHERE loose");

  private static final int PAGE = 2_000;

  private record Body(long id, String json) {}

  private Histories() {}

  /** Adds the columns to format 1, whose records are taken for one history. */
  static void addTo(Database database) {
    ADDED.forEach(database::execute);
    long after = 0;
    List<Body> page;
    do {
      page =
          database.query(
              "SELECT id, body FROM records WHERE id > ? ORDER BY id LIMIT ?",
              row -> new Body(row.getLong(1), row.getString(2)),
              after,
              PAGE);
      for (Body body : page) {
        after = body.id();
        database.update(
            "UPDATE records SET checksum = ?, target_store = store_id WHERE id = ?",
            Checksum.of(body.json().getBytes(UTF_8)),
            after);
      }
    } while (page.size() == PAGE);
    database.update(
        """
        UPDATE records AS r SET follows = coalesce(
          iif(json_valid(body), json_extract(body, '$.after'), NULL),
          (SELECT checksum FROM records WHERE store_id = r.store_id AND seq = r.seq - 1))""");
  }

  /** The history that holds record {@code seq} of {@code history}: itself, or one that it left. */
  static long holder(Database database, long history, long seq) {
    long parent =
        database.number("SELECT parent FROM stores WHERE id = ? AND forked_at > ?", history, seq);
    return parent == 0 ? history : holder(database, parent, seq);
  }

  /** What the history of this name shares with others. */
  static Ancestry ancestry(Database database, String device, String store) {
    if (!store.contains("~")) {
      return Ancestry.NONE;
    }
    return new Ancestry(
        database.query(
            """
        WITH RECURSIVE up AS (
          SELECT parent, forked_at, 0 AS depth FROM stores WHERE device = ? AND store = ? UNION ALL
          SELECT s.parent, s.forked_at, depth + 1 FROM up JOIN stores s ON s.id = up.parent WHERE depth < ?)
        SELECT s.store, up.forked_at FROM up JOIN stores s ON s.id = up.parent ORDER BY depth DESC""",
            row -> new Ancestry.Shared(row.getString(1), row.getLong(2)),
            device,
            store,
            RecordFiler.MAX_HISTORIES));
  }

  /** The {@code target_store} of a record in {@code history} that acts on record {@code seq}. */
  static long target(Database database, long history, long seq, @Nullable String checksum) {
    long holder = holder(database, history, seq);
    long others =
        database.number(
            "SELECT count(*) FROM records WHERE store_id = ? AND seq = ? AND checksum <> ?",
            holder,
            seq,
            checksum);
    return others == 0 ? holder : 0;
  }

  /** Follows the chain back from the device's newest record. */
  static StoreChain chain(Database database, long root, StoreChain.Head head) {
    List<StoreChain.Fork> forks =
        database.query(
            "SELECT store, forked_at FROM stores WHERE root = ?1 AND id <> ?1 ORDER BY id",
            row -> new StoreChain.Fork(row.getString(1), row.getLong(2)),
            root);
    Optional<Long> history =
        database.first(
            "SELECT iif(coalesce(checksum = ?3, spell = ?4), store_id, 0) FROM records WHERE "
                + OF_ROOT
                + " AND seq = ?2 ORDER BY 1 DESC",
            row -> row.getLong(1),
            root,
            head.seq(),
            head.checksum(),
            head.spell());
    return new StoreChain(
        history.map(id -> id == 0 ? head.seq() : firstBreak(database, id, head.seq())).orElse(0L),
        forks);
  }

  private static long firstBreak(Database database, long history, long from) {
    long loose =
        database.number(
            "SELECT max(seq) FROM records INDEXED BY loose_records WHERE loose AND store_id = ? AND seq <= ?",
            history,
            from);
    if (loose > 0) {
      return loose - 1;
    }
    long shared = database.number("SELECT forked_at FROM stores WHERE id = ?", history) - 1;
    return shared < 1 ? 0 : firstBreak(database, holder(database, history, shared), shared);
  }
}
