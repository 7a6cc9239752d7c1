package org.alidade.fieldbook.rw5;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;

/**
 * Reads a Carlson or TDS raw file. Distances already hold the prism constant, and an offset shot is
 * already corrected, so neither note is applied.
 */
public final class Rw5Reader extends EntryReader {
  private static final Pattern RECORD =
      Pattern.compile(
          "(?i)\\s*(?:(?:--)?(?:JB,NM|MO,(?:AD|UN)\\d)|(?:OC,OP|SP,PN)[^,]*,N[ \\d-]|BK,OP[^,]*,B[PS]|(?:SS|TR),OP[^,]*,FP|LS,H[IR][\\d.-]|GPS,PN)");
  private static final Pattern CHECK =
      Pattern.compile("Measured: AR[^,]*, HD(\\d{1,9}\\.\\d+), Z(-?\\d{1,9}\\.\\d+)");
  private static final Pattern TS_SCALE = Pattern.compile("TS Scale: (\\d\\.\\d+)");
  private static final Pattern HEIGHT = Pattern.compile("(?i), *H([IR])[^,]");
  private static final int HEAD_LINES = 100;

  private final TextLines lines;
  private final Rw5Setups setups = new Rw5Setups(this::emit);
  private final GnssPoints gnss = new GnssPoints(this::emit);
  private final boolean expectsSurveyFeet;
  private final boolean strict;
  private Rw5Settings mode;
  private boolean unitStated;
  private boolean afterBacksight;

  private Rw5Reader(TextFile file, AssumedUnits units, boolean strict) {
    super(file.name());
    this.strict = strict;
    lines = file.lines();
    expectsSurveyFeet = units.length().equals(LengthUnit.US_SURVEY_FOOT);
    mode =
        new Rw5Settings(
            units.length(), Objects.requireNonNullElse(units.angle(), AngleUnit.DMS), 0, 1, false);
  }

