package org.alidade.cli.geodesic;

import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.geodesic.Landmarks;
import picocli.CommandLine.Command;

/** The commands for the constants and notable points of one geodesic. */
final class GeodesicLandmarkCommands {
  private static final String READS = "Reads: lat1 lon1 azimuth1";
  private static final String PRINTS = "Prints: lat lon azimuth metres";

  private GeodesicLandmarkCommands() {}

  private abstract static class Point extends GeodesicCalculation {
    Point() {
      super("lat1", "lon1", "azimuth1");
    }

    AnswerWriter appendPoint(AnswerWriter answer) {
      return decimals.appendLength(appendEnd(answer).append(' '), line.length());
    }
  }

  @Command(
      name = "vertex",
      description = {
        "The next point nearest to a pole, and Clairaut's constant.",
        READS,
        PRINTS + " clairaut_metres"
      })
  static final class Vertex extends Point {
    @Override
    CaseReader.Calculation on(Ellipsoid ellipsoid) {
      Landmarks landmarks = new Landmarks(ellipsoid);
      return (given, answer) -> {
        landmarks.vertex(latitude(given, 0), angle(given, 1), angle(given, 2), line);
        double constant = landmarks.clairautConstant(latitude(given, 0), angle(given, 2));
        decimals.appendLength(appendPoint(answer).append(' '), constant);
      };
    }
  }

  @Command(
      name = "cut-point",
      description = {"Where a line stops being the shortest.", READS, PRINTS})
  static final class CutPoint extends Point {
    @Override
    CaseReader.Calculation on(Ellipsoid ellipsoid) {
      Landmarks landmarks = new Landmarks(ellipsoid);
      return (given, answer) -> {
        landmarks.cutPoint(latitude(given, 0), angle(given, 1), angle(given, 2), line);
        appendPoint(answer);
      };
    }
  }

  @Command(
      name = "conjugate-point",
      description = {"Where a line first meets its neighbours from the same start.", READS, PRINTS})
  static final class ConjugatePoint extends Point {
    @Override
    CaseReader.Calculation on(Ellipsoid ellipsoid) {
      Landmarks landmarks = new Landmarks(ellipsoid);
      return (given, answer) -> {
        landmarks.conjugatePoint(latitude(given, 0), angle(given, 1), angle(given, 2), line);
        appendPoint(answer);
      };
    }
  }

  @Command(
      name = "reduced-length",
      description = {
        "How far a line's end moves sideways for a radian of azimuth.",
        READS + " metres",
        "Prints: reduced_metres"
      })
  static final class ReducedLength extends GeodesicCalculation {
    ReducedLength() {
      super("lat1", "lon1", "azimuth1", "metres");
    }

    @Override
    CaseReader.Calculation on(Ellipsoid ellipsoid) {
      Landmarks landmarks = new Landmarks(ellipsoid);
      return (given, answer) -> {
        // The longitude has no effect, but a wrong one betrays a wrong order.
        angle(given, 1);
        decimals.appendLength(
            answer,
            landmarks.reducedLength(latitude(given, 0), angle(given, 2), metres(given, 3), line));
      };
    }
  }
}
