package org.alidade.cli.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.conversion.Conversion;
import org.alidade.geodesy.datum.DatumChange;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.GridPoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade grid convert}. */
@Command(
    name = "convert",
    description = {"Coordinates from one grid to another.", "Prints: easting northing"})
final class GridConvertCommand implements Callable<Integer> {
  private static final String CHECK = ". Check the zone, the unit and that easting comes first";

  @Spec private CommandSpec spec;
  @Mixin private DecimalsOption decimals;

  @Option(names = "--from", required = true, paramLabel = "CRS", description = "The grid given.")
  private String from = "";

  @Option(names = "--to", required = true, paramLabel = "CRS", description = "The grid wanted.")
  private String to = "";

  @Option(
      names = "--shift",
      paramLabel = "EPSG:CODE|FILE",
      description = {
        "Needed between two datums; leave it out to see the candidates. A code, an NTv2 file,"
            + " X,Y,Z, position-vector:X,Y,Z,RX,RY,RZ,PPM, the same with coordinate-frame:, or"
            + " towgs84. Put forward: or reverse: before it to state its direction."
      })
  private String shift = "";

  @Parameters(
      paramLabel = "EASTING NORTHING",
      hideParamSyntax = true,
      description = "In the unit of --from. If left out, a pair a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  private final GridPoint point = new GridPoint();
  private boolean warned;

  @Override
  public Integer call() throws IOException {
    Grid source = GridOption.parse("--from", from);
    Grid target = GridOption.parse("--to", to);
    DatumChange change = change(source, target);
    change.notes().forEach(spec.commandLine().getErr()::println);
    Conversion conversion = new Conversion(source, target, change);
    double given = source.unit().metres();
    double wanted = target.unit().metres();
    CaseReader.Calculation calculation =
        (numbers, line) -> {
          check(conversion.convert(numbers[0] * given, numbers[1] * given, point));
          decimals.appendLength(line, point.easting() / wanted).append(' ');
          decimals.appendLength(line, point.northing() / wanted);
        };
    new CaseReader(spec, calculation, "easting", "northing").run(arguments);
    return 0;
  }

  private DatumChange change(Grid source, Grid target) {
    try {
      return DatumChange.between(source, target, shift);
    } catch (InputException e) {
      throw shift.isBlank() ? e : e.at("--shift");
    }
  }

  private void check(Conversion.Outcome outcome) {
    switch (outcome) {
      case DONE -> {}
      case DONE_OUTSIDE_AREA -> warnOnce();
      case OUTSIDE_SOURCE -> throw outside(from + " to be computed to 1 mm", "too far ");
      case OUTSIDE_TARGET -> throw outside(to + " to be computed to 1 mm", "too far ");
      case OUTSIDE_SHIFT_FILE -> throw outside("what " + shift + " covers", "");
    }
  }

  private static InputException outside(String what, String degree) {
    return new InputException("The position is " + degree + "outside " + what + CHECK);
  }

  private void warnOnce() {
    if (!warned) {
      warned = true;
      String warning = "Warning: a position is outside the area that " + shift + " is meant for";
      spec.commandLine().getErr().println(warning + CHECK);
    }
  }
}
