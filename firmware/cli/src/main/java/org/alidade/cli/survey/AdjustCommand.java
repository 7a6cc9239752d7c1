package org.alidade.cli.survey;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.cli.console.OutputFile;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat.Trait;
import org.alidade.fieldbook.gama.GamaReader;
import org.alidade.fieldbook.network.AdjustedNetwork;
import org.alidade.fieldbook.network.BookNetwork;
import org.alidade.fieldbook.reduction.AdjustmentPass;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.report.AdjustedCsv;
import org.alidade.fieldbook.report.AdjustmentReport;
import org.alidade.fieldbook.report.AdjustmentSummary;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.station.GridFrame;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade adjust}: a field book or a Gama file in, one row an adjusted point out. */
@Command(
    name = "adjust",
    sortOptions = false,
    description = "Adjust a field book or a GNU Gama file by least squares, one CSV row a point.")
public final class AdjustCommand implements Runnable {
  private static final List<String> FOR_FIELD_BOOKS =
      List.of(
          "--control",
          "--refraction",
          "--geoid",
          "--oriented",
          "--input-unit",
          "--sigma",
          "--confidence",
          "--aposteriori");

  /** Hands on the adjusted points that are not in the solution itself. */
  private interface FurtherPoints {
    void forEach(Consumer<AdjustedPoint> out);
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The field book or .gkf; /dev/stdin for a pipe.")
  private Path file = Path.of("");

  @Mixin private BookOptions given;
  @Mixin private PrecisionOptions weights;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write an HTML report with a plot, whole or not at all.")
  private @Nullable Path report;

  @Mixin private OutputOptions output;
  @Mixin private DecimalsOption decimals;

  @Override
  public void run() {
    if (output.format().has(Trait.NEEDS_SETUPS)) {
      throw new InputException(
          output.format().title()
              + "'s input holds observations, not results. Write it with reduce");
    }
    Reduction.Options options = given.read();
    try (TextFile text = FieldBook.text(file, given.codePage())) {
      if (GamaReader.recognises(text)) {
        refuseFieldBookOptions(options);
        LengthUnit unit = given.shown(file, Optional.of(LengthUnit.METRE));
        deliver(GamaReader.read(text).solve(), out -> {}, unit);
      } else {
        AdjustmentPass walk = new AdjustmentPass(given.open(text), options);
        LengthUnit unit = given.shown(file, walk.statedUnit());
        BookNetwork book = new BookNetwork(walk, weights.precision(), weights.confidence());
        deliver(book.solve(), book::furtherPoints, unit);
      }
    }
  }

  private void refuseFieldBookOptions(Reduction.Options options) {
    for (var option : spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (FOR_FIELD_BOOKS.stream().anyMatch(name::startsWith)
          || (name.equals("--crs") && options.frame() != null)) {
        throw new InputException(
            "%s: a Gama file states its own plane, fixed points and deviations. Leave out %s"
                .formatted(file, name));
      }
    }
  }

  private void deliver(AdjustedNetwork solution, FurtherPoints further, LengthUnit unit) {
    AngleUnit angles = given.angles().orElse(solution.problem().angles());
    AdjustmentSummary summary = new AdjustmentSummary(solution, unit, decimals.lengths(), angles);
    summary.lines().forEach(spec.commandLine().getErr()::println);
    if (report != null) {
      writeReport(report, summary);
    }
    FurtherPoints all =
        out -> {
          solution.adjustment().points().stream().filter(AdjustedPoint::isAdjusted).forEach(out);
          further.forEach(out);
        };
    Grid grid = solution.problem().network().frame() instanceof GridFrame on ? on.grid() : null;
    output.deliver(
        given.inputs(file),
        out -> {
          if (output.isPlainCsv()) {
            write(out, text -> all.forEach(new AdjustedCsv(text, unit, decimals.lengths())::write));
          } else {
            try (Export export =
                output.begin(out, grid, unit, decimals.lengths(), ControlPoints.of(List.of()))) {
              all.forEach(point -> export.write(AdjustedCsv.exported(point)));
              export.finish();
            }
          }
        });
  }

  private void writeReport(Path page, AdjustmentSummary summary) {
    List<Path> kept = new ArrayList<>(given.inputs(file));
    output.file().ifPresent(kept::add);
    try {
      OutputFile.write(
          "--report", page, kept, out -> write(out, text -> AdjustmentReport.write(summary, text)));
    } catch (IOException | UncheckedIOException e) {
      IOException cause =
          e instanceof IOException checked
              ? checked
              : (IOException) Objects.requireNonNull(e.getCause());
      throw new UncheckedIOException(page + " could not be written: " + cause.getMessage(), cause);
    }
  }

  private static void write(OutputStream out, Consumer<Writer> content) {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    content.accept(text);
    try {
      text.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
