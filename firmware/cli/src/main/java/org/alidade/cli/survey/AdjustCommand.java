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
import org.alidade.fieldbook.gama.GamaProblem;
import org.alidade.fieldbook.gama.GamaReader;
import org.alidade.fieldbook.gsi.GsiLevels;
import org.alidade.fieldbook.level.LevelLine;
import org.alidade.fieldbook.network.AdjustedNetwork;
import org.alidade.fieldbook.network.Amendments;
import org.alidade.fieldbook.network.BookNetwork;
import org.alidade.fieldbook.network.LevelNetwork;
import org.alidade.fieldbook.reduction.AdjustmentPass;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.report.AdjustedCsv;
import org.alidade.fieldbook.report.AdjustmentReport;
import org.alidade.fieldbook.report.AdjustmentSummary;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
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
    description =
        "Adjust field books, levels or a GNU Gama file by least squares, one CSV row a point.")
public final class AdjustCommand implements Runnable {
  private static final List<String> FOR_FIELD_BOOKS =
      List.of(
          "--control",
          "--refraction",
          "--geoid",
          "--oriented",
          "--input-unit",
          "--sigma",
          "--join",
          "--benchmark",
          "--confidence",
          "--aposteriori");

  /** Hands on the adjusted points that are not in the solution itself. */
  private interface FurtherPoints {
    void forEach(Consumer<AdjustedPoint> out);
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Field books and levels, or one .gkf; /dev/stdin for a pipe.")
  private List<Path> files = new ArrayList<>();

  @Mixin private BookOptions given;
  @Mixin private PrecisionOptions weights;

  @Option(
      names = "--exclude",
      paramLabel = "SIGHTS",
      description = "Leave out [FILE:]LINE, FIRST-LAST, or every sight FROM,TO.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--reweight",
      paramLabel = "SIGHTS=FACTOR",
      description = "Multiply their standard deviations.")
  private List<String> reweighted = new ArrayList<>();

  @Option(
      names = "--join",
      paramLabel = "OTHER=NAME",
      description = "Take two names as one point; P=P keeps P from being split.")
  private List<String> joined = new ArrayList<>();

  @Option(
      names = "--benchmark",
      paramLabel = "NAME=HEIGHT",
      description = "Hold a height, in the unit that is printed.")
  private List<String> benchmarks = new ArrayList<>();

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
    Amendments amendments = new Amendments(files.size());
    excluded.forEach(amendments::exclude);
    reweighted.forEach(amendments::reweight);
    joined.forEach(amendments::join);
    if (files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().count()
        < files.size()) {
      throw new InputException("a file is named twice, which would count its sights twice");
    }
    List<TextFile> texts = new ArrayList<>();
    try {
      files.forEach(file -> texts.add(FieldBook.text(file, given.codePage())));
      if (texts.stream().noneMatch(GamaReader::recognises)) {
        adjustBooks(texts, options, amendments);
      } else if (texts.size() > 1) {
        throw new InputException("a Gama file is a whole network. Adjust it alone");
      } else {
        refuseFieldBookOptions(options);
        LengthUnit unit = given.shown(files.get(0), Optional.of(LengthUnit.METRE));
        GamaProblem problem = GamaReader.read(texts.get(0)).amended(amendments);
        List<String> settings = new ArrayList<>(amendments.options());
        settings.add(
            "Standard deviations as in the file; tol-abs "
                + Decimals.of(problem.tolerance(), 3)
                + " m");
        deliver(problem.solve(), out -> {}, unit, settings);
      }
    } finally {
      texts.forEach(TextFile::close);
    }
  }

  private void adjustBooks(List<TextFile> texts, Reduction.Options options, Amendments amendments) {
    List<AdjustmentPass> books = new ArrayList<>();
    List<LevelLine> lines = new ArrayList<>();
    for (TextFile text : texts) {
      if (GsiLevels.recognises(text)) {
        lines.addAll(given.levels(text));
      } else {
        books.add(new AdjustmentPass(given.open(text), options));
      }
    }
    LengthUnit unit =
        given.shown(
            files.get(0),
            books.isEmpty() ? Optional.of(LengthUnit.METRE) : books.get(0).statedUnit());
    benchmarks.forEach(text -> amendments.benchmark(text, unit));
    BookNetwork network =
        new BookNetwork(
            books,
            new LevelNetwork(lines, weights.levelling()),
            options,
            amendments,
            weights.precision(),
            weights.confidence());
    List<String> settings = new ArrayList<>(List.of(weights.describe()));
    for (var option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      if (!option.longestName().matches("--(report|output|sigma-.*)")) {
        settings.add(option.longestName() + " " + String.join(" ", option.originalStringValues()));
      }
    }
    deliver(network.solve(), network::furtherPoints, unit, settings);
  }

  private List<Path> inputs() {
    return files.stream().flatMap(file -> given.inputs(file).stream()).toList();
  }

  private void refuseFieldBookOptions(Reduction.Options options) {
    for (var option : spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (FOR_FIELD_BOOKS.stream().anyMatch(name::startsWith)
          || (name.equals("--crs") && options.frame() != null)) {
        throw new InputException(
            "%s: a Gama file states its own plane, fixed points and deviations. Leave out %s"
                .formatted(files.get(0), name));
      }
    }
  }

  private void deliver(
      AdjustedNetwork solution, FurtherPoints further, LengthUnit unit, List<String> settings) {
    AngleUnit angles = given.angles().orElse(solution.problem().angles());
    AdjustmentSummary summary = new AdjustmentSummary(solution, unit, decimals.lengths(), angles);
    summary.lines().forEach(spec.commandLine().getErr()::println);
    if (report != null) {
      writeReport(report, summary, settings);
    }
    FurtherPoints all =
        out -> {
          solution.adjustment().points().stream().filter(AdjustedPoint::isAdjusted).forEach(out);
          further.forEach(out);
        };
    Grid grid = solution.problem().network().frame() instanceof GridFrame on ? on.grid() : null;
    output.deliver(
        inputs(),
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

  private void writeReport(Path page, AdjustmentSummary summary, List<String> settings) {
    List<Path> kept = new ArrayList<>(inputs());
    output.file().ifPresent(kept::add);
    try {
      OutputFile.write(
          "--report",
          page,
          kept,
          out -> write(out, text -> AdjustmentReport.write(summary, settings, text)));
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
