package org.alidade.fieldbook.m5;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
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
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Reads an M5 field book, or the same records as R4, R5 or Rec500. Distances already hold the prism
 * constant and the weather, and after a stationing the circle reads azimuths.
 */
public final class M5Reader extends RecordReader {
  private static final Pattern REC500 =
      Pattern.compile(
          " {3}[ \\d]{3}\\d .{28}(?:[XYDE] [ \\d.-]{12}| {14}) (?:[XY] |Hz)[ \\d.-]{13}");
  private static final Pattern STATIONING =
      Pattern.compile("(?:KN|UN)\\W*STAT.*|OR\\W*(?:COOR|AZ).*");
  private static final Pattern CIRCLE_SET = Pattern.compile("HZ ?= ?0|HOLD");
  private static final Pattern CARRIER =
      Pattern.compile("[| ](ih|th|Om) +[^ |]|([KU]N\\W*STAT|OR\\.COOR)| (S) +\\w+\\||\\d(S) ");
  private static final Pattern OFFSET = Pattern.compile("\\|T[vhlrs] ");
  private static final List<String> OFFSETS = List.of("Tv", "Th", "Tl", "Tr", "Ts");
  private static final Pattern BACKSIGHT = Pattern.compile("[A-J]");
  private static final int HEAD_LINES = 100;

  private final LengthUnit foot;
  private final AssumedUnits given;
  private final boolean rec500;
  private @Nullable M5Line offset;
  private boolean polar;
  private boolean offsetIsLost;
  private boolean sighted;
  private boolean circleSetAgain;
  private final M5Settings settings = new M5Settings();
  private @Nullable LengthUnit unit;
  private @Nullable M5Setup pending;
  private @Nullable Mark station;
  private @Nullable String awaitsResult;
  private double scale = 1;

  private M5Reader(String name, TextLines lines, AssumedUnits units, boolean rec500) {
    super(name, lines::next, lines::number, units);
    given = units;
    this.rec500 = rec500;
    foot = units.length().equals(LengthUnit.US_SURVEY_FOOT) ? units.length() : LengthUnit.FOOT;
  }

