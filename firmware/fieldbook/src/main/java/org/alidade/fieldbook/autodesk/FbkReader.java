package org.alidade.fieldbook.autodesk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.PolarShot;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Mark;

/** Reads an Autodesk field book: one command a line, with its description in quotes. */
public final class FbkReader extends RecordReader {
  private static final Pattern MARKER =
      Pattern.compile(
          "(?i)\\s*+(?:UNITS?\\s+(?:METER|METRE|FOOT|FEET|US ?F)|(?:NEZ|NE\\s+SS)\\s+\\S+\\s+-?[\\d.]+\\s+-?[\\d.]+\\s+[-\\d\"]|(?:F[12]|[AZB]D)\\s+VA\\s)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"?|([^\\s\"]++)");
  private static final int MAX_AZIMUTHS = 100_000;

  /** No command holds the coefficient. */
  private static final double REFRACTION = 0.13;

  private record Line(String from, String to) {}

  private final Map<Line, Double> azimuths = new HashMap<>();
  private final Deque<String> words = new ArrayDeque<>();
  private String description = "";
  private String station = "";
  private String backsight = "";
  private double backCircle;
  private boolean onAzimuths;
  private boolean anglesLeft;
  private String verticalZero = "ZENITH";

  private FbkReader(TextFile file, AssumedUnits units) {
    super(file.name(), file.lines(), units);
  }

  /** A reader, if one of the file's first lines is a command that only this format has. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    return file.startsWith(MARKER) ? Optional.of(new FbkReader(file, units)) : Optional.empty();
  }

  @Override
  protected Set<Basis> carries(String line) {
    String[] head = line.strip().toUpperCase(Locale.ROOT).split("\\s+", 3);
    return switch (head[0]) {
      case "UNIT", "UNITS", "SF", "SCALE", "VERT", "VERTICAL" -> Set.of(Basis.SETTINGS);
      case "STN", "STA", "STATION" -> SETUP;
      case "BS", "BACKSIGHT" -> Set.of(Basis.ORIENTATION);
      case "PRISM" ->
          head.length > 1 && head[1].matches("CONST.*|OFF.*")
              ? Set.of()
              : Set.of(Basis.TARGET_HEIGHT);
      case "NE", "NEZ" -> Set.of(Basis.POINT);
      default -> Set.of();
    };
  }

  @Override
  protected void read(String line) {
    split(line);
    String command = word().toUpperCase(Locale.ROOT);
    switch (command) {
      case "", "JOB" -> {}
      case "UNIT", "UNITS" -> units(String.join(" ", words).toUpperCase(Locale.ROOT));
      case "HORIZ", "HORIZONTAL" -> anglesLeft = last().equals("LEFT");
      case "VERT", "VERTICAL" -> verticalZero(last());
      case "SF", "SCALE" -> scale(last());
      case "CR" -> curvature(last().equals("ON"), REFRACTION);
      case "NE", "NEZ" -> point();
      case "STN", "STA", "STATION" -> station();
      case "BS", "BACKSIGHT" -> {
        backsight = word();
        backCircle = words.isEmpty() ? 0 : clockwise(radians(word()));
        orientOnBacksight();
      }
      case "AZ", "AZM", "AZIMUTH", "B", "BRG", "BEARING" -> direction(command.startsWith("B"));
      case "PRISM" -> prism();
      case "F1", "F2", "FC1", "FC2", "AD", "ZD", "BD", "DD" -> shot(command);
      case "EDM", "COLL", "COLLIMATION", "ATMOS", "AC" -> correction();
      case "BEG", "BEGIN", "END", "CONT", "CONTINUE", "C3", "CLOSE" -> skip("figure commands");
      default -> {
        remark(
            "warning: commands of other kinds are skipped; any points that they compute or move are missing or unmoved");
        skip("commands of other kinds");
      }
    }
  }

  /** A quoted word is the description, unless it stands where the point's name does. */
  private void split(String line) {
    words.clear();
    description = "";
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      String plain = word.group(2);
      if (plain != null && (plain.startsWith("!") || plain.startsWith("/"))) {
        return;
      } else if (plain != null) {
        words.add(plain);
      } else if (words.size() == 1 || (words.size() == 2 && last().matches("V[AD]|SS"))) {
        words.add(word.group(1));
      } else {
        description = word.group(1).strip();
      }
    }
  }

  private String word() {
    return words.isEmpty() ? "" : words.remove();
  }

  private String last() {
    return words.isEmpty() ? "" : words.getLast().toUpperCase(Locale.ROOT);
  }

  private boolean takes(String keyword) {
    boolean found = keyword.equalsIgnoreCase(words.peek());
    if (found) {
      words.remove();
    }
    return found;
  }

  private void units(String names) {
    if (names.startsWith("MET")) {
      lengthsIn(LengthUnit.METRE);
    } else if (names.startsWith("US")) {
      lengthsIn(LengthUnit.US_SURVEY_FOOT);
    } else if (names.matches("(INT\\w* ?)?F(OO|EE)?T.*")) {
      lengthsInFeet();
    } else {
      throw new InputException("UNITS must name METER, FOOT or USFOOT");
    }
    anglesIn(
        switch (last()) {
          case "DMS" -> AngleUnit.DMS;
          case "DECDEG", "DEG", "DEGREES" -> AngleUnit.DEG;
          case "GRAD", "GRADS", "GON", "GONS" -> AngleUnit.GON;
          case "MIL", "MILS" -> AngleUnit.MIL;
          default -> null;
        });
  }

  private void verticalZero(String name) {
    if (!name.matches("ZENITH|NADIR|HORIZ.*")) {
      throw new InputException("VERT ANGLE must be ZENITH, NADIR or HORIZONTAL");
    }
    verticalZero = name;
  }

  private void point() {
    boolean isShot = takes("SS");
    String name = word();
    String northing = word();
    Mark mark = mark(name, word(), northing, word());
    if (mark == null) {
      throw new InputException("a point needs a name, a northing and an easting");
    }
    coordinates(mark, false, description, isShot);
  }

  private void station() {
    station = word();
    backsight = "";
    backCircle = 0;
    onAzimuths = false;
    occupy(station, null);
    instrumentAt(metres(word()));
  }

  private void orientOnBacksight() {
    double back = azimuths.getOrDefault(new Line(backsight, station), Double.NaN) + Math.PI;
    orient(backsight, backCircle, azimuths.getOrDefault(new Line(station, backsight), back));
    onAzimuths = false;
  }

  private void direction(boolean inQuadrants) {
    Line line = new Line(word(), word());
    double angle = radians(word());
    if (azimuths.size() == MAX_AZIMUTHS) {
      throw ofWholeFile(new InputException("more than the limit of " + MAX_AZIMUTHS + " azimuths"));
    }
    azimuths.put(line, inQuadrants ? azimuth(angle, word()) : angle);
    if (line.equals(new Line(station, backsight))) {
      orientOnBacksight();
    }
  }

  private void prism() {
    if (takes("CONSTANT") || takes("CONST") || takes("OFFSET")) {
      correction();
    } else {
      targetAt(metres(word()));
    }
  }

  private void correction() {
    if (!last().matches("OFF|[-+0.]*")) {
      remark(
          "warning: a prism constant, offset, collimation or weather correction is taken to be in the readings already");
    }
  }

  private void shot(String command) {
    boolean sloped = takes("VA");
    if (!sloped) {
      takes("VD");
    }
    String target = word();
    double angle = radians(word());
    double horizontal =
        switch (command) {
          case "ZD" -> angle;
          case "BD" -> azimuth(angle, word());
          case "DD" -> backCircle + Math.PI + angle;
          default -> clockwise(angle);
        };
    double distance = metres(word());
    String third = word();
    if (!words.isEmpty() && words.element().matches("[-+.\\d]+")) {
      throw new InputException("the shot has more numbers than " + command + " takes");
    }
    boolean isAzimuth = command.matches("ZD|BD");
    if (isAzimuth && !onAzimuths) {
      orient("", 0, 0);
      onAzimuths = true;
    } else if (!isAzimuth && onAzimuths) {
      occupy(station, null);
      orientOnBacksight();
    }
    boolean faceTwo = command.endsWith("2");
    if (sloped) {
      if (third.isEmpty()) {
        throw new InputException("a shot with VA needs an angle, a distance and a vertical angle");
      }
      double zenith = zenith(radians(third));
      // Some programs write a face-two direction with the zenith angle of face one.
      zenith = faceTwo && zenith < Math.PI ? Angles.TURN - zenith : zenith;
      sight(line(), target, description, horizontal, zenith, distance);
    } else if (third.isEmpty()) {
      sightInPlan(line(), target, description, horizontal + (faceTwo ? Math.PI : 0), distance);
    } else {
      remark("a vertical distance is taken as the rise from the instrument to the prism");
      sight(
          line(),
          target,
          description,
          PolarShot.towards(horizontal + (faceTwo ? Math.PI : 0), distance, metres(third)));
    }
  }

  private double clockwise(double angle) {
    return anglesLeft ? -angle : angle;
  }

  private double zenith(double vertical) {
    return switch (verticalZero) {
      case "ZENITH" -> vertical;
      case "NADIR" -> withinCircle(Math.PI - vertical);
      default -> fromHorizon(vertical);
    };
  }

  private static double azimuth(double bearing, String quadrant) {
    return switch (quadrant) {
      case "1" -> bearing;
      case "2" -> Math.PI - bearing;
      case "3" -> Math.PI + bearing;
      case "4" -> Angles.TURN - bearing;
      default -> throw new InputException("a bearing needs its quadrant, from 1 to 4");
    };
  }
}
