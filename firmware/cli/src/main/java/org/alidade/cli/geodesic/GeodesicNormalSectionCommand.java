package org.alidade.cli.geodesic;

import org.alidade.InputException;
import org.alidade.cli.console.CaseReader;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.angle.Angles;
import org.alidade.geodesy.geodesic.Geodesics;
import org.alidade.geodesy.geodesic.NormalSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alidade geodesic normal-section}. */
@Command(
    name = "normal-section",
    description = {
      "The azimuth in which a telescope sees a point, beside that of the geodesic.",
      "Reads: lat1 lon1 lat2 lon2",
      "Prints: section_azimuth geodesic_azimuth geodesic_minus_section_arcsec"
    })
final class GeodesicNormalSectionCommand extends GeodesicCalculation {
  /** A point this near to the station's normal has no azimuth worth the name. */
  private static final double MIN_METRES = 1e-6;

  enum Method {
    EXACT,
    CLASSICAL
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "exact (default), or classical: the first term of the series.")
  private Method method = Method.EXACT;

  GeodesicNormalSectionCommand() {
    super("lat1", "lon1", "lat2", "lon2");
  }

  @Override
  CaseReader.Calculation on(Ellipsoid ellipsoid) {
    Geodesics geodesics = new Geodesics(ellipsoid);
    NormalSection section = new NormalSection(ellipsoid);
    return (given, answer) -> {
      double lat1 = latitude(given, 0);
      double lat2 = latitude(given, 2);
      double eastward = eastward(given, 1, 3);
      geodesics.inverse(lat1, 0, lat2, eastward, line);
      if (line.length() < MIN_METRES) {
        throw new InputException("The points coincide, so there is no azimuth between them");
      }
      double geodesic = line.azimuth1();
      double difference =
          method == Method.EXACT
              ? Angles.signed(geodesic - section.azimuth(lat1, 0, lat2, eastward))
              : section.classicalCorrection(lat1, geodesic, line.length());
      decimals.appendDegrees(answer, Angles.signed(geodesic - difference)).append(' ');
      decimals.appendDegrees(answer, geodesic).append(' ');
      appendArcSeconds(answer, difference);
    };
  }
}
