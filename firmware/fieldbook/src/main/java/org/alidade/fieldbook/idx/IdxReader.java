package org.alidade.fieldbook.idx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.PolarShot;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Reads Leica's IDEX text: tables whose headings name their columns. POINTS comes first, and holds
 * the instrument's result for each station and sight under the number that they carry.
 */
public final class IdxReader extends RecordReader {
  private static final Pattern MARKER =
      Pattern.compile(
          "(?i)\\s*+(?:POINTS|SLOPE) ?\\((?:Point|Tgt)(?:No|ID)|\\s*+ANGULAR\\s+\\w+\\s*$");
  private static final Pattern TABLE = Pattern.compile("(\\w+) ?\\((.*)\\)");
  private static final int MAX_POINTS = 500_000;

  /** So many sights may wait for the first result of their setup. */
  private static final int MAX_HELD = 1000;

  private record Shot(
      int line,
      String target,
      String code,
      double targetHeight,
      PolarShot pointing,
      @Nullable Mark result) {}

  private final List<Shot> held = new ArrayList<>();
  private boolean awaitsResult;
  private @Nullable Mark station;
  private final Map<String, BookEntry.StoredPoint> points = new LinkedHashMap<>();
  private final Map<String, String> codes = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private String table = "";
  private List<String> headings = List.of();
  private List<String> cells = List.of();
  private String stationNumber = "";
  private String stationName = "";
  private boolean setupIsDue;
  private boolean fromHorizon;

  private IdxReader(TextFile file, AssumedUnits units) {
    super(file.name(), file.lines(), units);
  }

  /** A reader, if one of the file's first lines is an IDEX unit or table. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    return file.startsWith(MARKER) ? Optional.of(new IdxReader(file, units)) : Optional.empty();
  }

  @Override
  protected Set<Basis> carries(String line) {
    return switch (words(line)[0].toUpperCase(Locale.ROOT)) {
      case "ANGULAR", "LINEAR" -> Set.of(Basis.SETTINGS);
      case "INST_HT" -> Set.of(Basis.INSTRUMENT_HEIGHT);
      default -> table.equals("POINTS") ? Set.of(Basis.POINT) : Set.of();
    };
  }

  private static String[] words(String line) {
    return line.strip().split("[\\s\\u00A0]+", 2);
  }

  @Override
  protected void read(String line) {
    String[] words = words(line);
    String value = words.length < 2 ? "" : split(words[1]).get(0);
    switch (words[0].toUpperCase(Locale.ROOT)) {
      case "ANGULAR" -> anglesIn(angleUnit(value.toUpperCase(Locale.ROOT)));
      case "LINEAR" -> lengthUnit(value.toUpperCase(Locale.ROOT));
      case "SETUP" -> {
        release(0);
        table = "";
        setupIsDue = true;
        stationNumber = "";
        stationName = "";
        instrumentAt(Double.NaN);
      }
      case "STN_NO" -> stationNumber = value;
      case "STN_ID" -> {
        stationName = value;
        setupIsDue = true;
      }
      case "INST_HT" -> instrumentAt(metres(value));
      case "END" -> {
        release(0);
        table = "";
        setUpIfDue();
      }
      default -> tableLine(line.strip());
    }
  }

  /** The points that belong to no station or sight are known only at the end. */
  @Override
  protected void finish() {
    release(0);
    points.forEach(
        (number, point) -> {
          if (!used.contains(number)) {
            emit(point);
          }
        });
  }

  private void tableLine(String line) {
    Matcher head = TABLE.matcher(line);
    if (head.matches()) {
      // Without its END, a setup's sights must still not go to the station before.
      setUpIfDue();
      table = head.group(1).toUpperCase(Locale.ROOT);
      headings = split(head.group(2).toLowerCase(Locale.ROOT));
      return;
    }
    cells = split(line);
    if (table.matches("POINTS|SLOPE") && cells.size() != headings.size()) {
      throw new InputException(
          "the row has %s cells, and %s has %s columns"
              .formatted(cells.size(), table, headings.size()));
    }
    switch (table) {
      case "POINTS" -> point();
      case "SLOPE" -> shot();
      case "INSTRUMENTS" -> fromHorizon = cell("v_type").toUpperCase(Locale.ROOT).startsWith("HOR");
      case "ELEMENTS" -> {
        if (!cell("refcoeff").isEmpty()) {
          curvature(true, Decimals.parse(cell("refcoeff")));
        }
      }
      case "" -> {
        if (cells.size() > 3) {
          throw new InputException("the row is in no table; is its heading damaged?");
        }
      }
      case "CONFIGS" -> {}
      default -> skip("rows of other tables");
    }
  }

