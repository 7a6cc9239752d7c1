package org.alidade.cli.geodesic;

import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.geodesic.Landmarks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alidade geodesic envelope}. */
@Command(
    name = "envelope",
    description = {
      "The curve of a station's first conjugate points, about its antipode.",
      "Reads: lat lon",
      "Prints: a GeoJSON feature on one line"
    })
final class GeodesicEnvelopeCommand extends GeodesicCalculation {
  private static final int MAX_POINTS = 100_000;

  private record Position(double longitude, double latitude) {}

  @Option(
      names = "--points",
      paramLabel = "N",
      description =
          "How many azimuths, evenly spaced (default 360). A multiple of 4 hits the cusps.")
  private int points = 360;

  GeodesicEnvelopeCommand() {
    super("lat", "lon");
  }

  @Override
  CaseReader.Calculation on(Ellipsoid ellipsoid) {
    if (points < 4 || points > MAX_POINTS) {
      throw new InputException("--points must be from 4 to " + MAX_POINTS + ", not " + points);
    }
    Landmarks landmarks = new Landmarks(ellipsoid);
    return (given, json) -> {
      double latitude = latitude(given, 0);
      double longitude = angle(given, 1);
      json.append("{\"type\":\"Feature\",\"properties\":{\"station\":");
      append(json, new Position(longitude, latitude)).append("},\"geometry\":{\"type\":");
      if (ellipsoid.flattening() == 0 || Math.abs(given[0]) == 90) {
        // All lines meet in the antipode.
        json.append("\"Point\",\"coordinates\":");
        append(json, new Position(longitude - Math.copySign(Math.PI, longitude), -latitude));
      } else {
        appendParts(json, cutAtAntimeridian(ring(landmarks, latitude, longitude)));
      }
      json.append("}}");
    };
  }

  /** A closed curve whose longitudes run on through π rather than jump. */
  private List<Position> ring(Landmarks landmarks, double latitude, double longitude) {
    List<Position> ring = new ArrayList<>();
    double antipode = longitude - Math.copySign(Math.PI, longitude);
    for (int i = 0; i < points; i++) {
      landmarks.conjugatePoint(latitude, 0, 2 * Math.PI * i / points, line);
      double offset = line.longitude2() - Math.copySign(Math.PI, line.longitude2());
      ring.add(new Position(antipode + offset, line.latitude2()));
    }
    ring.add(ring.get(0));
    return ring;
  }

  /** RFC 7946, §3.1.9: no part crosses the antimeridian. */
  private static List<List<Position>> cutAtAntimeridian(List<Position> ring) {
    List<List<Position>> parts = new ArrayList<>();
    double lastShift = Double.NaN;
    for (int i = 1; i < ring.size(); i++) {
      List<Position> ends = withCrossing(ring.get(i - 1), ring.get(i));
      for (int j = 1; j < ends.size(); j++) {
        Position from = ends.get(j - 1);
        Position to = ends.get(j);
        double middle = (from.longitude + to.longitude) / 2;
        double shift = Math.abs(middle) > Math.PI ? Math.copySign(2 * Math.PI, middle) : 0;
        if (shift != lastShift) {
          parts.add(new ArrayList<>(List.of(new Position(from.longitude - shift, from.latitude))));
          lastShift = shift;
        }
        parts.get(parts.size() - 1).add(new Position(to.longitude - shift, to.latitude));
      }
    }
    return parts;
  }

  private static List<Position> withCrossing(Position from, Position to) {
    double edge = Math.copySign(Math.PI, from.longitude);
    double fraction = (edge - from.longitude) / (to.longitude - from.longitude);
    double latitude = from.latitude + fraction * (to.latitude - from.latitude);
    return fraction > 0 && fraction < 1
        ? List.of(from, new Position(edge, latitude), to)
        : List.of(from, to);
  }

  private void appendParts(AnswerWriter json, List<List<Position>> parts) {
    boolean several = parts.size() > 1;
    json.append(
        several ? "\"MultiLineString\",\"coordinates\":[" : "\"LineString\",\"coordinates\":");
    for (int i = 0; i < parts.size(); i++) {
      String before = i == 0 ? "[" : ",[";
      for (Position position : parts.get(i)) {
        append(json.append(before), position);
        before = ",";
      }
      json.append(']');
    }
    json.append(several ? "]" : "");
  }

  private AnswerWriter append(AnswerWriter json, Position position) {
    decimals.appendDegrees(json.append('['), position.longitude).append(',');
    return decimals.appendDegrees(json, position.latitude).append(']');
  }
}
