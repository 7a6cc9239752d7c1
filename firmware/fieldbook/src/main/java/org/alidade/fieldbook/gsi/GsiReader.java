package org.alidade.fieldbook.gsi;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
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
  private static final Pattern WORD = Pattern.compile("(?:^|[ *])\\d\\d[\\d.]{4}[-+]");
  private static final Pattern FIRST_WORD =
      Pattern.compile("\\s*\\*?\\d\\d[\\d.]{4}[-+][^,;]{8}(?:[^,;]{8})?(?:\\s|$)");
  private static final int HEAD_LINES = 100;

  private final TextLines lines;
  private final LengthUnit foot;
  private @Nullable LengthUnit unit;
  private @Nullable Mark station;
  private @Nullable GsiWord instrumentHeight;
  private @Nullable GsiWord targetHeight;

  private GsiReader(TextLines lines, AssumedUnits units) {
    this.lines = lines;
    foot = units.length().equals(LengthUnit.US_SURVEY_FOOT) ? units.length() : LengthUnit.FOOT;
  }

  /** A reader, if one of the file's first lines starts with a GSI word. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    TextLines head = file.lines();
    for (String line; head.number() < HEAD_LINES && (line = head.next()) != null; ) {
      if (FIRST_WORD.matcher(line).lookingAt()) {
        return Optional.of(new GsiReader(file.lines(), units));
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
    try {
      read(new GsiBlock(line, foot));
    } catch (InputException e) {
      throw e.at(lines.place());
    }
    return true;
  }

  private void read(GsiBlock block) {
    noteUnit(block.first(31, 32, 84, 87, 88));
    instrumentHeight = block.has(88) ? block.word(88) : instrumentHeight;
    targetHeight = block.has(87) ? block.word(87) : targetHeight;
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
      emit(new BookEntry.StoredPoint(lines.number(), block.mark(block.text(11), 81)));
    } else if (block.has(41)) {
      readCode(block);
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

  private void occupy(Mark mark) {
    station = mark;
    emit(new BookEntry.Occupation(lines.number(), mark.name(), mark));
    emit(new BookEntry.Bearing(lines.number(), 0, 0));
  }

  /** Codes are the user's to define; these three are a widespread convention. */
  private void readCode(GsiBlock block) {
    String code = block.has(42) ? block.text(41) : "";
    switch (code) {
      case "2", "21" -> {
        remark("code blocks 2 and 21 are read as setups: station in 42, instrument height in 43");
        station = null;
        instrumentHeight = block.word(43);
        targetHeight = block.has(44) ? block.word(44) : targetHeight;
        emit(new BookEntry.Occupation(lines.number(), block.text(42), null));
      }
      case "3" -> {
        remark("code block 3 is read as a target height, in word 42");
        targetHeight = block.word(42);
      }
      default -> skip("code blocks");
    }
    // Decoded now, so that a height that is no number is refused on its own line.
    height(instrumentHeight);
    height(targetHeight);
  }

  private void sight(GsiBlock block) {
    double horizontal = block.radians(21);
    double vertical = block.radians(22);
    double slope = block.metres(31);
    double level = block.metres(32);
    if (slope < 0 || Angles.exceedsTurn(horizontal) || vertical > 2 * Math.PI + 1e-9) {
      throw new InputException("a negative distance, or an angle of more than a full circle");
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
