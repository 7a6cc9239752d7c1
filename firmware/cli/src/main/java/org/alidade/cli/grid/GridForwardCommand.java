package org.alidade.cli.grid;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.datum.DatumChange;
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
      description = "Degrees on the grid's own datum. If left out, a pair a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  private final GridPoint point = new GridPoint();
  private final Distortion distortion = new Distortion();

  @Override
  public Integer call() throws IOException {
    return convert(arguments, this::answer, "lat", "lon");
  }

  @Override
  void advise(Grid grid, PrintWriter err) {
    if (!isLikeWgs84(grid)) {
      err.println(
          "Note: latitude and longitude are taken on %s, not on WGS 84. For a GNSS position use: alidade grid convert --from EPSG:4326 --to '%s'"
              .formatted(
                  grid.datum().geographicCode() == 0 ? "the grid's own datum" : grid.datum().name(),
                  grid.crs()));
    }
  }

  private static boolean isLikeWgs84(Grid grid) {
    int code = grid.datum().geographicCode();
    if (code == 4326 || code == 4258) {
      return true; // The commonest two are spared the reading of EPSG's shifts.
    }
    if (code == 0
        && grid.datum().nadgrids().isEmpty()
        && grid.datum().towgs84().matches("[-0.,]*")) {
      // Only the ellipsoid is stated, and GRS 80's is within a millimetre of WGS 84's.
      return Math.abs(grid.ellipsoid().semiMinorAxis() - Ellipsoid.named("WGS84").semiMinorAxis())
          < 0.001;
    }
    try {
      return DatumChange.toWgs84(grid, "").isNone();
    } catch (InputException needsShift) {
      return false;
    }
  }

  /** Refuses degrees that are no place. */
  static void checkRange(double latDegrees, double lonDegrees) {
    if (Math.abs(latDegrees) > 90) {
      throw new InputException("lat must be from -90 to 90 degrees. Give the latitude first");
    }
    if (Math.abs(lonDegrees) > 360) {
      throw new InputException("lon must be from -360 to 360 degrees");
    }
  }

  private void answer(
      Grid grid, Projection projection, double latDegrees, double lonDegrees, AnswerWriter line) {
    checkRange(latDegrees, lonDegrees);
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
    decimals.appendLength(line, point.easting() / grid.unit().metres()).append(separator);
    decimals.appendLength(line, point.northing() / grid.unit().metres());
    if (!listed) {
      line.append(' ');
      decimals.appendDegrees(line, distortion.convergence()).append(' ');
      decimals.appendScale(line, distortion.scale());
    }
  }
}
