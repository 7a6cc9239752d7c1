package org.alidade.fieldbook.sokkia;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** Reads an SDR33 or SDR2x field book. Its degrees are decimal, never packed. */
public final class SdrReader extends RecordReader {
  private static final Pattern HEADER = Pattern.compile("00[A-Z]{2}SDR ?[23]");
  private static final Pattern RECORD = Pattern.compile("\\d\\d[A-Z][A-Z\\d]");
  private static final Pattern CHECKSUM = Pattern.compile("\\d{1,5}\\s*");
  // Found from the end, since the month's name before them may have any number of bytes.
  private static final Pattern SETTINGS = Pattern.compile("(\\d{6})\\s*+$");
  private static final Pattern ALIGNED_CONSTANTS =
      Pattern.compile("\\d((?: ++-?\\d++\\.\\d++){3}) *+$");
  private static final Pattern NOT_ZERO = Pattern.compile("[1-9]");
  private static final double EARTH_RADIUS = 6_371_000;

  private final Set<String> located = new HashSet<>();
  private final Charset charset;
  private SdrFieldWidths layout = SdrFieldWidths.SDR33;
  private boolean eastFirst;
  private boolean inFeet;
  private boolean fromHorizon;
  private boolean weatherIsDue;
  private @Nullable String station;
  private double orientation = Double.NaN;
  private boolean sighted;
  private boolean inSet;
  private @Nullable String lastTarget;
  private boolean resultIsDue;

  private SdrReader(TextFile file, TextLines lines, AssumedUnits units) {
    super(file.name(), lines, units);
    charset = file.charset();
  }

  /** A reader, if one of the file's first lines is an SDR header. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    return file.startsWith(HEADER)
        ? Optional.of(new SdrReader(file, file.lines(), units))
        : Optional.empty();
  }

  @Override
  protected Set<Basis> carries(String line) {
    return switch (RECORD.matcher(line).lookingAt() ? line.substring(0, 2) : "") {
      case "00", "06", "10" -> Set.of(Basis.SETTINGS);
      case "02" -> SETUP;
      case "03" -> Set.of(Basis.TARGET_HEIGHT);
      case "07" -> Set.of(Basis.ORIENTATION);
      case "08" -> Set.of(Basis.POINT);
      default -> Set.of();
    };
  }

  @Override
  protected void read(String line) {
    if (!RECORD.matcher(line).lookingAt()) {
      if (!CHECKSUM.matcher(line).matches()) {
        skip(line.startsWith("DD") ? "deleted records" : "lines that are not SDR");
      }
      return;
    }
    String origin = line.substring(2, 4);
    switch (line.substring(0, 2)) {
      case "00" -> header(line);
      case "01" -> instrument(line);
      case "02" -> station(cut(line, 1, 4));
      case "03" -> targetAt(metres(cut(line, 0, 1).get(0)));
      case "04" -> {
        if (NOT_ZERO.matcher(line.substring(4)).find()) {
          remark("warning: a collimation record is taken to be in the angles already");
        }
      }
      case "05" -> weather();
      case "06" -> scale(cut(line, 0, 1).get(0));
      case "07" -> backsight(cut(line, 2, 2));
      case "08" -> point(origin, cut(line, 1, 3));
      case "09" -> observation(origin, cut(line, 2, 3));
      case "10" -> job(line);
      case "11" -> reduced(origin, cut(line, 2, 3));
      case "12" -> inSet = true;
      case "13" -> note(line);
      default -> skip("records of other types");
    }
  }

  private List<String> cut(String line, int names, int numbers) {
    return layout.cut(line, charset, names, numbers);
  }

  private void header(String line) {
    Matcher found = SETTINGS.matcher(line);
    String settings = found.find() ? found.group(1) : "";
    if (!settings.matches("[1-4][123]..[12].")) {
      throw new InputException(
          "the header does not end in six known settings, such as 113111: angle unit 1-4, distance"
              + " unit 1-3, pressure, temperature, coordinate order 1-2, and one more");
    }
    layout =
        line.contains("SDR2") || line.contains("SDR 2")
            ? SdrFieldWidths.SDR2X
            : SdrFieldWidths.SDR33;
    anglesIn(
        switch (settings.charAt(0)) {
          case '1' -> AngleUnit.DEG;
          case '2' -> AngleUnit.GON;
          default -> AngleUnit.MIL;
        });
    inFeet = settings.charAt(1) != '1';
    switch (settings.charAt(1)) {
      case '1' -> lengthsIn(LengthUnit.METRE);
      case '2' -> lengthsInFeet();
      default -> lengthsIn(LengthUnit.US_SURVEY_FOOT);
    }
    eastFirst = settings.charAt(4) == '2';
  }

  private void job(String line) {
    Matcher found = SETTINGS.matcher(line);
    String switches = line.length() > 20 && found.find() ? found.group(1) : "111111";
    weatherIsDue = switches.charAt(2) == '2';
    scale("");
    curvature(switches.charAt(3) == '2', switches.charAt(4) == '2' ? 0.20 : 0.14);
    if (switches.charAt(5) == '2') {
      remark("warning: the job asks for a reduction to sea level, which is made only with --crs");
    }
  }

  private void instrument(String line) {
    // Nikon and Spectra let the model's name overrun its field, and align the constants right.
    Matcher aligned = ALIGNED_CONSTANTS.matcher(line);
    int constants = aligned.find() ? Math.max(51, aligned.start(1)) : 51;
    fromHorizon = line.startsWith("2", constants - 1);
    if (line.length() > constants && NOT_ZERO.matcher(line.substring(constants)).find()) {
      remark(
          "warning: the instrument record has a prism constant or an offset; it is taken to be in"
              + " the distances already");
    }
  }

  private void weather() {
    if (weatherIsDue) {
      remark(
          "warning: the job's atmospheric correction is on; it is taken to be in the distances"
              + " already");
    }
    skip("weather records");
  }

  private void note(String line) {
    if (inFeet && line.startsWith("13DU3")) {
      lengthsIn(LengthUnit.US_SURVEY_FOOT);
    } else if (inFeet && line.startsWith("13DU2")) {
      lengthsIn(LengthUnit.FOOT);
    } else {
      skip("notes");
    }
  }

  private void station(List<String> fields) {
    setUp(fields.get(0), position(fields));
    instrumentAt(metres(fields.get(4)));
  }

  private void setUp(String name, @Nullable Mark position) {
    occupy(name, position);
    located.add(name);
    station = name;
    orientation = Double.NaN;
    sighted = false;
    inSet = false;
    lastTarget = null;
    resultIsDue = false;
  }

  /** Every sight names its station, which need have no record of its own. */
  private void standOn(String name) {
    if (station == null || !(name.isEmpty() || name.equals(station))) {
      if (station != null) {
        instrumentAt(Double.NaN);
      }
      setUp(name, null);
    }
  }