  /** A reader, if one of the file's first lines is in one of the four layouts. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    TextLines head = file.lines();
    for (String line; head.number() < HEAD_LINES && (line = head.next()) != null; ) {
      M5Line.Layout layout = M5Line.Layout.of(line);
      boolean rec500 = layout == M5Line.Layout.REC500;
      if (rec500 ? REC500.matcher(line).lookingAt() : layout != null) {
        return Optional.of(new M5Reader(file.name(), file.lines(), units, rec500));
      }
    }
    return Optional.empty();
  }

  @Override
  protected Set<Basis> carries(String line) {
    Set<Basis> carried = EnumSet.noneOf(Basis.class);
    for (Matcher found = CARRIER.matcher(line); found.find(); ) {
      switch (Objects.requireNonNullElse(found.group(1), "")) {
        case "ih" -> carried.add(Basis.INSTRUMENT_HEIGHT);
        case "th" -> carried.add(Basis.TARGET_HEIGHT);
        case "Om" -> carried.add(Basis.ORIENTATION);
        case "" -> {
          if (found.group(2) != null) {
            carried.addAll(List.of(Basis.STATION, Basis.ORIENTATION));
          } else if (!line.contains("Hz")) {
            carried.add(Basis.STATION);
          }
        }
        default -> {}
      }
    }
    return carried;
  }

  @Override
  protected void read(String line) {
    M5Line.Layout layout = M5Line.Layout.of(line);
    if (layout != null && rec500 == (layout == M5Line.Layout.REC500)) {
      boolean wasLost = offsetIsLost;
      offsetIsLost = OFFSET.matcher(line).find();
      M5Line fields = new M5Line(line, layout, given, foot);
      offsetIsLost = wasLost;
      take(fields);
    } else if (line.contains("|") && !line.startsWith("!") && !line.startsWith("#")) {
      throw new InputException("the line has M5 fields but does not start with For M5");
    } else if (!line.strip().equals("END")) {
      skip("lines that are not M5");
    }
  }

  @Override
  protected void finish() {
    release();
  }

  private void take(M5Line line) {
    if (line.isFaulty()) {
      skip("lines that the instrument marked as errors");
      return;
    }
    if (!line.isPoint() && STATIONING.matcher(line.text()).matches()) {
      release();
      pending = new M5Setup(line(), null);
      polar = false;
      sighted = false;
      circleSetAgain = false;
      awaitsResult = null;
    } else if (!line.isPoint() && line.text().equals("POLAR")) {
      polar = true;
      if (pending != null) {
        pending.close();
      }
    } else if (!line.isPoint() && sighted && CIRCLE_SET.matcher(line.text()).matches()) {
      remark(
          "warning: the circle was zeroed or set again with no stationing. If the instrument was moved, the shots after it are not where they are shown");
      circleSetAgain = true;
    }
    if (!line.statesUnits()) {
      remark("Rec500 states no units: --input-unit gives that of lengths");
    }
    if (OFFSETS.stream().anyMatch(line::has)) {
      offset = line;
    }
    settings.takeHeights(line);
    try {
      settings.take(line);
    } catch (InputException e) {
      throw ofWholeFile(e);
    }
    if (line.isPoint()) {
      point(line, line.name(settings.nameColumn), line.code(settings.codeColumn));
    }
    if (line.has("Om")) {
      if (pending == null) {
        remark("warning: an orientation with no stationing: check where the shots near it lie");
      } else {
        pending.orient(
            line.statesUnits() || given.angle() != null ? line.radians("Om") : Double.NaN);
      }
    }
  }

  private void point(M5Line line, String name, String code) {
    boolean isResult = name.equals(awaitsResult);
    awaitsResult = null;
    Mark present = standing();
    if (code.equals("!") && !line.has(settings.northTag(line))) {
      skip("values for setting out");
    } else if (line.has("Hz")) {
      observe(line, name, code);
    } else if (line.has(settings.eastTag(line)) && line.has(settings.northTag(line))) {
      offset = null; // It is in the coordinates already.
      Mark mark = position(line, name);
      if (isResult) {
        emit(new BookEntry.Result(line(), mark.easting(), mark.northing(), mark.height()));
      } else if (code.equals("S")) {
        standOn(mark);
      } else {
        if (polar) {
          release();
        }
        emit(new BookEntry.StoredPoint(line(), mark, false, code, polar));
      }
    } else if (code.equals("S") && line.has("Z") && present != null) {
      standOn(present.withHeight(line.metres("Z")));
    } else if (!line.has("th")
        && !line.has("ih")
        && !line.has("Om")
        && OFFSETS.stream().noneMatch(line::has)) {
      skip("records with no observation or position");
    }
  }

  private @Nullable Mark standing() {
    return pending == null ? station : pending.station();
  }

  private void standOn(Mark mark) {
    if (pending == null) {
      pending = new M5Setup(line(), mark);
      pending.close();
      remark("a point coded S outside a stationing is taken as the station, with the circle kept");
    }
    pending.standOn(mark);
  }

  private Mark position(M5Line line, String name) {
    if (!settings.axesStated && !line.has("N")) {
      remark("no header states the axes: Y is taken as easting and X as northing");
    }
    noteUnit(line, settings.northTag(line));
    return new Mark(
        name,
        line.metres(settings.eastTag(line)),
        line.metres(settings.northTag(line)),
        line.metres("Z"));
  }

  private void observe(M5Line line, String name, String code) {
    M5Line beside = offset;
    boolean lost = offsetIsLost;
    offset = null;
    offsetIsLost = false;
    if (lost) {
      throw new InputException("the sight needs the offset before it");
    }
    if (!line.statesUnits() && given.angle() == null) {
      throw ofWholeFile(
          new InputException(
              "Rec500 states no unit of angles; give --angles deg, gon, dms or mil"));
    }
    // The Rec Elta writes D and E for the slope and the horizontal distance.
    String slopeTag = line.has("D") ? "D" : "SD";
    String levelTag = line.has("E") ? "E" : "HD";
    noteUnit(line, line.has(slopeTag) ? slopeTag : levelTag);
    double zenith = line.zenith();
    double slope = line.metres(slopeTag);
    double level = line.metres(levelTag) / settings.scale;
    if (slope < 0 || level < 0) {
      throw new InputException("a distance is negative");
    }
    if (!(slope > 0) && level > 0) {
      remark("with no slope distance, HD is used, and h or Z is taken from mark to mark");
      zenith = Double.isNaN(zenith) ? Math.atan2(level, rise(line)) : zenith;
      slope = level / Math.abs(Math.sin(zenith));
    }
    if ((slope > 0 || level > 0) && Double.isNaN(zenith)) {
      skip("distances with no vertical angle or height");
      return;
    }
    PolarShot to = new PolarShot(line.radians("Hz"), zenith, slope > 0 ? slope : Double.NaN);
    if (beside != null && slope > 0) {
      to = moved(to, beside);
    }
    if (circleSetAgain) {
      emit(new BookEntry.Doubt(line(), ShotFlag.ORIENTATION_IN_DOUBT));
    }
    var sighting =
        new BookEntry.Sighting(
            line(),
            name,
            code,
            height(settings.instrumentHeight),
            height(settings.targetHeight),
            to.horizontal(),
            to.zenith(),
            to.slope());
    if (pending != null && pending.isOpen() && BACKSIGHT.matcher(code).matches()) {
      pending.add(sighting);
    } else {
      shoot(sighting);
    }
  }

  /** The tag says where the prism stood: before the point, behind it, to its left or its right. */
  private PolarShot moved(PolarShot to, M5Line by) {
    if (by.has("Ts")) {
      remark("warning: an offset along the line of sight (Ts) is not applied");
      emit(new BookEntry.Doubt(line(), ShotFlag.OFFSET_NOT_APPLIED));
    }
    return to.offset(
        height(by.metres("Tv")) - height(by.metres("Th")),
        height(by.metres("Tl")) - height(by.metres("Tr")),
        0);
  }

