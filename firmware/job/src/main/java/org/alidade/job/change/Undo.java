package org.alidade.job.change;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.alidade.job.JobRecords;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.WithdrawalEntry;

/** Reverses a change, which made the records {@code first} to {@code last}, by new records. */
public record Undo(Revision revision, long first, long last) {
  private static final String REASON = "undone";

  /** Makes the change itself, and says in words what was undone. */
  public String apply() {
    JobRecords records = revision.job().records();
    revision.intend(Intent.FOLLOW, REASON);
    BitSet older = new BitSet();
    for (long seq = last; seq >= first; seq--) {
      StoredRecord record = records.numbered(seq).orElseThrow();
      JsonIn fields = record.fields();
      if (JobRecord.TOPICS.contains(record.topic()) || record.topic() == Topic.WITHDRAWAL) {
        long origin =
            records
                .last(record.topic() == Topic.WITHDRAWAL ? fields.integer("withdraws") : seq)
                .map(JobRecord::origin)
                .orElse(0L);
        if (origin >= first) {
          records.current(origin).ifPresent(made -> revision.withdraw(made, REASON));
        } else if (origin != 0) {
          older.set(Math.toIntExact(origin));
        }
      } else if (record.topic() == Topic.CONTROL) {
        takeBack(ControlEntry.read(fields));
      } else if (!fields.has("supersedes")
          && (!fields.has("part") || fields.integer("part") == 1)) {
        revision.note(new WithdrawalEntry(seq, record.topic(), "", REASON));
      }
    }
    older.stream().forEach(origin -> revision.restore(origin, first));
    // Setups that were stored before an adjusted position rest on it, so it goes back first.
    older.stream()
        .filter(origin -> records.asOf(origin, first).filter(JobRecord::isAdjusted).isPresent())
        .forEach(revision::follow);
    revision.followAll();
    return words(records.numbered(first).orElseThrow());
  }

  private void takeBack(ControlEntry sent) {
    List<ControlEntry.Point> before = new ArrayList<>();
    List<String> withdrawn = new ArrayList<>();
    for (ControlEntry.Point point : sent.points()) {
      revision
          .job()
          .records()
          .givenAsOf(sent.kind(), point.name(), first)
          .ifPresentOrElse(before::add, () -> withdrawn.add(point.name()));
    }
    revision.note(new ControlEntry(sent.kind(), before, withdrawn));
    sent.points().forEach(point -> revision.agenda().given(sent.kind(), point.name()));
  }

  private static String words(StoredRecord record) {
    JsonIn fields = record.fields();
    if (fields.has("supersedes")) {
      return "the change: " + fields.text("reason", "");
    }
    String name = fields.text("point", fields.text("station", ""));
    return switch (record.topic()) {
      case POINT -> "point " + name;
      case SETUP -> "the setup on " + name;
      case WITHDRAWAL ->
          "the withdrawal of " + (name.isEmpty() ? "record " + fields.integer("withdraws") : name);
      case CONTROL -> "the " + fields.text("kind") + " points that were sent";
      default -> "the " + record.topic().level();
    };
  }
}
