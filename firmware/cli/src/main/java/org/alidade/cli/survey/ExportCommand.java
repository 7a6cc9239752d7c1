package org.alidade.cli.survey;

import java.io.OutputStream;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.drawing.CodeLibrary;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat.Trait;
import org.alidade.geodesy.LengthUnit;
import org.alidade.job.export.JobExport;
import org.alidade.job.export.JobLibrary;
import org.alidade.job.export.JobSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code alidade export}: a job's points, from a device's store. */
@Command(
    name = "export",
    sortOptions = false,
    description = "Write a stored job as CSV, GeoJSON, DXF, LandXML, GSI-16 or GNU Gama's input.")
public final class ExportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private StoredJobOptions stored;

  @Option(
      names = "--final",
      description = "One row for each name: its mark, with the stations and the control used.")
  private boolean marksOnly;

  @Mixin private OutputOptions output;
  @Mixin private DecimalsOption decimals;

  @Override
  public void run() {
    stored.read(
        this::note,
        (source, inputs) -> {
          if (stored.hasStandardCodes()) {
            output.usually(CodeLibrary.standard());
          }
          JobLibrary.of(source).ifPresent(output::usually);
          JobExport job = new JobExport(source, output.format(), marksOnly);
          output.deliver(inputs, out -> write(job, out));
        });
  }

  private void write(JobExport job, OutputStream out) {
    JobSystem system = job.system();
    LengthUnit shown = stored.unit(system);
    if (!output.format().has(Trait.ALWAYS_METRES)
        && !(shown.equals(LengthUnit.METRE) && shown.equals(system.unit()))) {
      note("Coordinates are written in " + shown);
    }
    try (Export export =
        output.begin(out, system.grid(), shown, decimals.lengths(), job.control())) {
      job.writeTo(export, this::note);
    }
  }

  private void note(String message) {
    spec.commandLine().getErr().println(message);
  }
}
