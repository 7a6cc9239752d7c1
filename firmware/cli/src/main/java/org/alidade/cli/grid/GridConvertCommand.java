package org.alidade.cli.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.conversion.Conversion;
import org.alidade.geodesy.datum.DatumChange;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.grid.ReferenceSystem;
import org.alidade.geodesy.projection.GeoPoint;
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
    description = {
      "Coordinates from one grid or geographic system to another.",
      "Prints: easting northing, or lat lon"
    })
final class GridConvertCommand implements Callable<Integer> {
  private static final String CHECK =
      ". Check the zone, the unit and that easting or latitude comes first";

  @Spec private CommandSpec spec;
  @Mixin private DecimalsOption decimals;

  @Option(names = "--from", required = true, paramLabel = "CRS", description = "The system given.")
  private String from = "";

  @Option(names = "--to", required = true, paramLabel = "CRS", description = "The system wanted.")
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
      description = "In the unit of --from, or LAT LON. If left out, a pair a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--names", description = "Each line begins with a name, even if it is a number.")
  private boolean named;

  private final GeoPoint place = new GeoPoint();
  private boolean listed;
  private final GridPoint point = new GridPoint();
  private boolean warned;

  @Override
  public Integer call() throws IOException {
    ReferenceSystem source = GridOption.system("--from", from, spec);
    ReferenceSystem target = GridOption.system("--to", to, spec);
    DatumChange change = change(source, target);
    change.notes().forEach(spec.commandLine().getErr()::println);
    CaseReader.Position position =
        source instanceof Grid first && target instanceof Grid second
            ? betweenGrids(first, second, change)
            : (given, separator, line) -> {
              read(source, given);
              shift(change);
              write(target, separator, line);
            };
    String[] names = (source instanceof Grid ? "easting northing" : "lat lon").split(" ", -1);
    new CaseReader(spec, (given, line) -> position.answer(given, ' ', line), names)
        .withPoints(
            (given, separator, line) -> {
              noteHeightsOnce();
              position.answer(given, separator, line);
            },
            named)
        .run(arguments);
    return 0;
  }

  private CaseReader.Position betweenGrids(Grid source, Grid target, DatumChange change) {
    Conversion conversion = new Conversion(source, target, change);
    double unit = source.unit().metres();
    return (given, separator, line) -> {
      check(conversion.convert(given[0] * unit, given[1] * unit, point));
      writePoint(target, separator, line);
    };
  }

  private void read(ReferenceSystem source, double[] given) {
    if (source instanceof Grid grid) {
      double unit = grid.unit().metres();
      grid.projection().inverse(given[0] * unit, given[1] * unit, place);
      checkNumber(place.latitude() + place.longitude(), Conversion.Outcome.OUTSIDE_SOURCE);
    } else {
      GridForwardCommand.checkRange(given[0], given[1]);
      place.set(Math.toRadians(given[0]), Math.toRadians(Math.IEEEremainder(given[1], 360)));
    }
  }

  private void shift(DatumChange change) {
    if (!change.isMeantFor(place.latitude(), place.longitude())) {
      warnOnce();
    }
    change.apply(place.latitude(), place.longitude(), place);
    checkNumber(place.latitude(), Conversion.Outcome.OUTSIDE_SHIFT_FILE);
  }

  private void write(ReferenceSystem target, char separator, AnswerWriter line) {
    if (target instanceof Grid grid) {
      grid.projection().forward(place.latitude(), place.longitude(), point);
      checkNumber(point.easting() + point.northing(), Conversion.Outcome.OUTSIDE_TARGET);
      writePoint(grid, separator, line);
    } else {
      decimals.appendDegrees(line, place.latitude()).append(separator);
      decimals.appendDegrees(line, place.longitude());
    }
  }

  private void writePoint(Grid grid, char separator, AnswerWriter line) {
    decimals.appendLength(line, point.easting() / grid.unit().metres()).append(separator);
    decimals.appendLength(line, point.northing() / grid.unit().metres());
  }

  private void checkNumber(double result, Conversion.Outcome otherwise) {
    check(Double.isNaN(result) ? otherwise : Conversion.Outcome.DONE);
  }

  private void noteHeightsOnce() {
    if (!listed) {
      listed = true;
      spec.commandLine()
          .getErr()
          .println("Note: heights are copied, with no change of unit, datum or geoid");
    }
  }

  private DatumChange change(ReferenceSystem source, ReferenceSystem target) {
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
