package org.alidade.cli.geodesic;

import org.alidade.cli.console.CaseReader;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.geodesic.Geodesics;
import picocli.CommandLine.Command;

/** {@code alidade geodesic inverse}. */
@Command(
    name = "inverse",
    description = {
      "The shortest line between two points.",
      "Reads: lat1 lon1 lat2 lon2",
      "Prints: azimuth1 azimuth2 (forward) metres"
    })
final class GeodesicInverseCommand extends GeodesicCalculation {
  GeodesicInverseCommand() {
    super("lat1", "lon1", "lat2", "lon2");
  }

  @Override
  CaseReader.Calculation on(Ellipsoid ellipsoid) {
    Geodesics geodesics = new Geodesics(ellipsoid);
    return (given, answer) -> {
      geodesics.inverse(latitude(given, 0), 0, latitude(given, 2), eastward(given, 1, 3), line);
      decimals.appendDegrees(answer, line.azimuth1()).append(' ');
      decimals.appendDegrees(answer, line.azimuth2()).append(' ');
      decimals.appendLength(answer, line.length());
    };
  }
}
