package org.alidade.job.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Flag;

/** What records say, in a surveyor's words. */
final class Wording {
  private Wording() {}

  /** To the minute, in UTC. */
  static String time(HeldRecord record) {
    return record.fields().text("time", "").replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
  }

  /** A correction keeps the time of the measurement. */
  static String measured(JobSource source, HeldRecord record) {
    return time(
        record.seq() == record.origin()
            ? record
            : source.numbered(record.store(), record.origin()).orElse(record));
  }

  static String reasons(List<String> flags) {
    return capital(
        flags.stream()
            .map(flag -> Flag.explain(flag).replace('_', ' '))
            .collect(Collectors.joining("; ")));
  }

  static String capital(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** The station that a record was measured from; empty if there is none. */
  static String station(JobSource source, HeldRecord record) {
    JsonIn fields = record.fields();
    return fields.has("setup")
        ? source
            .numbered(record.store(), fields.integer("setup"))
            .map(setup -> setup.fields().text("station", ""))
            .orElse("")
        : "";
  }

  /** Adds a paragraph with the reasons for these flags, if there are any. */
  static void doubts(List<String> flags, ReportPages pages) {
    if (!flags.isEmpty()) {
      pages.paragraph("Flagged: " + reasons(flags) + ".", ReportPages.Outcome.DOUBTFUL);
    }
  }
}
