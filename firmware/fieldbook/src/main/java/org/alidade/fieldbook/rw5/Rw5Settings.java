package org.alidade.fieldbook.rw5;

import java.util.List;
import org.alidade.InputException;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an MO record.
 *
 * @param north what to add to the file's azimuths: π if they count from the south
 */
record Rw5Settings(
    LengthUnit lengths, AngleUnit angles, double north, double scale, boolean curvature) {
  private static final List<LengthUnit> LENGTHS =
      List.of(LengthUnit.FOOT, LengthUnit.METRE, LengthUnit.US_SURVEY_FOOT);

  /** This mode, with what the record changes. */
  Rw5Settings with(Rw5Record record) {
    double factor = record.has("SF") ? record.number("SF") : scale;
    if (!(factor >= 0.5 && factor <= 2)) {
      throw new InputException("SF" + record.text("SF") + " is not a scale factor from 0.5 to 2");
    }
    return new Rw5Settings(
        choice(record, "UN", LENGTHS, lengths),
        choice(record, "AU", List.of(AngleUnit.DMS, AngleUnit.GON), angles),
        choice(record, "AD", List.of(0.0, Math.PI), north),
        factor,
        choice(record, "EC", List.of(false, true), curvature));
  }

  /** NaN if blank. */
  double metres(Rw5Record record, String tag) {
    return record.number(tag) * lengths.metres();
  }

  /** NaN if blank. */
  double radians(Rw5Record record, String tag) {
    return record.angle(tag, angles);
  }

  /** The record's position, if it has one. */
  @Nullable Mark mark(Rw5Record record, String name) {
    if (record.has("N") != record.has("E")) {
      throw new InputException("a position needs both N and E");
    }
    return record.has("N")
        ? new Mark(name, metres(record, "E"), metres(record, "N"), metres(record, "EL"))
        : null;
  }

  private static <T> T choice(Rw5Record record, String tag, List<T> choices, T present) {
    double index = record.number(tag);
    if (Double.isNaN(index)) {
      return present;
    }
    if (index < 0 || index >= choices.size() || index != Math.rint(index)) {
      throw new InputException(
          "%s%s is not a setting from 0 to %s"
              .formatted(tag, record.text(tag), choices.size() - 1));
    }
    return choices.get((int) index);
  }
}
