package org.alidade.cli.grid;

import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.grid.Area;
import org.alidade.geodesy.grid.Axes;
import org.alidade.geodesy.grid.Datum;
import org.alidade.geodesy.grid.Grid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade grid show}. */
@Command(name = "show", description = "Describe a grid: method, datum, unit, axes and area of use.")
final class GridShowCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "CRS",
      description = "A code such as EPSG:25832, or a PROJ string in quotes.")
  private @Nullable String argument;

  @Option(names = "--crs", paramLabel = "CRS", description = "The same, as in the other commands.")
  private @Nullable String option;

  @Override
  public void run() {
    String crs = argument == null ? option : argument;
    if (crs == null || (argument != null && option != null)) {
      throw new InputException("Give one grid, as in: alidade grid show EPSG:25832");
    }
    Grid grid = GridOption.grid(crs, spec);
    Datum datum = grid.datum();
    print("crs", grid.crs());
    print("name", grid.name());
    print("method", grid.method());
    print("datum", datum.name() + (datum.code() == 0 ? "" : " (EPSG:" + datum.code() + ")"));
    print("ellipsoid", grid.ellipsoid().toString());
    print("unit", grid.unit() + " = " + grid.unit().metres() + " m");
    print("axes", describe(grid.axes()));
    grid.area().ifPresent(this::printArea);
    print("proj", grid.projString());
  }

  private static String describe(Axes axes) {
    return "easting grows %s, northing grows %s%s"
        .formatted(
            axes.west() ? "west" : "east",
            axes.south() ? "south" : "north",
            axes.northingFirst() ? "; defined northing first, but used here easting first" : "");
  }

  private void printArea(Area area) {
    print("area", area.name());
    print("latitude", degrees(area.south()) + " to " + degrees(area.north()));
    print("longitude", degrees(area.west()) + " to " + degrees(area.east()));
  }

  private static String degrees(double radians) {
    return Decimals.of(Math.toDegrees(radians), 2);
  }

  private void print(String label, String value) {
    spec.commandLine().getOut().println("%-11s%s".formatted(label, value));
  }
}
