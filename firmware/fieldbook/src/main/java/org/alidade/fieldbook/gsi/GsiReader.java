package org.alidade.fieldbook.gsi;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Reads a GSI field book. Distances already hold the ppm and prism constant of word 51, and the
 * circle is already oriented after a station record, so neither that word nor word 25 is applied to
 * the shots that follow.
 */
public final class GsiReader extends EntryReader {
  private static final Pattern WORD =
      Pattern.compile("(?:^|[ *])\\d\\d(?:[\\d.]{4}|\\.[\\d.]{0,4})[-+]");
  private static final Pattern FIRST_WORD =
      Pattern.compile(
          "\\s*\\*?(?:\\d\\d[\\d.]{4}[-+][^,;]{8}(?:[^,;]{8})?(?:\\s|$)|11\\d{1,6}\\+\\S{1,24} +\\d\\d\\.[\\d.]{1,4}[-+])");
  private static final Pattern CARRIER = Pattern.compile("(8[1-8]|42)\\.[\\d.]{0,4}[-+]");
  private static final int HEAD_LINES = 100;

  private final TextLines lines;
  private final LengthUnit foot;
  private final CodeBlocks codeBlocks;
  private final boolean strict;
  private String stationName = "";
  private boolean begun;
  private boolean sighted;
  private boolean setupInDoubt;
  private @Nullable LengthUnit unit;
  private @Nullable Mark station;
  private @Nullable GsiWord instrumentHeight;
  private @Nullable GsiWord targetHeight;

  private GsiReader(TextFile file, AssumedUnits units, GsiCodes codes, boolean strict) {
    super(file.name());
    this.strict = strict;
    lines = file.lines();
    codeBlocks = new CodeBlocks(codes);
    foot = units.length().equals(LengthUnit.US_SURVEY_FOOT) ? units.length() : LengthUnit.FOOT;
  }

  /** A reader, if one of the file's first lines starts with a GSI word. */
  public static Optional<EntryReader> open(
      TextFile file, AssumedUnits units, GsiCodes codes, boolean strict) {
    TextLines head = file.lines();
    for (String line; head.number() < HEAD_LINES && (line = head.next()) != null; ) {
      if (FIRST_WORD.matcher(line).lookingAt()) {
        return Optional.of(new GsiReader(file, units, codes, strict));
      }
    }
    return Optional.empty();
  }

  @Override
  protected boolean advance() {
    String line = lines.next();
    if (line == null || line.isBlank()) {
      return line != null;
    }
    if (line.startsWith("!") || line.startsWith("#") || !WORD.matcher(line).find()) {
      skip("lines that are not GSI");
      return true;
    }
    GsiBlock block;
    try {
      block = split(line);
    } catch (InputException e) {
      reject(lines.number(), carriedBy(line), placed(e, lines.number()));
      return true;
    }
    noteUnit(block.first(31, 32, 84, 87, 88));
    if (block.has(88)) {
      attempt(
          lines.number(),
          Set.of(Basis.INSTRUMENT_HEIGHT),
          () -> instrumentHeight = checked(block.word(88)));
    }
    if (block.has(87)) {
      attempt(
          lines.number(),
          Set.of(Basis.TARGET_HEIGHT),
          () -> targetHeight = checked(block.word(87)));
    }
    attempt(
        lines.number(),
        block.first(84, 85) == null ? Set.of() : Set.of(Basis.STATION),
        () -> read(block));
    return true;
  }

  private GsiBlock split(String line) {
    List<GsiWord> words;
    try {
      words = GsiWord.split(line);
    } catch (InputException e) {
      if (strict) {
        throw e;
      }
      var block = new GsiBlock(GsiWord.splitLoosely(line).orElseThrow(() -> e), foot);
      remark("GSI words of unusual width are read as they stand");
      if (block.hasOddNumber()) {
        remark("warning: a value has neither 8 nor 16 digits; check that none is lost or doubled");
        emit(new BookEntry.Doubt(lines.number(), ShotFlag.ODD_RECORD));
        setupInDoubt |= block.first(21, 22) == null && block.first(84, 87, 88) != null;
      }
      return block;
    }
    return new GsiBlock(words, foot);
  }

