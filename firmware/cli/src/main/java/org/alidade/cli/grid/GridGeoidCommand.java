package org.alidade.cli.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.datum.Geoid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade grid geoid}. */
@Command(
    name = "geoid",
    description = {
      "The geoid separation, ellipsoidal height minus height, from a GTX file.",
      "Prints: separation_m"
    })
final class GridGeoidCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DecimalsOption decimals;

  @Option(names = "--geoid", required = true, paramLabel = "FILE", description = "A .gtx file.")
  private Path file = Path.of("");

  @Parameters(
      paramLabel = "LAT LON",
      hideParamSyntax = true,
      description = "Decimal degrees on the file's datum. If left out, a pair a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Geoid geoid = Geoid.read(file);
    new CaseReader(spec, (given, line) -> answer(geoid, given[0], given[1], line), "lat", "lon")
        .run(arguments);
    return 0;
  }

  private void answer(Geoid geoid, double latDegrees, double lonDegrees, AnswerWriter line) {
    double separation = geoid.separation(Math.toRadians(latDegrees), Math.toRadians(lonDegrees));
    if (Double.isNaN(separation) || Math.abs(lonDegrees) > 360) {
      throw new InputException(
          file + " has no value for this place. Give degrees, the latitude first");
    }
    decimals.appendLength(line, separation);
  }
}
