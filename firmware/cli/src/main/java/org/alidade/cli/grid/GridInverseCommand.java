package org.alidade.cli.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.Distortion;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.Projection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code alidade grid inverse}. */
@Command(
    name = "inverse",
    description = {
      "Grid coordinates to latitude and longitude.",
      "Prints: lat lon convergence_deg scale"
    })
final class GridInverseCommand extends GridPointCommand {
  @Parameters(
      paramLabel = "EASTING NORTHING",
      hideParamSyntax = true,
      description = "In the grid's own unit. If left out, a pair a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  private final GeoPoint place = new GeoPoint();
  private final Distortion distortion = new Distortion();

  @Override
  public Integer call() throws IOException {
    return convert(arguments, this::answer, "easting", "northing");
  }

  private void answer(
      Grid grid, Projection projection, double easting, double northing, AnswerWriter line) {
    double metres = grid.unit().metres();
    projection.inverse(easting * metres, northing * metres, place);
    projection.distortion(place.latitude(), place.longitude(), distortion);
    refuseBeyondSeries(place.latitude() + distortion.scale());
    if (Double.isNaN(place.latitude() + distortion.scale())) {
      throw new InputException(
          "The position is too far outside "
              + grid.crs()
              + " to be computed to 1 mm. Check the unit ("
              + grid.unit().symbol()
              + "), the order of the axes, and for a zone number in front of the easting");
    }
    decimals.appendDegrees(line, place.latitude()).append(separator);
    decimals.appendDegrees(line, place.longitude());
    if (!listed) {
      line.append(' ');
      decimals.appendDegrees(line, distortion.convergence()).append(' ');
      decimals.appendScale(line, distortion.scale());
    }
  }
}
