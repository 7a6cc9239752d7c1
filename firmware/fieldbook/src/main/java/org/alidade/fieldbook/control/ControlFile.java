package org.alidade.fieldbook.control;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.fieldbook.control.AxisOrder.Headings;
import org.alidade.fieldbook.control.ControlPoints.Options;
import org.alidade.fieldbook.control.ControlPoints.Order;
import org.alidade.fieldbook.text.Sheet;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;

/** Reads a table of control points. */
final class ControlFile {
  private static final int MAX_BYTES = 256 << 20;
  private static final int MAX_POINTS = 1_000_000;
  private static final double MAX_METRES = 1e9;
  private static final int MAX_FAULTS = 50;
  private static final Pattern SUMMARY = Pattern.compile("(?i)(grand |sub)?total:?|summe:?");
  private static final Pattern FRACTION = Pattern.compile("-?\\d+[.,]\\d\\d+");

  private enum Field implements Sheet.Column {
    POINT(
        "point pointid pointname pointnumber pointno pt ptid ptno ptname pnt p punkt punktnummer"
            + " punktnr punktname pkt pktnr pnr punto ponto punt bod numer точка имя 点名 点号"
            + " name station stn mark number no nr id"),
    EASTING(
        "easting eastings east e grideasting rechtswert rechts rw ostwert ost øst öst este est"),
    NORTHING("northing northings north n gridnorthing hochwert hoch hw nordwert nord norr norte"),
    X("x xcoord xcoordinate x座標 x坐标"),
    Y("y ycoord ycoordinate y座標 y坐标"),
    HEIGHT(
        "height elevation elev el z h höhe hoehe hohe level rl altitude orthoheight ht zcoord"
            + " zcoordinate cota quota hoogte høyde höjd výška wysokość отметка 標高 高程"),
    LATITUDE("latitude lat breite"),
    LONGITUDE("longitude lon long lng länge"),
    SIGMA_EASTING("sigmaeasting sigmaeast sigmae sdeasting sde stdeve stde σe"),
    SIGMA_NORTHING("sigmanorthing sigmanorth sigman sdnorthing sdn stdevn stdn σn"),
    SIGMA_HEIGHT("sigmaheight sigmaelevation sigmah sigmaz sdheight sdh sdz stdevh stdh σh σz"),
    /** The fifth cell of a row under no header. */
    DESCRIPTION("");

    private final String headings;

    Field(String headings) {
      this.headings = headings;
    }

    @Override
    public String headings() {
      return headings;
    }
  }

  private final TextFile file;
  private final Options options;
  private final Sheet sheet;
  private final boolean headed;
  private final Field first;
  private final Field second;
  private final Map<Field, LengthUnit> units = new EnumMap<>(Field.class);
  private final List<String> assumptions = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final Map<String, ControlPoints.Sigmas> sigmas = new HashMap<>();
  private final Map<String, String> codes = new HashMap<>();
  private final int codeColumn;
  private boolean wordForHeight;

  private ControlFile(TextFile file, Options options) {
    this.file = file;
    this.options = options;
    List<Field> named = List.copyOf(EnumSet.complementOf(EnumSet.of(Field.DESCRIPTION)));
    Optional<Sheet> found = Sheet.withHeader(file, named, ControlFile::isHeader);
    headed = found.isPresent();
    sheet = found.orElseGet(() -> withoutHeader(file));
    codeColumn =
        headed
            ? sheet.find("code pointcode featurecode description desc rawdescription d")
            : sheet.index(Field.DESCRIPTION);
    boolean xFirst = sheet.index(Field.X) < sheet.index(Field.Y);
    boolean told = has(Field.EASTING) && has(Field.NORTHING);
    first = told ? Field.EASTING : xFirst ? Field.X : Field.Y;
    second = told ? Field.NORTHING : xFirst ? Field.Y : Field.X;
  }

  static ControlPoints read(Path path, Options options) {
    try (TextFile file = TextFile.open(path, MAX_BYTES, options.codePage())) {
      return new ControlFile(file, options).control();
    }
  }

