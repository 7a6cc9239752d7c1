package org.alidade.office.store;

import java.util.List;
import java.util.Map;
import org.alidade.protocol.Topic;
import org.alidade.sqlite.Database;

/**
 * Gives a file of format 1 its marks and lines, and puts its adjusted positions in the place of
 * their shots.
 */
final class LayerUpgrade {
  private static final int PAGE = 2_000;

  /** Format 1 knew lines of points and setups only, and withdrawals of points. */
  private static final List<String> LINES =
      List.of(
          """
          UPDATE records SET origin = body ->> 'origin'
          WHERE kind IN ('check', 'sets', 'observation', 'traverse', 'adjustment')
            AND body ->> 'supersedes' NOT NULL AND body ->> 'origin' BETWEEN 1 AND seq""",
          """
          UPDATE records AS r SET state = CASE
            WHEN EXISTS (SELECT 1 FROM records INDEXED BY records_by_line
              WHERE store_id = r.store_id AND origin = r.origin AND seq > r.seq) THEN 'superseded'
            WHEN EXISTS (SELECT 1 FROM records WHERE store_id = r.store_id AND withdraws = r.seq)
              THEN 'withdrawn'
            ELSE state END
          WHERE kind IN ('setup', 'check', 'sets', 'observation', 'traverse', 'adjustment')""");

  private record Row(long id, long origin, OfficeRecord record) {}

  private LayerUpgrade() {}

  static void apply(Database database) {
    LINES.forEach(database::execute);
    new NameIndex(database).create();
    MarkLayers.create(database);
    LineLayers.create(database);
    database
        .query(
            "SELECT table_name, description, srs_id FROM gpkg_contents WHERE table_name IN (SELECT layer FROM jobs)",
            row -> Map.entry(row.getString(1), Map.entry(row.getString(2), row.getInt(3))))
        .forEach(
            layer -> {
              String description = layer.getValue().getKey();
              int system = layer.getValue().getValue();
              MarkLayers.createBeside(database, layer.getKey(), description, system);
              LineLayers.createBeside(database, layer.getKey(), description, system);
            });
    JobTable jobs = new JobTable(database);
    long after = 0;
    List<Row> page;
    do {
      page =
          database.query(
              """
              SELECT job_id, device, store, seq, kind, state, body, id, origin FROM records NOT INDEXED
              WHERE id > ? AND state = 'current' AND kind IN ('point', 'setup', 'check', 'control')
              ORDER BY id LIMIT ?""",
              row -> new Row(row.getLong(8), row.getLong(9), RowReaders.record(row)),
              after,
              PAGE);
      Layers layers = new Layers(database, jobs);
      for (Row row : page) {
        if (row.record.kind().equals(Topic.CONTROL.level())) {
          layers.give(row.record);
        } else {
          layers.put(row.record, row.origin);
        }
        after = row.id;
      }
      layers.finish(List.of());
    } while (page.size() == PAGE);
  }
}
