package org.alidade.fieldbook.m5;

import java.util.Optional;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Reads an M5 field book. Distances already hold the prism constant and the weather, and after a
 * stationing the circle reads azimuths.
 */
public final class M5Reader extends RecordReader {
  private static final Pattern MARKER = Pattern.compile("(?i)\\s*+For[ _]M5\\s*\\|");
  private static final Pattern STATIONING = Pattern.compile("(?:KN|UN)\\W*STAT.*");
  private static final Pattern BACKSIGHT = Pattern.compile("[A-J]");
  private static final int HEAD_LINES = 100;

  private final LengthUnit foot;
  private final M5Settings settings = new M5Settings();
  private @Nullable LengthUnit unit;
  private @Nullable M5Setup pending;
  private @Nullable Mark station;
  private @Nullable String awaitsResult;
  private double scale = 1;

  private M5Reader(String name, TextLines lines, AssumedUnits units) {
    super(name, lines::next, lines::number, units);
    foot = units.length().equals(LengthUnit.US_SURVEY_FOOT) ? units.length() : LengthUnit.FOOT;
  }

  /** A reader, if one of the file's first lines starts with {@code For M5}. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    TextLines head = file.lines();
    for (String line; head.number() < HEAD_LINES && (line = head.next()) != null; ) {
      if (MARKER.matcher(line).lookingAt()) {
        return Optional.of(new M5Reader(file.name(), file.lines(), units));
      }
    }
    return Optional.empty();
  }

  @Override
  protected void read(String line) {
    if (MARKER.matcher(line).lookingAt()) {
      take(new M5Line(line, foot));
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
      awaitsResult = null;
    } else if (!line.isPoint() && line.text().equals("POLAR") && pending != null) {
      pending.close();
    }
    settings.take(line);
    if (line.isPoint()) {
      point(line, line.name(settings.nameColumn), line.code(settings.codeColumn));
    }
    if (line.has("Om")) {
      if (pending == null) {
        remark("warning: an orientation with no stationing: check where the shots near it lie");
      } else {
        pending.orient(line.radians("Om"));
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
      Mark mark = position(line, name);
      if (isResult) {
        emit(new BookEntry.Result(line(), mark.easting(), mark.northing(), mark.height()));
      } else if (code.equals("S")) {
        standOn(mark);
      } else {
        emit(new BookEntry.StoredPoint(line(), mark));
      }
    } else if (code.equals("S") && line.has("Z") && present != null) {
      standOn(present.withHeight(line.metres("Z")));
    } else if (!line.has("th") && !line.has("ih") && !line.has("Om")) {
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
    var sighting =
        new BookEntry.Sighting(
            line(),
            name,
            code,
            height(settings.instrumentHeight),
            height(settings.targetHeight),
            line.radians("Hz"),
            zenith,
            slope > 0 ? slope : Double.NaN);
    if (pending != null && pending.isOpen() && BACKSIGHT.matcher(code).matches()) {
      pending.add(sighting);
    } else {
      shoot(sighting);
    }
  }

  private void shoot(BookEntry.Sighting sighting) {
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
    if (line.has(tag) && !line.lengthUnit(tag).equals(unit)) {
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
