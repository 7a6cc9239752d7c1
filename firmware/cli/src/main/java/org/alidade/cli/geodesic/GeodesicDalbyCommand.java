package org.alidade.cli.geodesic;

import org.alidade.InputException;
import org.alidade.cli.console.CaseReader;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.geodesic.Dalby;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alidade geodesic dalby}. */
@Command(
    name = "dalby",
    description = {
      "The difference of longitude from two latitudes and the angles from north to the other"
          + " point, inside the polar triangle.",
      "Reads: lat1 lat2 angle1 angle2",
      "Prints: dlon_deg correction_arcsec (what was added to Dalby's value)"
    })
final class GeodesicDalbyCommand extends GeodesicCalculation {
  /** Nearer to the equator, 1″ in an angle makes over 9′ of longitude. */
  private static final double MIN_MEAN_LATITUDE_DEGREES = 0.1;

  enum Method {
    EXACT,
    ANGER,
    DALBY
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "exact (default), anger (with his correction) or dalby (without).")
  private Method method = Method.EXACT;

  GeodesicDalbyCommand() {
    super("lat1", "lat2", "angle1", "angle2");
  }

  @Override
  CaseReader.Calculation on(Ellipsoid ellipsoid) {
    Dalby dalby = new Dalby(ellipsoid);
    return (given, answer) -> {
      double lat1 = latitude(given, 0);
      double lat2 = latitude(given, 1);
      double angle1 = interior(given[2]);
      double angle2 = interior(given[3]);
      double plain = Dalby.spherical(lat1, lat2, angle1, angle2);
      requireTriangle(given, plain);
      double correction =
          switch (method) {
            case EXACT -> dalby.exact(lat1, lat2, angle1, angle2, line) - plain;
            case ANGER -> dalby.angerCorrection(lat1, lat2, angle1, angle2, line);
            case DALBY -> 0;
          };
      decimals.appendDegrees(answer, plain + correction).append(' ');
      appendArcSeconds(answer, correction);
    };
  }

  private static double interior(double degrees) {
    if (degrees <= 0 || degrees >= 180) {
      throw new InputException(
          "angle1 and angle2 must be between 0 and 180 degrees, inside the polar triangle. Going"
              + " east they are azimuth1 and 180 - azimuth2");
    }
    return Math.toRadians(degrees);
  }

  private static void requireTriangle(double[] given, double longitude) {
    if (Math.abs(given[0] + given[1]) / 2 < MIN_MEAN_LATITUDE_DEGREES) {
      throw new InputException(
          "The mean latitude is within 0.1 degrees of the equator, where meridians are parallel and"
              + " angles do not give a longitude");
    }
    if (Double.isNaN(longitude)) {
      throw new InputException(
          "No line has these angles. Their sum must be under 180 degrees in the north, and over it"
              + " in the south");
    }
  }
}