  private void backsight(List<String> fields) {
    standOn(fields.get(0));
    double azimuth = radians(fields.get(2));
    double circle = radians(fields.get(3));
    orient(fields.get(1), circle, azimuth);
    orientation = azimuth - circle;
    sighted = true;
  }

  private void orientToNorth() {
    orient("", 0, 0);
    orientation = 0;
  }

  private void point(String origin, List<String> fields) {
    boolean isResult = resultIsDue && fields.get(0).equals(lastTarget) && !origin.matches("KI|CO");
    Mark mark = position(fields);
    coordinates(mark, isResult, fields.get(4), origin.equals("TP"));
    if (mark != null && !isResult) {
      located.add(mark.name());
    }
    resultIsDue = false;
  }

  private @Nullable Mark position(List<String> fields) {
    return mark(
        fields.get(0), fields.get(eastFirst ? 1 : 2), fields.get(eastFirst ? 2 : 1), fields.get(3));
  }

  private void observation(String origin, List<String> fields) {
    standOn(fields.get(0));
    String target = fields.get(1);
    double slope = metres(fields.get(2));
    double vertical = radians(fields.get(3));
    double zenith = fromHorizon ? fromHorizon(vertical) : vertical;
    double horizontal = radians(fields.get(4));
    if (origin.equals("MC")) {
      vector(fields, horizontal, slope * Math.sin(zenith), slope * Math.cos(zenith));
      return;
    }
    if (!sighted && !inSet && !located.contains(target)) {
      remark("warning: a setup has no backsight record: its circle is taken to read azimuths");
      orientToNorth();
    }
    sighted = true;
    lastTarget = target;
    resultIsDue = sight(line(), target, fields.get(5), horizontal, zenith, slope);
  }

  private void reduced(String origin, List<String> fields) {
    if (origin.matches("TP|F1|F2|MC") && !fields.get(3).isEmpty()) {
      standOn(fields.get(0));
      vector(
          fields,
          radians(fields.get(2)),
          metres(fields.get(3)) / plane().scale(),
          metres(fields.get(4)));
    } else {
      skip("keyed-in or computed azimuths and distances");
    }
  }

  /** A corrected or reduced record runs from mark to mark, along an azimuth. */
  private void vector(List<String> fields, double azimuth, double level, double rise) {
    String target = fields.get(1);
    if (inSet || (resultIsDue && target.equals(lastTarget))) {
      skip("means and reductions of earlier sights");
      resultIsDue &= !inSet;
      return;
    }
    lastTarget = target;
    resultIsDue = level > 0 && !Double.isNaN(azimuth);
    if (!resultIsDue) {
      skip("reduced records with no azimuth or distance");
      return;
    }
    if (Double.isNaN(orientation)) {
      orientToNorth();
    }
    sighted = true;
    // The reduction will add the curvature that the file's height difference already holds.
    double bulge =
        plane().curvature() ? (1 - plane().refraction()) * level * level / (2 * EARTH_RADIUS) : 0;
    double up = Double.isNaN(rise) ? 0 : rise - bulge;
    double axis = instrumentHeight();
    sight(
        new BookEntry.Sighting(
            line(),
            target,
            fields.get(5),
            axis,
            Double.isNaN(rise) ? Double.NaN : axis,
            withinCircle(azimuth - orientation),
            Math.atan2(level, up),
            Math.hypot(level, up)));
  }
}