  /** What a line that cannot be split may have held. */
  private Set<Basis> carriedBy(String line) {
    Set<Basis> carried = EnumSet.noneOf(Basis.class);
    for (Matcher head = CARRIER.matcher(line); head.find(); ) {
      switch (head.group(1)) {
        case "84", "85", "86" -> carried.add(Basis.STATION);
        case "87" -> carried.add(Basis.TARGET_HEIGHT);
        case "88" -> carried.add(Basis.INSTRUMENT_HEIGHT);
        case "42" -> carried.add(station == null ? Basis.STATION : Basis.POINT);
        default -> carried.add(Basis.POINT);
      }
    }
    if (carried.contains(Basis.INSTRUMENT_HEIGHT) && !line.contains(" 21.")) {
      carried.add(Basis.STATION);
    }
    return carried;
  }

  /** Decoded now, so that a height that is no number is found on its own line. */
  private @Nullable GsiWord checked(@Nullable GsiWord word) {
    height(word);
    return word;
  }

  private void read(GsiBlock block) {
    boolean measured = block.first(21, 22, 31, 32) != null;
    boolean located = block.first(84, 85) != null;
    if (located && !(block.metres(31) > 0 || block.metres(32) > 0 || isOwnStation(block))) {
      Mark mark = block.mark(block.text(block.has(11) ? 11 : 16), 84);
      double turn = unlessDamaged(() -> block.radians(25));
      emit(new BookEntry.PossibleResection(lines.number(), mark, height(instrumentHeight), turn));
      occupy(mark);
    } else if (measured) {
      // A recording mask may repeat the station's coordinates on every shot.
      if (located && !isPresentStation(block)) {
        occupy(block.mark(block.text(16), 84));
      }
      sight(block);
    } else if (block.has(81) && block.has(82) && block.has(11)) {
      noteUnit(block.word(81));
      emit(
          new BookEntry.StoredPoint(
              lines.number(), block.mark(block.text(11), 81), block.text(block.has(71) ? 71 : 41)));
    } else if (block.has(41)) {
      readCode(block);
    } else if (namesNewStation(block)) {
      remark("a line with only a name and an instrument height (words 11 and 88) begins a setup");
      attempt(lines.number(), Set.of(Basis.STATION), () -> occupy(block.text(11)));
    } else if (block.first(87, 88) == null) {
      skip("records with no observation or position");
    }
  }

  /** An angle-only sight that repeats the coordinates in force, under another point's name. */
  private boolean isOwnStation(GsiBlock block) {
    return block.has(21)
        && block.has(22)
        && station != null
        && isPresentStation(block)
        && !block.text(11).equals(station.name());
  }

  private boolean isPresentStation(GsiBlock block) {
    return station != null && station.equals(block.mark(station.name(), 84));
  }

  /** Where stations have coordinates, such a line may also just set the heights. */
  private boolean namesNewStation(GsiBlock block) {
    return block.has(11)
        && block.has(88)
        && !block.text(11).equals(stationName)
        && (station == null || (sighted && !block.has(87)));
  }

  private void occupy(String name) {
    begin(name, null);
    emit(new BookEntry.Occupation(lines.number(), name, null));
  }

  private void begin(String name, @Nullable Mark position) {
    stationName = name;
    station = position;
    setupInDoubt &= !sighted;
    begun = true;
    sighted = false;
  }

  private void occupy(Mark mark) {
    begin(mark.name(), mark);
    emit(new BookEntry.Occupation(lines.number(), mark.name(), mark));
    emit(new BookEntry.Bearing(lines.number(), 0, 0));
  }

  private void readCode(GsiBlock block) {
    int line = lines.number();
    switch (codeBlocks.of(block, unit == null ? 1 : unit.metres(), begun, station != null)) {
      case SETUP -> {
        remark(
            "code block "
                + block.text(41)
                + " is read as a setup: station in 42, instrument height in 43. If not, give --gsi-codes");
        attempt(line, Set.of(Basis.STATION), () -> occupy(block.text(42)));
        attempt(
            line,
            Set.of(Basis.INSTRUMENT_HEIGHT),
            () -> instrumentHeight = checked(block.word(43)));
        if (block.has(44) && block.text(41).matches("2|21")) {
          attempt(line, Set.of(Basis.TARGET_HEIGHT), () -> targetHeight = checked(block.word(44)));
        }
      }
      case TARGET_HEIGHT -> {
        remark("code block " + block.text(41) + " is read as a target height, in word 42");
        attempt(line, Set.of(Basis.TARGET_HEIGHT), () -> targetHeight = checked(block.word(42)));
      }
      case DOUBTFUL -> {
        remark(
            "warning: a code block that may begin a setup is taken as a feature code. Say which it is with --gsi-codes setup=CODE, or none");
        setupInDoubt = true;
      }
      case FEATURE -> skip("code blocks (if some mark setups or target heights, give --gsi-codes)");
    }
  }

