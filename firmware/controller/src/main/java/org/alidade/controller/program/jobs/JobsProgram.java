package org.alidade.controller.program.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.alidade.config.JobSettings;
import org.alidade.controller.job.DeviceJobs;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.store.CurrentRecords;
import org.alidade.controller.store.Transaction;
import org.alidade.job.mark.JobMark;
import org.alidade.job.mark.Marks;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.JobCommand;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;

/** Creates, opens and lists jobs, and lists the points of the one in hand. */
public record JobsProgram(OpenJob job, Tasks tasks) {
  public Outcome create(JobCommand.Create command, Transaction transaction) {
    JobSettings created = job.jobs().create(command, transaction);
    Optional<String> warning =
        created.frame() instanceof GridFrame grid ? grid.geoidWarning() : Optional.empty();
    return open(created, transaction).warning(warning.stream().toList());
  }

  public Outcome open(JobCommand.Open command, Transaction transaction) {
    return command.name().equals(job.header().name())
        ? Outcome.done(job.header()::write)
        : open(job.jobs().named(command.name()), transaction);
  }

  public Outcome jobs() {
    List<DeviceJobs.Listed> jobs = job.jobs().list();
    return Outcome.done(
        out -> out.text("job", job.header().name()).objects("jobs", jobs, JobsProgram::write));
  }

  public Outcome points(JobCommand.ListPoints command) {
    // One more than is shown tells whether there are more.
    int most = command.limit() + 1;
    List<JobRecord<PointEntry>> points = listed(command, most);
    List<ControlEntry.Point> control = control(command.match(), most);
    List<ControlEntry.Point> design =
        job.records().givenStartingWith(Kind.DESIGN, command.match(), most);
    return Outcome.done(
        out -> {
          job.header().write(out);
          page(out, "points", points, command.limit(), this::write);
          page(out, "control", control, command.limit(), ControlEntry.Point::write);
          page(out, "design", design, command.limit(), ControlEntry.Point::write);
        });
  }

  private Outcome open(JobSettings next, Transaction transaction) {
    tasks.requireNone();

    return Outcome.done(job.open(next, transaction)::write);
  }

  private static <T> void page(
      JsonOut out, String name, List<T> items, int limit, BiConsumer<T, JsonOut> fields) {
    out.objects(name, items.subList(0, Math.min(limit, items.size())), fields)
        .bool("more_" + name, items.size() > limit);
  }

  private static void write(DeviceJobs.Listed listed, JsonOut out) {
    listed.header().write(out);
    out.text("last_used", listed.lastUsed())
        .bool("configured", listed.configured())
        .bool("can_open", listed.canOpen());
  }

  /** An adjusted position takes the place of its shots. */
  private List<JobRecord<PointEntry>> listed(JobCommand.ListPoints command, int most) {
    CurrentRecords records = job.records();
    Marks marks = job.marks();
    List<JobRecord<PointEntry>> listed = new ArrayList<>();
    List<JobRecord<PointEntry>> page;
    int skip = 0;
    do {
      page =
          command.match().isEmpty()
              ? records.recent(command.before(), skip, most)
              : records.startingWith(command.match(), skip, most);
      page.stream()
          .filter(point -> marks.points(point.name()).inPlaceOf(point).isEmpty())
          .forEach(listed::add);
      skip += most;
    } while (page.size() == most && listed.size() < most);
    return listed;
  }

  /** That which was sent and that of the file, in order of name. */
  private List<ControlEntry.Point> control(String start, int most) {
    TreeMap<String, ControlEntry.Point> first = new TreeMap<>();
    job.records()
        .givenStartingWith(Kind.CONTROL, start, most)
        .forEach(point -> first.put(point.name(), point));
    for (Mark mark : job.settings().control().marks()) {
      if (mark.name().startsWith(start) && !first.containsKey(mark.name())) {
        first.put(
            mark.name(), new ControlEntry.Point(mark.name(), "", job.units().coordinates(mark)));
        if (first.size() > most) {
          first.pollLastEntry();
        }
      }
    }
    return List.copyOf(first.values());
  }

  private void write(JobRecord<PointEntry> record, JsonOut out) {
    JobMark mark = JobMark.of(record);
    mark.point().write(out.integer("seq", record.seq()).integer("origin", record.origin()));
    Pointing seen = record.entry().observation();
    if (seen != null) {
      out.number(
          "target_height", job.units().length(seen.raw().targetHeightM()), MessageFormat.LENGTH);
    }
    out.text("source", mark.source().text())
        .texts("flags", job.marks().points(record.name()).flagsOf(record));
  }
}
