package org.alidade.cli.grid;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.Alidade;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.Distortion;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.geodesy.projection.Projection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade grid forward}. */
@Command(
    name = "forward",
    description = {
      "Latitude and longitude to grid coordinates.",
      "Prints: easting northing convergence_deg scale"
    })
public final class GridForwardCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private GridOption crs = new GridOption();
  @Mixin private PointMethodOption method = new PointMethodOption();
  @Mixin private DecimalsOption decimals = new DecimalsOption();

  @Parameters(
      paramLabel = "LAT LON",
      hideParamSyntax = true,
      description = "Decimal degrees on the grid's own datum. If left out, a pair a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  private final GridPoint point = new GridPoint();
  private final Distortion distortion = new Distortion();

  /**
   * The command, if the words are just {@code grid forward --crs CRS}, with or without a valid
   * {@code --decimals N}. That form converts long files, and picocli takes as long to start as half
   * a million lines take to convert. Every other form, right or wrong, is left to picocli.
   */
  public static @Nullable GridForwardCommand ofPlain(String[] words) {
    boolean plain =
        (words.length == 4
                || (words.length == 6 && words[4].equals("--decimals") && isDigit(words[5])))
            && words[0].equals("grid")
            && words[1].equals("forward")
            && words[2].equals("--crs")
            && !words[3].startsWith("-");
    if (!plain) {
      return null;
    }
    GridForwardCommand command = new GridForwardCommand();
    command.crs.crs = words[3];
    if (words.length == 6) {
      command.decimals.set(Integer.parseInt(words[5]));
    }
    return command;
  }

  private static boolean isDigit(String word) {
    return word.length() == 1 && word.charAt(0) >= '0' && word.charAt(0) <= '9';
  }

  @Override
  public Integer call() throws IOException {
    convert(Alidade.input(spec), Alidade.output(spec));
    return 0;
  }

  public void convert(InputStream in, OutputStream out) throws IOException {
    Grid grid = crs.grid();
    Projection projection = method.in(grid);
    CaseReader.Calculation calculation =
        (given, line) -> answer(grid, projection, given[0], given[1], line);
    new CaseReader(in, out, calculation, "lat", "lon").run(arguments);
  }

  private void answer(
      Grid grid, Projection projection, double latDegrees, double lonDegrees, AnswerWriter line) {
    if (Math.abs(latDegrees) > 90) {
      throw new InputException("lat must be from -90 to 90 degrees. Give the latitude first");
    }
    if (Math.abs(lonDegrees) > 360) {
      throw new InputException("lon must be from -360 to 360 degrees");
    }
    double latitude = Math.toRadians(latDegrees);
    double longitude = Math.toRadians(lonDegrees);
    projection.forward(latitude, longitude, point);
    projection.distortion(latitude, longitude, distortion);
    method.refuseBeyondSeries(point.easting() + distortion.scale());
    if (Double.isNaN(point.easting() + distortion.scale())) {
      throw new InputException(
          "The place is too far outside "
              + grid.crs()
              + " to be computed to 1 mm. Check the zone, and that the latitude comes first");
    }
    decimals.appendLength(line, point.easting() / grid.unit().metres()).append(' ');
    decimals.appendLength(line, point.northing() / grid.unit().metres()).append(' ');
    decimals.appendDegrees(line, distortion.convergence()).append(' ');
    decimals.appendScale(line, distortion.scale());
  }
}
