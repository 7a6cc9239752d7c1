package org.alidade.job.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.jspecify.annotations.Nullable;

/**
 * A traverse or an adjustment, as it was last worked out.
 *
 * @param parts its records: a large adjustment has several
 * @param origin the {@code seq} by which its points name it
 * @param applied whether any current point comes from it
 */
record NetworkResult(List<HeldRecord> parts, long origin, boolean applied) {
  private record Key(String store, long seq) {}

  /** Those of one kind that have not been withdrawn, in order. */
  static List<NetworkResult> all(JobSource source, Topic kind) {
    Map<Key, List<HeldRecord>> lines = new LinkedHashMap<>();
    source.forEachEver(
        kind,
        held -> {
          JsonIn in = held.fields();
          long before = in.has("part") ? in.integer("part") - 1 : 0;
          Key key =
              new Key(
                  held.store(), in.has("supersedes") ? in.integer("origin") : held.seq() - before);
          if (before == 0) {
            lines.put(key, new ArrayList<>());
          }
          lines.getOrDefault(key, new ArrayList<>()).add(held);
        });
    Set<Key> withdrawn = new HashSet<>();
    source.forEachEver(
        Topic.WITHDRAWAL,
        held -> {
          if (held.fields().text("kind", "").equals(kind.level())) {
            withdrawn.add(new Key(held.store(), held.fields().integer("withdraws")));
          }
        });
    List<NetworkResult> results = new ArrayList<>();
    lines.forEach(
        (key, parts) -> {
          // A withdrawal that was undone shows only in the points that have come back.
          boolean applied = isApplied(source, parts, key.seq());
          if (applied || !withdrawn.contains(key)) {
            results.add(new NetworkResult(parts, key.seq(), applied));
          }
        });
    return results;
  }

  HeldRecord first() {
    return parts.get(0);
  }

  /** The rows of one list, over all parts. */
  List<JsonIn> rows(String list) {
    return parts.stream().flatMap(part -> part.fields().objects(list).stream()).toList();
  }

  /** Only what was applied can be withdrawn. */
  ReportPages.@Nullable Subject subject() {
    return applied
        ? new ReportPages.Subject(first().kind(), first().store(), origin, List.of())
        : null;
  }

  private static boolean isApplied(JobSource source, List<HeldRecord> parts, long origin) {
    return parts.stream()
        .flatMap(
            part ->
                part
                    .fields()
                    .objects(part.kind() == Topic.TRAVERSE ? "adjusted" : "points")
                    .stream())
        .flatMap(point -> source.adjusted(point.text("point")).stream())
        .filter(point -> point.store().equals(parts.get(0).store()))
        .anyMatch(point -> point.point().entry().adjustedBy() == origin);
  }
}
