package org.alidade.job.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.job.report.ReportPages.Headings;
import org.alidade.job.report.ReportPages.Outcome;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.SetsEntry;

/** A job's corrections and withdrawals. All the records that one correction wrote are one row. */
final class CorrectionTable {
  private static final int MOST_NAMED = 8;
  private static final int MOST_ROWS = 10_000;
  private static final String FOLLOWED = "Followed ";
  private static final Headings HEADINGS = new Headings(0, 0, "Time", "What was done", "Affected");

  private record Key(String time, String store, String words) {}

  private static final class Affected {
    final Set<String> names = new LinkedHashSet<>();
    final Set<String> values = new LinkedHashSet<>();
    long first = Long.MAX_VALUE;
    boolean more;
  }

  private final JobSource source;
  private final ReportUnits units;
  private final Map<Key, Affected> changes = new HashMap<>();
  private boolean cut;

  CorrectionTable(JobSource source, ReportUnits units) {
    this.source = source;
    this.units = units;
  }

  ReportFinding write(ReportPages pages) {
    for (Topic kind :
        List.of(Topic.SETUP, Topic.POINT, Topic.CHECK, Topic.SETS, Topic.OBSERVATION)) {
      source.forEachEver(
          kind,
          held -> {
            if (held.fields().has("supersedes")) {
              add(held, kind.level(), reason(held), values(held));
            }
          });
    }
    source.forEachEver(
        Topic.WITHDRAWAL,
        held -> {
          String reason = held.fields().text("reason", "");
          add(
              held,
              held.fields().text("kind", "point"),
              reason.isEmpty() ? "Withdrawn" : "Withdrawn: " + reason,
              "");
        });
    changes.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<Key, Affected> one) -> one.getKey().store())
                .thenComparingLong(one -> one.getValue().first))
        .forEach(
            one ->
                pages.row(
                    HEADINGS,
                    one.getKey().time(),
                    one.getKey().words() + String.join("", one.getValue().values),
                    String.join(", ", one.getValue().names)
                        + (one.getValue().more ? " and more" : "")));
    long made = changes.keySet().stream().filter(key -> !key.words().startsWith(FOLLOWED)).count();
    return new ReportFinding(
        Outcome.PLAIN, made == 0 ? "None were made." : (cut ? "More than " : "") + made + " made.");
  }

  /** A record's reason names others by numbers, which a report does not show. */
  private static String reason(HeldRecord held) {
    return Wording.capital(
        held.fields()
            .text("reason", "measured again")
            .replaceFirst("^adjusted by record \\d+$", FOLLOWED + "an adjustment or a traverse")
            .replaceFirst("^record \\d+ withdrawn$", FOLLOWED + "a withdrawal")
            .replaceFirst("^(.+) withdrawn$", FOLLOWED + "the withdrawal of $1")
            .replaceFirst(" by record \\d+$", "")
            .replaceFirst("\\brecord \\d+", "an observation"));
  }

  /** The old and the new value of what a crew types, if this record changed any. */
  private String values(HeldRecord held) {
    JsonIn now = held.fields();
    return source
        .numbered(held.store(), now.integer("supersedes"))
        .map(
            was ->
                Stream.of(
                        change(
                            "name",
                            was.fields().text("point", was.fields().text("station", "")),
                            now.text("point", now.text("station", ""))),
                        change("code", was.fields().text("code", ""), now.text("code", "")),
                        change("instrument height", instrumentHeight(was), instrumentHeight(held)),
                        change("target height", targetHeight(was.fields()), targetHeight(now)),
                        held.kind() == Topic.SETS ? targets(was.fields(), now) : "")
                    .collect(Collectors.joining()))
        .orElse("");
  }

  private String targets(JsonIn was, JsonIn now) {
    List<SetsEntry.Mean> before = SetsEntry.read(was).means();
    List<SetsEntry.Mean> after = SetsEntry.read(now).means();
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
      String name = after.get(i).point();
      words.append(change("name", before.get(i).point(), name));
      words.append(
          change(
              "target height of " + name,
              height(before.get(i).targetHeightM() / units.unit().metres()),
              height(after.get(i).targetHeightM() / units.unit().metres())));
    }
    return words.toString();
  }

  private static String change(String what, String was, String now) {
    return was.equals(now)
        ? ""
        : "; "
            + what
            + " from "
            + (was.isEmpty() ? "none" : was)
            + " to "
            + (now.isEmpty() ? "none" : now);
  }

  private String instrumentHeight(HeldRecord held) {
    return height(units.in(held).shown(held.fields().numberOrNaN("instrument_height")));
  }

  private String targetHeight(JsonIn in) {
    return in.has("raw")
        ? height(in.object("raw").numberOrNaN("target_height_m") / units.unit().metres())
        : "";
  }

  private String height(double shown) {
    return ReportUnits.number(shown, 3) + " " + units.unit().symbol();
  }

  private void add(HeldRecord held, String kind, String words, String values) {
    Key key = new Key(Wording.time(held), held.store(), words);
    if (changes.size() == MOST_ROWS && !changes.containsKey(key)) {
      cut = true;
      return;
    }
    Affected affected = changes.computeIfAbsent(key, any -> new Affected());
    affected.first = Math.min(affected.first, held.seq());
    String name = held.fields().text("point", held.fields().text("station", ""));
    String what = kind.equals("point") ? name : kind + (name.isEmpty() ? "" : " on " + name);
    if (affected.values.size() < MOST_NAMED) {
      affected.values.add(values);
    }
    if (affected.names.size() < MOST_NAMED) {
      affected.names.add(what);
    } else {
      affected.more |= !affected.names.contains(what);
    }
  }
}
