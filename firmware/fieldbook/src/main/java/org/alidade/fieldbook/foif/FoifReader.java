package org.alidade.fieldbook.foif;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Reads the measurement file of a FOIF total station. Angles count in half seconds whatever the
 * display showed, and the circle reads azimuths.
 */
public final class FoifReader extends RecordReader {
  private static final Pattern MARKER =
      Pattern.compile(
          "A,[^,]*(?:,-?\\d+\\.\\d+){4}(?:,\\d{1,4}){7},|[FG],[^,]*,\\d+,\\d+(?:,-?\\d+\\.\\d+){7},\\d,");
  private static final double HALF_SECOND = Math.toRadians(1 / 7200.0);

  private static final double REFRACTION = 0.14;
  private static final double EARTH_RADIUS = 6_371_000;

  private FoifReader(TextFile file, AssumedUnits units) {
    super(file.name(), file.lines(), units);
  }

  /** A reader, if one of the file's first lines is a station or a shot. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    return file.startsWith(MARKER) ? Optional.of(new FoifReader(file, units)) : Optional.empty();
  }

  @Override
  protected Set<Basis> carries(String line) {
    return line.startsWith("A,") ? SETUP : Set.of();
  }

  @Override
  protected void read(String line) {
    List<String> fields =
        Arrays.stream(line.split(",", -1))
            .map(field -> field.strip().replaceFirst("^-+$", ""))
            .toList();
    switch (fields.get(0)) {
      case "A" -> {
        require(fields, 7);
        occupy(fields.get(1), position(fields, 2));
        instrumentAt(metres(fields.get(5)));
        orient("", 0, 0);
      }
      case "B", "H" -> {
        require(fields, 7);
        // A setup on an angle has a backsight of this name, at 0, 0, 0.
        if (!fields.get(1).equals("DEFAULT")) {
          coordinates(position(fields, 3), false);
        }
      }
      case "F", "G" -> shot(fields);
      case "C", "D", "E" -> skip("records of the instrument's own orientation");
      default -> skip("records of other types");
    }
  }

  private void shot(List<String> fields) {
    require(fields, 12);
    targetAt(metres(fields.get(7)));
    double slope = metres(fields.get(5));
    String code = fields.size() > 19 ? fields.get(19) : "";
    Mark result = position(fields, 8);
    findCurvature(slope, angle(fields.get(3)), metres(fields.get(6)));
    if (sight(line(), fields.get(1), code, angle(fields.get(2)), angle(fields.get(3)), slope)
        && slope > 0
        && result != null) {
      coordinates(result, true);
    }
  }

  /** Nothing states the switch, but the height difference of a long sight shows it. */
  private void findCurvature(double slope, double zenith, double rise) {
    double bulge = (1 - REFRACTION) * Math.pow(slope * Math.sin(zenith), 2) / (2 * EARTH_RADIUS);
    double added = rise - slope * Math.cos(zenith);
    if (bulge > 0.001 && Math.abs(added - bulge) < bulge / 2) {
      curvature(true, REFRACTION);
    }
  }

  private @Nullable Mark position(List<String> fields, int north) {
    return mark(fields.get(1), fields.get(north + 1), fields.get(north), fields.get(north + 2));
  }

  private static double angle(String text) {
    if (!text.matches("\\d{1,7}") || Angles.exceedsTurn(Integer.parseInt(text) * HALF_SECOND)) {
      throw new InputException("'" + text + "' is not an angle in half seconds");
    }
    return Integer.parseInt(text) * HALF_SECOND;
  }

  private static void require(List<String> fields, int count) {
    if (fields.size() < count) {
      throw new InputException("the record is cut short");
    }
  }
}