  private static boolean isHeader(Set<Sheet.Column> found) {
    return found.containsAll(List.of(Field.EASTING, Field.NORTHING))
        || found.containsAll(List.of(Field.X, Field.Y))
        || found.containsAll(List.of(Field.LATITUDE, Field.LONGITUDE));
  }

  private static Sheet withoutHeader(TextFile file) {
    return Sheet.withoutHeader(
            file, List.of(Field.POINT, Field.X, Field.Y, Field.HEIGHT, Field.DESCRIPTION))
        .orElseThrow(
            () ->
                new InputException(
                    file.name() + ": no points; expected rows of point,easting,northing,height"));
  }

  private ControlPoints control() {
    checkColumns();
    Map<String, Mark> marks = marks();
    if (first != Field.EASTING && order(marks) == Order.PNEZD) {
      marks.replaceAll((name, m) -> new Mark(name, m.northing(), m.easting(), m.height()));
    }
    marks.keySet().stream()
        .flatMap(name -> Stream.of(name, codes.getOrDefault(name, "")))
        .flatMap(text -> file.garbling(text, options.asking().encoding).stream())
        .findFirst()
        .ifPresent(this::assume);
    return new ControlPoints(marks, codes, assumptions, sigmas);
  }

  private void checkColumns() {
    String header = file.name() + ":" + sheet.linesAbove();
    if (!has(first) || !has(second)) {
      throw new InputException(
          header
              + ": control must be in the grid; convert latitude and longitude with: alidade grid forward");
    }
    if (!has(Field.POINT)
        && List.of(Field.values()).stream().anyMatch(field -> sheet.index(field) == 0)) {
      throw new InputException(header + ": no column is headed point; add one with the names");
    }
    if (!has(Field.POINT)) {
      assume("no column is headed point, so the names are taken from the first");
    }
    if (!has(Field.HEIGHT)) {
      assume("no column is headed height, so the points have none");
    }
    if (!headed && sheet.linesAbove() > 0) {
      assume(
          "what stands above line "
              + (sheet.linesAbove() + 1)
              + " is neither a point nor a known header, and is passed over");
    }
    for (Field field : List.of(first, second, Field.HEIGHT)) {
      units.put(field, sheet.lengthUnit(field, options.unit()));
    }
    sheet.footDoubt(first, options.unit()).ifPresent(this::assume);
  }

  private Order order(Map<String, Mark> marks) {
    if (options.order() != null) {
      return options.order();
    }
    Headings headings = !headed ? Headings.NONE : first == Field.X ? Headings.X_Y : Headings.Y_X;
    AxisOrder found =
        AxisOrder.of(headings, marks.values(), options.grid()).orElseThrow(this::orderUnknown);
    boolean eastFirst = found.order() == Order.PENZD;
    assume(
        "%s is taken as easting and %s as northing, since %s; if not, give %s"
            .formatted(
                label(eastFirst ? first : second),
                label(eastFirst ? second : first),
                found.reason(),
                options.asking().order(eastFirst ? Order.PNEZD : Order.PENZD)));
    return found.order();
  }

  private InputException orderUnknown() {
    return new InputException(
        "%s: %s, and %s. Give %s if %s is the easting, or %s if it is the northing; or head the columns point,easting,northing,height"
            .formatted(
                file.name(),
                headed
                    ? "X is east to some and north to others"
                    : "no header tells easting from northing",
                options.grid() == null
                    ? "there is no grid to tell by"
                    : "the grid's area of use does not settle it",
                options.asking().order(Order.PENZD),
                label(first),
                options.asking().order(Order.PNEZD)));
  }

