package org.alidade.cli.geodesic;

import org.alidade.InputException;
import org.alidade.cli.console.CaseReader;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.geodesic.Geodesics;
import org.alidade.geodesy.geodesic.JacobiShortLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alidade geodesic direct}. */
@Command(
    name = "direct",
    description = {
      "The end of a line of given azimuth and length.",
      "Reads: lat1 lon1 azimuth1 metres",
      "Prints: lat2 lon2 azimuth2 (forward)"
    })
final class GeodesicDirectCommand extends GeodesicCalculation {
  private static final double MAX_JACOBI_METRES = 1e6;

  enum Method {
    EXACT,
    JACOBI
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "exact (default), or jacobi: his short-line form, good to 5 mm at 100 km.")
  private Method method = Method.EXACT;

  GeodesicDirectCommand() {
    super("lat1", "lon1", "azimuth1", "metres");
  }

  @Override
  CaseReader.Calculation on(Ellipsoid ellipsoid) {
    Geodesics geodesics = new Geodesics(ellipsoid);
    JacobiShortLine jacobi = new JacobiShortLine(ellipsoid);
    return (given, answer) -> {
      double latitude = latitude(given, 0);
      if (method == Method.EXACT) {
        geodesics.direct(latitude, angle(given, 1), angle(given, 2), metres(given, 3), line);
      } else if (Math.abs(given[3]) <= MAX_JACOBI_METRES) {
        jacobi.direct(latitude, angle(given, 1), angle(given, 2), given[3], line);
      } else {
        throw new InputException(
            "Jacobi's short-line form is metres out beyond 1000 km. Leave out --method");
      }
      appendEnd(answer);
    };
  }
}
