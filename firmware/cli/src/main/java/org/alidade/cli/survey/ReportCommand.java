package org.alidade.cli.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.cli.console.OutputFile;
import org.alidade.cli.console.StandardStreams;
import org.alidade.job.export.JobSystem;
import org.alidade.job.report.JobReport;
import org.alidade.job.report.ReportUnits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code alidade report}: a job's report, from a device's store. */
@Command(
    name = "report",
    sortOptions = false,
    description = "Write a stored job's report, as one printable HTML file.")
public final class ReportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private StoredJobOptions stored;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Replace this file, whole or not at all (default: stdout).")
  private @Nullable Path output;

  @Option(
      names = "--gon",
      description = "Write angles in gon (default: degrees, minutes and seconds).")
  private boolean gon;

  @Mixin private DecimalsOption decimals;

  @Override
  public void run() {
    if (output != null && output.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      throw new InputException(
          output + ": the report is HTML. Name it .html, and print it to PDF from a browser");
    }
    List<String> warnings = new ArrayList<>();
    stored.read(
        note -> {
          warnings.add(note);
          spec.commandLine().getErr().println(note);
        },
        (source, inputs) -> {
          JobSystem system = JobSystem.of(source.header().crs(), source.header().unit());
          ReportUnits units = new ReportUnits(system, stored.unit(system), decimals.lengths(), gon);
          deliver(new JobReport(source, units, warnings), inputs);
        });
  }

  private void deliver(JobReport report, List<Path> inputs) {
    if (output == null) {
      report.writeTo(StandardStreams.of(spec).output());
      return;
    }
    try {
      OutputFile.write("--output", output, inputs, report::writeTo);
    } catch (IOException e) {
      throw new UncheckedIOException(output + " could not be written: " + e.getMessage(), e);
    }
  }
}
