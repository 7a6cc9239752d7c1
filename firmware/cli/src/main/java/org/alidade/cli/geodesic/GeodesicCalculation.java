package org.alidade.cli.geodesic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.cli.console.EllipsoidOption;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.geodesic.GeodesicLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the {@code geodesic} commands share: their options, and the limits of their numbers. */
abstract class GeodesicCalculation implements Callable<Integer> {
  /** 25 times round the earth. */
  private static final double MAX_METRES = 1e9;

  @Spec private CommandSpec spec;

  @Mixin private EllipsoidOption option;
  @Mixin DecimalsOption decimals;

  @Parameters(
      paramLabel = "NUMBER",
      description = "One case, in decimal degrees and metres. If left out, a case a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  final GeodesicLine line = new GeodesicLine();
  private final String[] names;

  /** For cases of the numbers that {@code names} lists. */
  GeodesicCalculation(String... names) {
    this.names = names;
  }

  /** The answer to one case on that ellipsoid. */
  abstract CaseReader.Calculation on(Ellipsoid ellipsoid);

  @Override
  public Integer call() throws IOException {
    new CaseReader(spec, on(option.ellipsoid()), names).run(arguments);
    return 0;
  }

  double latitude(double[] given, int index) {
    if (Math.abs(given[index]) > 90) {
      throw new InputException(
          names[index]
              + " must be from -90 to 90 degrees. The order is "
              + String.join(" ", names));
    }
    return Math.toRadians(given[index]);
  }

  /** A longitude or an azimuth. It is reduced in degrees, where that is exact. */
  double angle(double[] given, int index) {
    return Math.toRadians(degrees(given, index));
  }

  /** The difference of two longitudes, so that 10° and 190° are exactly opposite. */
  double eastward(double[] given, int from, int to) {
    return Math.toRadians(withinHalfTurn(degrees(given, to) - degrees(given, from)));
  }

  double metres(double[] given, int index) {
    if (Math.abs(given[index]) > MAX_METRES) {
      throw new InputException(
          names[index] + " must be at most 1000000000, 25 times round the earth. Check the unit");
    }
    return given[index];
  }

  /** Appends {@code lat2 lon2 azimuth2}. */
  AnswerWriter appendEnd(AnswerWriter answer) {
    decimals.appendDegrees(answer, line.latitude2()).append(' ');
    decimals.appendDegrees(answer, line.longitude2()).append(' ');
    return decimals.appendDegrees(answer, line.azimuth2());
  }

  void appendArcSeconds(AnswerWriter answer, double radians) {
    decimals.appendArcSeconds(answer, radians);
  }

  private double degrees(double[] given, int index) {
    if (Math.abs(given[index]) > 720) {
      throw new InputException(
          names[index]
              + " must be from -720 to 720 degrees. The order is "
              + String.join(" ", names));
    }
    return withinHalfTurn(given[index]);
  }

  private static double withinHalfTurn(double degrees) {
    return degrees - 360 * Math.rint(degrees / 360);
  }
}