  /** The marks, with the first coordinate as easting. */
  private Map<String, Mark> marks() {
    Map<String, Mark> marks = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    try {
      while (sheet.next(this::fault)) {
        if (marks.size() == MAX_POINTS) {
          throw sheet.refusal("more than the limit of " + MAX_POINTS + " points");
        }
        add(marks, lines);
      }
    } catch (InputException last) {
      faults.add(String.valueOf(last.getMessage()));
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
    if (marks.isEmpty()) {
      throw new InputException(file.name() + ": there is no point below the header");
    }
    return marks;
  }

  private void add(Map<String, Mark> marks, Map<String, Integer> lines) {
    try {
      Mark mark = mark();
      Mark earlier = marks.putIfAbsent(mark.name(), mark);
      lines.putIfAbsent(mark.name(), sheet.line());
      if (has(Field.SIGMA_EASTING) || has(Field.SIGMA_NORTHING) || has(Field.SIGMA_HEIGHT)) {
        sigmas.putIfAbsent(
            mark.name(),
            new ControlPoints.Sigmas(
                file.name(),
                sheet.line(),
                sigma(Field.SIGMA_EASTING),
                sigma(Field.SIGMA_NORTHING),
                sigma(Field.SIGMA_HEIGHT)));
      }
      String code = sheet.remark(hasWordForHeight() ? sheet.index(Field.HEIGHT) : codeColumn);
      if (!code.isEmpty()) {
        codes.putIfAbsent(mark.name(), code);
      }
      if (earlier != null && !earlier.equals(mark)) {
        throw sheet.refusal(
            "point %s has another position on line %s; remove or rename one"
                .formatted(mark.name(), lines.get(mark.name())));
      }
    } catch (InputException e) {
      fault(e);
    }
  }

  /** Only an adjustment needs it, so a bad one is NaN here and is refused there. */
  private double sigma(Field field) {
    if (!has(field) || sheet.text(field).isEmpty()) {
      return 0;
    }
    try {
      return sheet.number(field)
          * switch (sheet.unit(field)) {
            case "mm" -> 1e-3;
            case "cm" -> 1e-2;
            default -> sheet.lengthUnit(field, units.getOrDefault(first, options.unit())).metres();
          };
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  private void fault(InputException fault) {
    if (faults.size() == MAX_FAULTS) {
      throw sheet.refusal("more than " + MAX_FAULTS + " bad rows; the rest is not checked");
    }
    faults.add(String.valueOf(fault.getMessage()).replace('\n', ' '));
  }

  private Mark mark() {
    String name = has(Field.POINT) ? sheet.text(Field.POINT) : sheet.firstCell();
    if (name.isEmpty()) {
      throw sheet.refusal("the point has no name");
    }
    if (FRACTION.matcher(sheet.text(Field.DESCRIPTION)).matches()
        && sheet.text(first).matches("\\d+")
        && FRACTION.matcher(sheet.text(second)).matches()) {
      throw sheet.refusal(
          "%s looks like part of the name, not a coordinate; put quotes round a name of two words, or add a header"
              .formatted(sheet.text(first)));
    }
    if (SUMMARY.matcher(name).matches()) {
      throw sheet.refusal(
          name + " looks like a spreadsheet's sum, not a point; remove or rename it");
    }
    double one = metres(first);
    double other = metres(second);
    if (Double.isNaN(one) || Double.isNaN(other)) {
      throw sheet.refusal(
          "point " + name + " needs an easting and a northing; fill them in or remove the row");
    }
    return new Mark(name, one, other, height());
  }

  /** In "A 100 200 nail" the height is left out, and the description has moved up. */
  private boolean hasWordForHeight() {
    String text = sheet.text(Field.HEIGHT);
    return sheet.mayCloseGaps() && !text.isEmpty() && Character.isLetter(text.charAt(0));
  }

  private double height() {
    if (!hasWordForHeight()) {
      return metres(Field.HEIGHT);
    }
    if (!wordForHeight) {
      assume("a point with a word for its height, as on line " + sheet.line() + ", has none");
    }
    wordForHeight = true;
    return Double.NaN;
  }

  private double metres(Field field) {
    double metres = sheet.number(field) * units.getOrDefault(field, options.unit()).metres();
    if (Math.abs(metres) > MAX_METRES) {
      throw sheet.refusal(sheet.text(field) + " is too large for a coordinate");
    }
    // Adding zero makes -0.000 and 0.000 one position.
    return metres + 0.0;
  }

  private boolean has(Field field) {
    return sheet.index(field) >= 0;
  }

  private String label(Field field) {
    return headed ? field.name() : "column " + (sheet.index(field) + 1);
  }

  private void assume(String sentence) {
    assumptions.add(file.name() + ": " + sentence);
  }
}
