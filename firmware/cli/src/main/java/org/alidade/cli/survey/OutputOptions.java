package org.alidade.cli.survey;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.cli.console.OutputFile;
import org.alidade.cli.console.StandardStreams;
import org.alidade.drawing.CodeLibrary;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.export.CodeFile;
import org.alidade.fieldbook.export.Column;
import org.alidade.fieldbook.export.Drafting;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat;
import org.alidade.fieldbook.export.ExportFormat.Trait;
import org.alidade.fieldbook.export.ExportLayout;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where points go, and in which format. */
final class OutputOptions {
  /** The formats, for the help. */
  static final class FormatWords implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(ExportFormat.values()).map(ExportFormat::word).iterator();
    }
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Replace this file, whole or not at all (default: stdout).")
  private @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      completionCandidates = FormatWords.class,
      description = "${COMPLETION-CANDIDATES} (default: by --output, else csv).")
  private @Nullable ExportFormat format;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description = "For CSV: names such as point,northing,easting, or letters such as PNEZD.")
  private @Nullable String columns;

  private boolean framed;

  @Option(
      names = "--shift",
      paramLabel = "EPSG:CODE|FILE",
      description = "For GeoJSON: the datum shift to WGS 84; leave it out to see the candidates.")
  private @Nullable String shift;

  @Option(
      names = "--lines",
      paramLabel = "CODES|none",
      description = "For DXF: the codes to join, with commas between (default: all).")
  private @Nullable String lines;

  @Option(
      names = "--codes",
      paramLabel = "standard|FILE",
      description =
          "For DXF, GeoJSON and LandXML: draw lines by standard, civil3d, carlson, a library's file, or none.")
  private @Nullable String codes;

  @Option(
      names = "--plot-scale",
      paramLabel = "N",
      description = "For DXF by --codes: size labels and symbols for 1:N (default: 250).")
  private @Nullable Integer plotScale;

  private @Nullable CodeLibrary jobLibrary;

  /** Draws by this library unless {@code --codes} or {@code --lines} says otherwise. */
  void usually(CodeLibrary library) {
    jobLibrary = library;
  }

  ExportFormat format() {
    if (format != null || output == null) {
      return Objects.requireNonNullElse(format, ExportFormat.CSV);
    }
    return ExportFormat.ofFile(output.toString())
        .orElseThrow(
            () ->
                new InputException(
                    output
                        + ": the name implies no format."
                        + " Give --format "
                        + ExportFormat.choices(ExportFormat::word)));
  }

  boolean isStdout() {
    return output == null;
  }

  Optional<Path> file() {
    return Optional.ofNullable(output);
  }

  boolean isPlainCsv() {
    return format() == ExportFormat.CSV && columns == null;
  }

  /** Adds the column that names each point's frame. No other format could keep frames apart. */
  void addFrameColumn(String option) {
    if (format() != ExportFormat.CSV) {
      throw new InputException(option + " needs CSV: other formats would mix the frames in one");
    }
    framed = true;
  }

  /** For an option that prints a table of its own. */
  void requirePlainCsv(String option) {
    if (!isPlainCsv()) {
      throw new InputException(
          option + " prints its own CSV table; leave out --format and --columns");
    }
  }

  /** Hands {@code content} the stream to write to. The output may not be one of {@code inputs}. */
  void deliver(List<Path> inputs, Consumer<OutputStream> content) {
    requireFormat("--columns", columns, Trait.TAKES_COLUMNS);
    requireFormat("--shift", shift, Trait.TAKES_SHIFT);
    requireFormat("--lines", lines, Trait.TAKES_LINES);
    requireFormat("--codes", codes, Trait.TAKES_CODES);
    if (codes != null && lines != null) {
      throw new InputException(
          "Give --codes or --lines, not both: a library says which codes are lines");
    }
    if (plotScale != null && (library() == null || format() != ExportFormat.DXF)) {
      throw new InputException("--plot-scale is only for --format dxf with --codes");
    }
    try {
      if (output == null) {
        content.accept(StandardStreams.of(command).output());
      } else {
        OutputFile.write(
            "--output",
            output,
            Stream.concat(inputs.stream(), Stream.concat(shiftFile(), codeFile())).toList(),
            content);
      }
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  /** Begins the document on the stream that {@link #deliver} gave. */
  Export begin(
      OutputStream out, @Nullable Grid grid, LengthUnit unit, int decimals, ControlPoints control) {
    String stated = Objects.requireNonNullElse(shift, "");
    ExportLayout layout =
        new ExportLayout(grid, unit, decimals, columns(), stated, joined(), control, drafting());
    return new Export(format(), layout, out, command.commandLine().getErr()::println);
  }

  private @Nullable Drafting drafting() {
    CodeLibrary library = library();
    return library == null
        ? null
        : new Drafting(library, Objects.requireNonNullElse(plotScale, Drafting.USUAL_SCALE));
  }

  private @Nullable CodeLibrary library() {
    String name = codes;
    if (name == null) {
      return lines == null ? jobLibrary : null;
    }
    return name.equalsIgnoreCase("none")
        ? null
        : CodeLibrary.preset(name).orElseGet(() -> CodeFile.read(Path.of(name)));
  }

  private Stream<Path> codeFile() {
    return Stream.ofNullable(codes)
        .filter(name -> CodeLibrary.preset(name).isEmpty())
        .map(Path::of);
  }

  private Stream<Path> shiftFile() {
    return Stream.ofNullable(shift)
        .map(text -> Path.of(text.strip().replaceFirst("(?i)^(forward|reverse):", "")));
  }

  private List<Column> columns() {
    try {
      List<Column> chosen = columns == null ? Column.USUAL : Column.parse(columns);
      return framed
          ? Stream.concat(chosen.stream(), Stream.of(Column.FRAME)).distinct().toList()
          : chosen;
    } catch (InputException e) {
      throw e.at("--columns");
    }
  }

  private Predicate<String> joined() {
    if (lines == null || lines.equalsIgnoreCase("none")) {
      return code -> lines == null;
    }
    List<String> codes = Arrays.stream(lines.split(",", -1)).map(String::strip).toList();
    return code -> codes.stream().anyMatch(code::equalsIgnoreCase);
  }

  private void requireFormat(String option, @Nullable String value, Trait needed) {
    if (!format().has(needed) && value != null) {
      throw new InputException(
          "%s is only for --format %s"
              .formatted(option, ExportFormat.choices(ExportFormat::word, needed)));
    }
  }

  private UncheckedIOException failure(IOException e) {
    String what = output == null ? "The output" : output.toString();
    return new UncheckedIOException(what + " could not be written: " + e.getMessage(), e);
  }
}