  private void shoot(BookEntry.Sighting sighting) {
    sighted = true;
    if (pending == null && station != null && scale != settings.scale) {
      // A new setup, so that the new scale leaves the earlier shots alone.
      pending = new M5Setup(line(), station);
    }
    release();
    noteScale();
    if (sighting.slope() > 0 && Double.isNaN(settings.instrumentHeight + settings.targetHeight)) {
      remark("an instrument or target height is not recorded: taken as 0 until it is");
    }
    emit(sighting);
    awaitsResult = sighting.target();
  }

  /** From the instrument's axis to the prism. */
  private double rise(M5Line line) {
    Mark from = standing();
    double marks =
        line.has("h") ? line.metres("h") : line.metres("Z") - (from == null ? 0 : from.height());
    return marks - height(settings.instrumentHeight) + height(settings.targetHeight);
  }

  private void release() {
    if (pending != null) {
      station = pending.station();
      pending.emit(height(settings.instrumentHeight), this::emit);
      pending = null;
      noteScale();
    }
  }

  private void noteScale() {
    if (scale != settings.scale) {
      scale = settings.scale;
      emit(new BookEntry.Plane(line(), scale, false, 0));
      remark("the scale m is not 1: without --crs it multiplies the horizontal distances");
    }
  }

  private void noteUnit(M5Line line, String tag) {
    if (line.statesUnits() && line.has(tag) && !line.lengthUnit(tag).equals(unit)) {
      unit = line.lengthUnit(tag);
      emit(new BookEntry.Unit(line(), unit));
      if (unit.equals(foot)) {
        remark(
            foot.equals(LengthUnit.FOOT)
                ? "feet are taken as international; for US survey feet give --input-unit us-ft"
                : "feet are taken as US survey feet; for international feet give --input-unit ft");
      }
    }
  }

  private static double height(double recorded) {
    return Double.isNaN(recorded) ? 0 : recorded;
  }
}