  private void sight(GsiBlock block) {
    begun = true;
    sighted = true;
    double horizontal = block.radians(21);
    double vertical = block.radians(22);
    double slope = block.metres(31);
    double level = block.metres(32);
    if (slope < 0 || Angles.exceedsTurn(horizontal) || vertical > 2 * Math.PI + 1e-9) {
      throw new InputException("a negative distance, or an angle beyond the circle");
    }
    if (vertical < 0) {
      throw new InputException("word 22 is negative, so it is not an angle from the zenith");
    }
    if (!(slope > 0) && level > 0) {
      remark("with no slope distance (word 31), the horizontal distance (word 32) is used");
      vertical = block.has(22) ? vertical : Math.atan2(level, rise(block));
      slope = level / Math.abs(Math.sin(vertical));
    }
    if (Double.isNaN(horizontal) || (slope > 0 && Double.isNaN(vertical))) {
      skip("sights that lack a circle reading");
      return;
    }
    if (slope > 0 && instrumentHeight == null) {
      remark("no instrument height is recorded: taken as 0 until there is one");
    }
    if (slope > 0 && targetHeight == null) {
      remark("no target height is recorded: taken as 0 until there is one");
    }
    if (setupInDoubt) {
      emit(new BookEntry.Doubt(lines.number(), ShotFlag.SETUP_IN_DOUBT));
    }
    emit(
        new BookEntry.Sighting(
            lines.number(),
            block.text(11),
            block.text(block.has(71) ? 71 : 41),
            height(instrumentHeight),
            height(targetHeight),
            horizontal,
            vertical,
            slope > 0 ? slope : Double.NaN));
    if (slope > 0) {
      ownResult(block);
    }
  }

  private void ownResult(GsiBlock block) {
    // Word 32 is a result only where the slope distance was not made from it.
    boolean levelled = block.has(32) && block.metres(31) > 0;
    if (levelled || block.first(81, 82, 83) != null) {
      emit(
          new BookEntry.Result(
              lines.number(),
              unlessDamaged(() -> block.metres(81)),
              unlessDamaged(() -> block.metres(82)),
              unlessDamaged(() -> block.metres(83)),
              levelled ? block.metres(32) : Double.NaN));
    }
  }

  /** For a word that no coordinate depends on, and that should not cost the file. */
  private double unlessDamaged(DoubleSupplier word) {
    try {
      return word.getAsDouble();
    } catch (InputException e) {
      skip("unreadable results of the instrument's own");
      return Double.NaN;
    }
  }

  /** Word 33 runs from mark to mark; the line of sight from axis to prism. */
  private double rise(GsiBlock block) {
    return block.metres(33) - height(instrumentHeight) + height(targetHeight);
  }

  /** A height in a code block names no unit: it is in thousandths of that of the distances. */
  private double height(@Nullable GsiWord word) {
    if (word == null) {
      return 0;
    }
    return word.metres(foot) * (word.unit() == '.' && unit != null ? unit.metres() : 1);
  }

  private void noteUnit(@Nullable GsiWord length) {
    if (length == null || length.unit() == '.') {
      return;
    }
    LengthUnit stated = length.inFeet() ? foot : LengthUnit.METRE;
    if (!stated.equals(unit)) {
      unit = stated;
      emit(new BookEntry.Unit(lines.number(), stated));
      if (length.inFeet()) {
        remark(
            foot.equals(LengthUnit.FOOT)
                ? "feet are taken as international; for US survey feet give --input-unit us-ft"
                : "feet are taken as US survey feet; for international feet give --input-unit ft");
      }
    }
  }

  private void skip(String kind) {
    emit(new BookEntry.Skipped(lines.number(), kind));
  }

  private void remark(String text) {
    emit(new BookEntry.Remark(lines.number(), text));
  }
}