  /** A reader, if one of the file's first lines is an RW5 record. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units, boolean strict) {
    TextLines head = file.lines();
    for (String line; head.number() < HEAD_LINES && (line = head.next()) != null; ) {
      if (RECORD.matcher(line).lookingAt()) {
        return Optional.of(new Rw5Reader(file, units, strict));
      }
    }
    return Optional.empty();
  }

  @Override
  protected boolean advance() {
    String line = lines.next();
    if (line == null) {
      gnss.flush();
      remarkIfCutShort(lines);
      return false;
    }
    String text = line.strip();
    if (text.startsWith("--")) {
      attempt(lines.number(), Set.of(), () -> note(text.substring(2)));
    } else if (!text.isEmpty()) {
      afterBacksight = false;
      take(text);
    }
    return true;
  }

  private void take(String text) {
    attempt(lines.number(), carries(text), () -> read(text));
  }

  private static Set<Basis> carries(String text) {
    Set<Basis> carried = EnumSet.noneOf(Basis.class);
    switch (Rw5Record.type(text)) {
      case "OC" -> carried.addAll(List.of(Basis.STATION, Basis.ORIENTATION));
      case "BK" -> carried.add(Basis.ORIENTATION);
      case "SP", "AP", "GS" -> carried.add(Basis.POINT);
      case "LS", "SS", "TR", "OB", "SK", "BD", "BR", "FD", "FR", "RB", "RF" -> {
        for (Matcher tag = HEIGHT.matcher(text); tag.find(); ) {
          carried.add(
              tag.group(1).equalsIgnoreCase("I") ? Basis.INSTRUMENT_HEIGHT : Basis.TARGET_HEIGHT);
        }
      }
      default -> {}
    }
    return carried;
  }

  private void read(String text) {
    int line = lines.number();
    String type = Rw5Record.type(text);
    if (type.equals("OC") || type.equals("BK") || type.equals("SP")) {
      gnss.flush();
    }
    switch (type) {
      case "JB" -> {}
      case "MO" -> setMode(text);
      case "LS" -> setups.heights(measured(text), mode);
      case "BK" -> setups.backsight(line, measured(text), mode);
      case "GPS" -> gnss.geographic(line, new Rw5Record(text));
      case "GS" -> point(text, gnss::onGrid);
      case "SP", "AP" -> point(text, this::emit);
      case "OC" -> {
        Rw5Record record = measured(text);
        String name = record.text(record.has("OP") ? "OP" : "PN");
        setups.occupy(line, name, mode.mark(record, name));
      }
      case "SS", "TR", "OB", "SK", "BD", "BR", "FD", "FR", "RB", "RF" -> {
        Rw5Record shot = measured(text);
        afterBacksight = setups.shoot(line, shot, mode) && shot.type().equals("BD");
      }
      case "DP" -> remark("warning: a point that was deleted on the collector is still listed");
      case "OF" -> skip("readings of offset shots (the shot itself is corrected)");
      default -> skip("records of other types");
    }
  }

  /** Shots and stored points that stand in notes are no part of the job. */
  private void note(String text) {
    Matcher check = CHECK.matcher(text);
    Matcher scale = TS_SCALE.matcher(text);
    if (text.regionMatches(true, 0, "GS,PN", 0, 5)
        || (RECORD.matcher(text).lookingAt() && Rw5Record.type(text).equals("MO"))) {
      read(text);
    } else if (afterBacksight && check.matches()) {
      double unit = mode.lengths().metres();
      emit(
          new BookEntry.Result(
              lines.number(),
              Double.NaN,
              Double.NaN,
              Decimals.parse(check.group(2)) * unit,
              Decimals.parse(check.group(1)) * unit));
      afterBacksight = false;
    } else if (scale.matches() && Math.abs(Decimals.parse(scale.group(1)) - mode.scale()) > 1e-7) {
      remark("warning: this note's scale is not the SF of the MO record, which is the one applied");
    } else {
      afterBacksight &= text.startsWith("Calculated:");
      skip("notes");
    }
  }

  private void setMode(String written) {
    // Leica's TPS1200 export has a blank for a comma, and the letter O for a zero.
    String text =
        strict
            ? written
            : written
                .replaceAll("(?<=\\d) +(?=[A-Z]{2})", ",")
                .replaceAll("(?<=,[A-Z]{2})O\\b", "0");
    try {
      mode = mode.with(new Rw5Record(text));
    } catch (InputException e) {
      throw ofWholeFile(e);
    }
    Rw5Record record = new Rw5Record(text);
    if (record.has("UN")) {
      unitStated = true;
      emit(new BookEntry.Unit(lines.number(), mode.lengths()));
    }
    if (expectsSurveyFeet && mode.lengths().equals(LengthUnit.FOOT)) {
      remark("warning: UN0 is read as international feet; a file in US survey feet has UN2");
    }
    if (Math.abs(record.number("EO")) > 0) {
      remark("the EDM offset EO is taken to be in the distances already");
    }
  }

  private void point(String text, Consumer<BookEntry.StoredPoint> use) {
    Rw5Record record = measured(text);
    Mark mark = mode.mark(record, record.text("PN"));
    if (mark == null) {
      skip("points with no position");
    } else {
      use.accept(new BookEntry.StoredPoint(lines.number(), mark, record.description()));
    }
  }

  /** A record whose values need units. */
  private Rw5Record measured(String text) {
    if (!unitStated) {
      remark(
          "no MO record gives the units: they are taken as %s and %s; if not, give --input-unit and --angles"
              .formatted(mode.lengths(), mode.angles().name().toLowerCase(Locale.ROOT)));
    }
    return new Rw5Record(text);
  }

  private void skip(String kind) {
    emit(new BookEntry.Skipped(lines.number(), kind));
  }

  private void remark(String text) {
    emit(new BookEntry.Remark(lines.number(), text));
  }
}