  private void point() {
    if (Math.max(points.size(), codes.size()) == MAX_POINTS) {
      throw ofWholeFile(
          new InputException("more than the limit of " + MAX_POINTS + " points; split the file"));
    }
    String number = cell("pointno").isEmpty() ? cell("pointid") : cell("pointno");
    if (!cell("code").isEmpty()) {
      codes.put(number, cell("code"));
    }
    Mark mark = mark(cell("pointid"), cell("east"), cell("north"), cell("elevation"));
    if (mark != null) {
      points.put(
          number,
          new BookEntry.StoredPoint(
              line(), mark, false, cell("code"), cell("class").equals("MEAS")));
    }
  }

  private void setUpIfDue() {
    if (!setupIsDue) {
      return;
    }
    setupIsDue = false;
    station = take(stationNumber, stationName);
    occupy(stationName, station);
    awaitsResult = station != null;
  }

  private void shot() {
    String number = cell("tgtno");
    Mark result = take(number, cell("tgtid"));
    double vertical = radians(cell("vz"));
    double slope = metres(cell("sdist"));

    var pointing =
        new PolarShot(radians(cell("hz")), fromHorizon ? fromHorizon(vertical) : vertical, slope);
    held.add(
        new Shot(
            line(),
            cell("tgtid"),
            codes.getOrDefault(number, ""),
            metres(cell("refht")),
            pointing,
            slope > 0 ? result : null));
    if (awaitsResult && station != null && result != null && slope > 0) {
      // After a setup that was oriented in face two, azimuths are half a turn from the circle.
      double azimuth =
          Math.atan2(result.easting() - station.easting(), result.northing() - station.northing());
      double faceOne = pointing.horizontal() + (pointing.zenith() > Math.PI ? Math.PI : 0);
      release(Math.cos(azimuth - faceOne) < -0.999 ? Math.PI : 0);
    } else if (!awaitsResult || held.size() == MAX_HELD) {
      release(0);
    }
  }

  /** Emits the sights that wait, after the azimuth of the circle's zero if that is still due. */
  private void release(double zero) {
    if (awaitsResult && !held.isEmpty()) {
      orient("", 0, zero);
      awaitsResult = false;
    }
    for (Shot shot : held) {
      attempt(shot.line(), Set.of(), () -> emitShot(shot));
    }
    held.clear();
  }

  private void emitShot(Shot shot) {
    targetAt(shot.targetHeight());
    Mark result = shot.result();
    if (sight(shot.line(), shot.target(), shot.code(), shot.pointing()) && result != null) {
      emit(new BookEntry.Result(shot.line(), result.easting(), result.northing(), result.height()));
    }
  }

  private @Nullable Mark take(String number, String name) {
    BookEntry.StoredPoint point = points.get(number);
    if (point == null || !point.mark().name().equals(name)) {
      return null;
    }
    used.add(number);
    return point.mark();
  }

  private String cell(String heading) {
    int index = headings.indexOf(heading);
    return index < 0 || index >= cells.size() ? "" : cells.get(index);
  }

  private static List<String> split(String row) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < row.length() && (quoted || row.charAt(i) != ';'); i++) {
      char c = row.charAt(i) == '\u00A0' && !quoted ? ' ' : row.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (c == ',' && !quoted) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }

  /** Null where the name leaves it open. */
  private static @Nullable AngleUnit angleUnit(String name) {
    if (name.matches("(GRAD|GON).*")) {
      return AngleUnit.GON;
    }
    if (name.matches("(DEG|DEC).*")) {
      return AngleUnit.DEG;
    }
    return name.equals("DMS") ? AngleUnit.DMS : name.matches("MILS?") ? AngleUnit.MIL : null;
  }

  private void lengthUnit(String name) {
    if (name.startsWith("MET")) {
      lengthsIn(LengthUnit.METRE);
    } else if (!name.matches(".*F(OO|EE)?T.*")) {
      throw new InputException("the unit '" + name + "' is not metres or feet");
    } else if (name.contains("US")) {
      lengthsIn(LengthUnit.US_SURVEY_FOOT);
    } else {
      lengthsInFeet();
    }
  }
}
