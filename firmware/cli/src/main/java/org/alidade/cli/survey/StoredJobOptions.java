package org.alidade.cli.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.config.JobSettings;
import org.alidade.config.Settings;
import org.alidade.config.toml.ConfigTable;
import org.alidade.controller.store.Salvage;
import org.alidade.controller.store.StoreSnapshot;
import org.alidade.geodesy.LengthUnit;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.job.Job;
import org.alidade.job.change.Outdated;
import org.alidade.job.export.JobSource;
import org.alidade.job.export.JobSystem;
import org.alidade.protocol.record.JobHeader;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Precision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that choose a job in a device's store, and the unit to write it in. */
final class StoredJobOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "A device's data_dir, or a copy of it (default: that of --config).")
  private @Nullable Path folder;

  @Option(names = "--config", paramLabel = "FILE", description = "The device's configuration.")
  private @Nullable Path config;

  @Option(
      names = "--job",
      paramLabel = "NAME",
      description = "Default: the configuration's job, else the store's only one.")
  private @Nullable String job;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "If the job's CRS was changed, which records to take. Nothing is converted.")
  private @Nullable String crs;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Write in m, ft, us-ft ... (default: the job's).")
  private @Nullable String unit;

  @Option(
      names = "--salvage",
      description = "Write what can be read from a damaged store, and say what is lost.")
  private boolean salvage;

  private boolean standardCodes;

  /** While a job is lent: whether the configuration asks for the standard code library for it. */
  boolean hasStandardCodes() {
    return standardCodes;
  }

  /** Lends the job to {@code user}, with the files that no output may replace. */
  void read(Consumer<String> notes, BiConsumer<JobSource, List<Path>> user) {
    Settings settings = config == null ? null : SettingsFile.read(config, notes);
    Path data = folder == null && settings != null ? settings.device().dataDir() : folder;
    if (data == null) {
      throw new InputException("Give the device's data folder, or its file with --config");
    }
    List<Path> inputs = new ArrayList<>(StoreSnapshot.files(data));
    if (config != null) {
      inputs.add(config);
      ConfigTable named = ConfigTable.read(config);
      named.table("job").path("control").ifPresent(inputs::add);
      named.table("reduction").path("geoid").ifPresent(inputs::add);
    }
    try (Salvage rescued = salvage ? new Salvage(data) : null;
        StoreSnapshot store = rescued == null ? new StoreSnapshot(data) : rescued.open()) {
      if (rescued != null) {
        notes.accept(rescued.account());
      }
      String name = choose(store.jobs(), settings);
      JobSource source = store.job(name, crs);
      if (settings != null) {
        standardCodes = settings.job().standardCodes() && name.equals(settings.job().name());
        noteOutdated(settings, store, source.header(), notes);
      }
      user.accept(source, inputs);
    }
  }

  LengthUnit unit(JobSystem system) {
    return unit == null ? system.unit() : LengthUnit.named(unit);
  }

  /** The device flags such points only when it next starts. */
  private static void noteOutdated(
      Settings settings, StoreSnapshot store, JobHeader header, Consumer<String> notes) {
    JobSettings configured = settings.job();
    Frame frame = configured.frame();
    if (header.equals(new JobHeader(configured.name(), frame.crs(), frame.unit().symbol()))) {
      Job model =
          new Job(
              header,
              frame,
              Precision.DEFAULT,
              configured.tolerances(),
              configured.control(),
              store.records(header));
      Outdated.warnings(Outdated.in(model).causes())
          .forEach(words -> notes.accept("Warning: " + words));
    }
  }

  private String choose(List<String> jobs, @Nullable Settings settings) {
    if (jobs.isEmpty()) {
      throw new InputException("The job store is empty: nothing has been measured yet");
    }
    String name = job == null && settings != null ? settings.job().name() : job;
    if (name == null ? jobs.size() == 1 : jobs.contains(name)) {
      return name == null ? jobs.get(0) : name;
    }
    throw new InputException(
        (name == null ? "The store has several jobs" : "The store has no job \"" + name + "\"")
            + ". Choose with --job from: "
            + String.join(", ", jobs));
  }
}
