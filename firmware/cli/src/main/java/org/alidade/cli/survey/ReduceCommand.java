package org.alidade.cli.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.gsi.GsiLevels;
import org.alidade.fieldbook.reduction.FinalPoints;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.LengthUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade reduce}: a field book in, one row of coordinates a shot out. */
@Command(
    name = "reduce",
    sortOptions = false,
    description = "Reduce a field book to coordinates, one CSV row a shot.")
public final class ReduceCommand implements Runnable {
  /** What becomes of setups that nothing links to the rest. */
  enum Unlinked {
    OMIT,
    LOCAL
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The field book; /dev/stdin for a pipe.")
  private Path file = Path.of("");

  @Mixin private BookOptions given;

  @Option(
      names = "--compare",
      description = "Print the differences from the file's own results instead.")
  private boolean compare;

  @Option(
      names = "--final",
      description = "One row a name: means, stations, control in use and stored points.")
  private boolean finalList;

  @Option(
      names = "--unlinked",
      paramLabel = "omit|local",
      description = "Setups that nothing links are left out (default), or get frames of their own.")
  private Unlinked unlinked = Unlinked.OMIT;

  @Mixin private OutputOptions output;
  @Mixin private DecimalsOption decimals;

  private @Nullable ProgressLine progress;

  @Override
  public void run() {
    Reduction.Options options = given.read();
    try (TextFile text = FieldBook.text(file, given.codePage())) {
      if (GsiLevels.recognises(text)) {
        reduceLevels(text, options.control());
      } else {
        reduce(text, options);
      }
    }
  }

  private void reduceLevels(TextFile text, ControlPoints control) {
    output.requirePlainCsv("A file of levels");
    if (compare) {
      throw new InputException(
          file + ": levels are always checked against the file's own heights. Leave out --compare");
    }
    LengthUnit shown = given.shown(file, Optional.of(LengthUnit.METRE));
    String rows = LevelRows.of(given.levels(text), control, shown, decimals.lengths(), this::note);
    output.deliver(
        given.inputs(file),
        out -> {
          try {
            out.write(rows.getBytes(StandardCharsets.UTF_8));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private void reduce(TextFile text, Reduction.Options options) {
    try (FieldBook book = given.open(text);
        ProgressLine line =
            ProgressLine.onTerminal(spec.commandLine().getErr(), output.isStdout())) {
      progress = line;
      Reduction reduction = Reduction.of(book, options, line);
      line.clear();
      LengthUnit shown = given.shown(file, reduction.statedUnit());
      if (compare) {
        compare(reduction, shown);
      } else {
        write(reduction, shown, options.control(), line);
      }
    }
  }

  private void write(
      Reduction reduction, LengthUnit shown, ControlPoints known, ProgressLine line) {
    boolean local = unlinked == Unlinked.LOCAL;
    if (local) {
      output.addFrameColumn("--unlinked local");
    }
    output.deliver(
        given.inputs(file),
        out -> {
          try (var shots =
              new ShotExport(output, out, shown, decimals.lengths(), known, this::note)) {
            if (finalList) {
              FinalPoints points = reduction.finalPoints(local, this::note);
              points.list().forEach(point -> shots.list(point, points.grid()));
            } else {
              reduction.run(shots, local);
            }
            line.clear();
            shots.finish();
          }
        });
  }

  private void compare(Reduction reduction, LengthUnit shown) {
    output.requirePlainCsv("--compare");
    if (finalList || unlinked == Unlinked.LOCAL) {
      throw new InputException("--compare prints its own table; leave out --final and --unlinked");
    }
    if (!reduction.hasResults()) {
      throw new InputException(
          file + ": nothing to compare: the file holds no results of its own. Leave out --compare");
    }
    output.deliver(
        given.inputs(file),
        out -> {
          var comparison = new DifferenceReport(out, this::note, shown, decimals.lengths());
          reduction.run(comparison);
          comparison.finish(file.toString());
        });
  }

  private void note(String message) {
    if (progress != null) {
      progress.clear();
    }
    spec.commandLine().getErr().println(message);
  }
}
