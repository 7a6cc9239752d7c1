package org.alidade.cli.survey;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.gsi.GsiCodes;
import org.alidade.fieldbook.gsi.GsiLevels;
import org.alidade.fieldbook.level.LevelLine;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.reduction.ListedPoint;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.datum.Geoid;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.GridFrame;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a field book is to be read, and what is known besides it. */
final class BookOptions {
  private static final double USUAL_REFRACTION = 0.13;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--control",
      paramLabel = "FILE",
      description = "point,easting,northing,height, or a field book.")
  private @Nullable Path control;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "EPSG:CODE, a PROJ string or local (default: the file's own plane).")
  private String crs = "local";

  @Option(
      names = "--angles",
      paramLabel = "deg|gon|dms|mil",
      description = "The unit of a CSV's angles (default: deg).")
  private @Nullable AngleUnit angles;

  @Option(
      names = "--refraction",
      paramLabel = "K",
      description = "Default: 0.13 on a grid. On a plane it also turns curvature on.")
  private @Nullable Double refraction;

  @Option(
      names = "--geoid-separation",
      paramLabel = "M",
      description = "Ellipsoidal height minus height, in metres (default: 0).")
  private double geoidSeparation;

  @Option(
      names = "--geoid",
      paramLabel = "FILE",
      description = "A GTX file that gives each point its own separation.")
  private @Nullable Path geoid;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Print in m, ft, us-ft ... (default: the grid's, else the file's, else m).")
  private @Nullable String unit;

  @Option(
      names = "--input-unit",
      paramLabel = "UNIT",
      description =
          "The unit of lengths in CSV files (default: the grid's, else --unit, else m),"
              + " and which foot a GSI file means.")
  private @Nullable String inputUnit;

  @Option(
      names = "--control-unit",
      paramLabel = "UNIT",
      description = "The control's unit, if it is not --input-unit.")
  private @Nullable String controlUnit;

  @Option(
      names = "--control-order",
      paramLabel = "penzd|pnezd",
      description = "The columns of control that has no header, or X and Y.")
  private ControlPoints.@Nullable Order controlOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode (default: windows-1252).")
  private @Nullable String encoding;

  @Option(
      names = "--oriented",
      description = "Where no control point is sighted, the circle reads grid bearings.")
  private boolean oriented;

  @Option(names = "--strict", description = "Refuse a file at its first bad record.")
  private boolean strict;

  @Option(
      names = "--gsi-codes",
      paramLabel = "CODES",
      description = "What GSI code blocks mean, as setup=1,target=3, or none.")
  private @Nullable String gsiCodes;

  private boolean controlIsBook;
  private @Nullable LengthUnit gridUnit;

  /** Reads the grid and the control that the options name. */
  Reduction.Options read() {
    checkRanges();
    Optional<GridFrame> grid = grid();
    gridUnit = grid.map(GridFrame::unit).orElse(null);
    return new Reduction.Options(
        bookAsControl(grid.orElse(null))
            .orElseGet(() -> control(ofControl(), grid.map(GridFrame::grid).orElse(null))),
        grid.orElse(null),
        Objects.requireNonNullElse(refraction, Double.NaN),
        oriented);
  }

  /** Opens a field book, after {@link #read}. */
  FieldBook open(Path file) {
    return FieldBook.open(file, reading(bare()), codePage());
  }

  /** The same for a file that is already open, and that the caller closes. */
  FieldBook open(TextFile text) {
    return FieldBook.of(text, reading(bare()));
  }

  /** The lines of a digital level's file. Says what is left out. */
  List<LevelLine> levels(TextFile text) {
    return GsiLevels.read(text, bare(), this::note);
  }

  Optional<AngleUnit> angles() {
    return Optional.ofNullable(angles);
  }

  /** The unit to print in, for a file that has {@code stated} its own. Says what it assumes. */
  LengthUnit shown(Path file, Optional<LengthUnit> stated) {
    LengthUnit bare = bare();
    LengthUnit shown =
        named(unit)
            .or(() -> Optional.ofNullable(gridUnit))
            .or(() -> stated)
            .orElse(LengthUnit.METRE);
    if (stated.isEmpty() && !bare.equals(LengthUnit.METRE)) {
      note(file + ": lengths are taken as " + bare + "; if not, give --input-unit");
    }
    if (control != null
        && !controlIsBook
        && controlUnit == null
        && !stated.orElse(bare).equals(ofControl())) {
      note(control + ": coordinates are taken as " + ofControl() + "; if not, give --control-unit");
    }
    if (!shown.equals(LengthUnit.METRE) || !stated.orElse(bare).equals(shown)) {
      note("Coordinates are printed in " + shown);
    }
    return shown;
  }

  /** {@code file} and those that the options name: what no output may replace. */
  List<Path> inputs(Path file) {
    return Stream.of(file, control, geoid).filter(Objects::nonNull).toList();
  }

  private LengthUnit bare() {
    return named(inputUnit)
        .or(() -> Optional.ofNullable(gridUnit))
        .or(() -> named(unit))
        .orElse(LengthUnit.METRE);
  }

  private LengthUnit ofControl() {
    return named(controlUnit).orElse(bare());
  }

  private void checkRanges() {
    if (refraction != null && !(Math.abs(refraction) <= 10)) {
      throw new InputException("--refraction must be from -10 to 10; 0.13 is usual");
    }
    if (!(Math.abs(geoidSeparation) <= 1000)) {
      throw new InputException("--geoid-separation must be from -1000 to 1000 metres");
    }
    if (geoid != null
        && spec.commandLine().getParseResult().hasMatchedOption("--geoid-separation")) {
      throw new InputException("--geoid and --geoid-separation conflict. Keep one");
    }
  }

  private Optional<GridFrame> grid() {
    if (crs.strip().equalsIgnoreCase("local")) {
      if (geoid != null) {
        throw new InputException("--geoid needs a grid. Give one with --crs");
      }
      if (geoidSeparation != 0) {
        note("--geoid-separation has no effect without a grid in --crs");
      }
      return Optional.empty();
    }
    double k = Objects.requireNonNullElse(refraction, USUAL_REFRACTION);
    Geoid surface = geoid == null ? new Geoid.Constant(geoidSeparation) : Geoid.read(geoid);
    GridFrame frame = new GridFrame(Grid.of(crs), k, surface);
    frame.geoidWarning().ifPresent(warning -> note("--geoid: " + warning));
    return Optional.of(frame);
  }

  private FieldBook.Options reading(LengthUnit lengths) {
    try {
      GsiCodes codes = gsiCodes == null ? GsiCodes.USUAL : GsiCodes.parse(gsiCodes);
      return new FieldBook.Options(new AssumedUnits(lengths, angles), strict, codes);
    } catch (InputException e) {
      throw e.at("--gsi-codes");
    }
  }

  /** The final points of the control, if it is an instrument's file. A pipe is read as a table. */
  private Optional<ControlPoints> bookAsControl(@Nullable GridFrame grid) {
    if (control == null || !Files.isRegularFile(control)) {
      return Optional.empty();
    }
    try (TextFile text = FieldBook.text(control, codePage())) {
      return FieldBook.ofInstrument(text, reading(ofControl())).map(book -> pointsOf(book, grid));
    }
  }

  private ControlPoints pointsOf(FieldBook book, @Nullable GridFrame grid) {
    controlIsBook = true;
    var alone =
        new Reduction.Options(
            ControlPoints.of(List.of()),
            grid,
            Objects.requireNonNullElse(refraction, Double.NaN),
            false);
    List<ListedPoint> points = Reduction.of(book, alone).finalPoints(false, this::note).list();
    long flagged = points.stream().filter(point -> !point.flags().isEmpty()).count();
    if (flagged > 0) {
      note(
          "%s: warning: flagged points that serve as control: %s. See reduce --final --columns point,flags"
              .formatted(book.name(), flagged));
    }
    return ControlPoints.of(
        points.stream().map(ListedPoint::mark).filter(mark -> !mark.name().isEmpty()).toList());
  }

  private ControlPoints control(LengthUnit lengths, @Nullable Grid grid) {
    if (control == null) {
      return ControlPoints.of(List.of());
    }
    ControlPoints points =
        ControlPoints.read(
            control,
            new ControlPoints.Options(
                lengths, controlOrder, grid, codePage(), ControlPoints.Asking.BY_OPTION));
    points.assumptions().forEach(this::note);
    return points;
  }

  @Nullable Charset codePage() {
    return encoding == null ? null : TextFile.codePage(encoding);
  }

  private static Optional<LengthUnit> named(@Nullable String symbol) {
    return Optional.ofNullable(symbol).map(LengthUnit::named);
  }

  private void note(String message) {
    spec.commandLine().getErr().println(message);
  }
}
