package org.alidade.controller.program.jobs;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.alidade.config.JobSettings;
import org.alidade.controller.job.DeviceJobs;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.store.StoredRecord;
import org.alidade.controller.store.Transaction;
import org.alidade.geodesy.LengthUnit;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.JobCommand;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.Coordinates;
import org.alidade.survey.station.GridFrame;

/** Creates, opens and lists jobs, and lists the points of the one in hand. */
public record JobsProgram(OpenJob job, Tracking tracker, Tasks tasks) {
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
    List<StoredRecord> points =
        command.match().isEmpty()
            ? job.standing().recent(Topic.POINT, command.before(), most)
            : job.standing().startingWith(command.match(), most);
    List<ControlEntry.Point> control = job.marks().given(Kind.CONTROL, command.match(), most);
    List<ControlEntry.Point> design = job.marks().given(Kind.DESIGN, command.match(), most);
    return Outcome.done(
        out -> {
          job.header().write(out);
          page(out, "points", points, command.limit(), JobsProgram::write);
          page(out, "control", control, command.limit(), ControlEntry.Point::write);
          page(out, "design", design, command.limit(), ControlEntry.Point::write);
        });
  }

  private Outcome open(JobSettings next, Transaction transaction) {
    tasks.requireNone();
    tracker.stopTracking();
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

  private static void write(StoredRecord record, JsonOut out) {
    JsonIn fields = record.fields();
    out.integer("seq", record.seq()).integer("origin", record.origin());
    new ControlEntry.Point(fields.text("point"), fields.text("code", ""), Coordinates.read(fields))
        .write(out);
    if (fields.has("raw")) {
      double metres = fields.object("raw").numberOrNaN("target_height_m");
      double unit = LengthUnit.named(fields.text("unit")).metres();
      out.number("target_height", metres / unit, MessageFormat.LENGTH);
    }
    out.texts("flags", fields.texts("flags"));
  }
}
