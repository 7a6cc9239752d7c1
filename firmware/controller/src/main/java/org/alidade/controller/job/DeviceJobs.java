package org.alidade.controller.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.alidade.InputException;
import org.alidade.config.JobSettings;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.export.JobLibrary;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.JobCommand;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.JobEntry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.LocalPlane;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of a device: the one that its configuration describes, and those that commands created.
 * Where both have the same name, the configuration's counts. For the command thread.
 */
public final class DeviceJobs {
  private static final String OPEN_KEY = "job";

  /** The configuration's job when that was opened. Whoever changes it means to work in it. */
  private static final String CONFIGURED_KEY = "job.configured";

  private static final int MAX_JOBS = 1_000;

  /**
   * A job as it is listed.
   *
   * @param lastUsed the time of its newest record, or null
   * @param canOpen false for one that only an earlier configuration described
   */
  public record Listed(
      JobHeader header, @Nullable String lastUsed, boolean configured, boolean canOpen) {}

  private final JobSettings configured;
  private final JobStore store;

  DeviceJobs(JobSettings configured, JobStore store) {
    this.configured = configured;
    this.store = store;
  }

  static JobHeader headerOf(JobSettings job) {
    return new JobHeader(job.name(), job.frame().crs(), job.frame().unit().symbol());
  }

  /** All of them, in order of name. */
  public List<Listed> list() {
    Map<String, Listed> jobs = new TreeMap<>();
    jobs.put(configured.name(), new Listed(headerOf(configured), null, true, true));
    for (StoredRecord record : store.records().newestOfEachJob()) {
      JobHeader header = JobHeader.read(record.fields());
      boolean own = header.name().equals(configured.name());
      jobs.put(
          header.name(),
          new Listed(
              own ? headerOf(configured) : header,
              record.fields().text("time"),
              own,
              own || creation(header.name()).isPresent()));
    }
    return List.copyOf(jobs.values());
  }

  /** The settings of the job of this name. */
  public JobSettings named(String name) {
    if (name.equals(configured.name())) {
      return configured;
    }
    JsonIn fields =
        creation(name)
            .orElseThrow(
                () ->
                    new InputException(
                        "job: \"%s\" is neither configured nor created. See jobs, or send create_job"
                            .formatted(name)))
            .fields();
    JobHeader header = JobHeader.read(fields);
    return settings(name, header.crs(), header.unit(), JobEntry.read(fields));
  }

  /** Adds the record of a new job, and returns its settings. */
  public JobSettings create(JobCommand.Create command, Transaction transaction) {
    JobSettings job = settings(command.name(), command.crs(), command.unit(), command.reduction());
    JobLibrary.check(command.reduction().codes());
    List<Listed> others = list();
    if (others.size() >= MAX_JOBS) {
      throw new InputException("the store holds " + MAX_JOBS + " jobs. Choose a new data_dir");
    }
    for (Listed other : others) {
      JobHeader was = other.header();
      if (was.name().equals(job.name()) && (other.canOpen() || !was.equals(headerOf(job)))) {
        throw new InputException(
            "job: \"%s\" exists, in %s and %s. %s, or choose another name"
                .formatted(
                    was.name(),
                    was.crs(),
                    was.unit(),
                    other.canOpen() ? "Send open_job" : "Give those to go on with it"));
      }
    }
    transaction.add(headerOf(job), command.reduction());
    return job;
  }

  /** Makes this the job that later starts open. */
  void remember(JobSettings job, Transaction transaction) {
    transaction.put(OPEN_KEY, job.name());
    transaction.put(CONFIGURED_KEY, configured.name());
  }

  /** The job to start in. */
  JobSettings lastOpen() {
    String name = store.state(OPEN_KEY).orElse(configured.name());
    if (store.state(CONFIGURED_KEY).orElse(configured.name()).equals(configured.name())) {
      try {
        return named(name);
      } catch (InputException e) {
        // Field work must not go into another job unnoticed.
        throw new InputException(
            "Job \"%s\" was open, and cannot be opened again: %s".formatted(name, e.getMessage()),
            e);
      }
    }
    Transaction transaction = store.begin();
    remember(configured, transaction);
    store.commit(transaction);
    return configured;
  }

  private Optional<StoredRecord> creation(String name) {
    return store.records().newest(name, Topic.JOB);
  }

  private JobSettings settings(String name, String crs, @Nullable String unit, JobEntry entry) {
    return new JobSettings(
        name, frame(crs, unit, entry), ControlPoints.of(List.of()), configured.tolerances());
  }

  private Frame frame(String crs, @Nullable String unit, JobEntry entry) {
    LocalPlane plane = entry.plane();
    if (plane != null) {
      LengthUnit own = unit == null ? LengthUnit.METRE : LengthUnit.named(unit);
      return new LocalFrame(own, plane.scale(), plane.curvature(), entry.refraction());
    }
    Grid grid = Grid.of(crs);
    if (unit != null && !grid.unit().symbol().equalsIgnoreCase(unit)) {
      throw new InputException(
          "unit: this grid is in " + grid.unit() + ". Leave it out, or choose another grid");
    }
    if (!entry.geoidFile()) {
      return new GridFrame(grid, entry.refraction(), entry.geoidSeparationM());
    }
    if (configured.frame() instanceof GridFrame own && Double.isNaN(own.geoidSeparation())) {
      return new GridFrame(grid, entry.refraction(), own.geoid());
    }
    throw new InputException("geoid_file: the configuration names none. Set reduction.geoid");
  }
}
