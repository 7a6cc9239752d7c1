package org.alidade.cli.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.Distortion;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.geodesy.projection.Projection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code alidade grid forward}. */
@Command(
    name = "forward",
    description = {
      "Latitude and longitude to grid coordinates.",
      "Prints: easting northing convergence_deg scale"
    })
final class GridForwardCommand extends GridPointCommand {
  @Parameters(
      paramLabel = "LAT LON",
      hideParamSyntax = true,
      description = "Decimal degrees on the grid's own datum. If left out, a pair a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  private final GridPoint point = new GridPoint();
  private final Distortion distortion = new Distortion();

  @Override
  public Integer call() throws IOException {
    return convert(arguments, this::answer, "lat", "lon");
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
    refuseBeyondSeries(point.easting() + distortion.scale());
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
