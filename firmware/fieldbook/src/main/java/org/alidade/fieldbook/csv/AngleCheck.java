package org.alidade.fieldbook.csv;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.alidade.fieldbook.observation.BookEntry.Remark;
import org.alidade.fieldbook.observation.BookEntry.Sighting;
import org.alidade.geodesy.AngleUnit;
import org.jspecify.annotations.Nullable;

/** Looks for signs that a table's angles are not in the unit in which they are being read. */
final class AngleCheck {
  // A decimal fraction passes for minutes and seconds 36 times in 100; eight do so once in 3,500.
  private static final int ENOUGH_SEXAGESIMALS = 8;

  private final AngleUnit unit;
  private final Set<Long> sexagesimals = new HashSet<>();
  private boolean decimalSeen;
  private @Nullable Sighting previous;
  private int firstLine;
  private int count;
  private int nearOtherHorizon;
  private int steep;

  AngleCheck(AngleUnit unit) {
    this.unit = unit;
  }

  /** False if this sighting and the one before are two faces that add up in the other unit. */
  boolean accepts(Sighting sighting) {
    Sighting before = previous;
    previous = sighting;
    firstLine = count++ == 0 ? sighting.line() : firstLine;
    double written = written(sighting.vertical());
    double fromHorizon = Math.min(Math.abs(written - horizon()), Math.abs(written - 3 * horizon()));
    double other = 190 - horizon();
    double fromOther = Math.min(Math.abs(written - other), Math.abs(written - 3 * other));
    nearOtherHorizon += fromOther < Math.min(fromHorizon, 10) ? 1 : 0;
    steep += fromHorizon > 60 ? 1 : 0;
    noteDigits(written);
    noteDigits(written(sighting.horizontal()));
    return before == null
        || !before.target().equals(sighting.target())
        || Math.abs(written(before.vertical()) + written - 4 * other) > 0.5
        || Math.abs(Math.abs(written(before.horizontal() - sighting.horizontal())) - 2 * other) > 1;
  }

  /** What the whole table suggests, if that is another unit. */
  Optional<Remark> doubt() {
    if (unit != AngleUnit.MIL && nearOtherHorizon * 2 > count) {
      return warning(
          "most zenith angles are near "
              + (unit == AngleUnit.GON ? "90 or 270, as in degrees" : "100 or 300, as in gon"));
    }
    if (steep * 2 > count) {
      return warning("most sights are very steep, as if v did not count from the zenith");
    }
    if (unit == AngleUnit.DEG && !decimalSeen && sexagesimals.size() >= ENOUGH_SEXAGESIMALS) {
      return warning("no angle has 60 or more as its minutes or seconds, as in packed DMS");
    }
    return Optional.empty();
  }

  String mend() {
    return "angles are being read as %s: check --angles (deg, gon, dms or mil)"
        .formatted(
            switch (unit) {
              case DEG -> "decimal degrees";
              case GON -> "gon";
              case DMS -> "degrees, minutes and seconds";
              case MIL -> "mils";
            });
  }

  private Optional<Remark> warning(String sign) {
    return Optional.of(new Remark(firstLine, "warning: " + sign + "; " + mend()));
  }

  private void noteDigits(double written) {
    long fraction = Math.round(Math.abs(written) * 1e8) / 10_000 % 10_000;
    decimalSeen |= fraction / 100 >= 60 || fraction % 100 >= 60;
    if (fraction % 100 != 0 && sexagesimals.size() < ENOUGH_SEXAGESIMALS) {
      sexagesimals.add(fraction);
    }
  }

  private double written(double radians) {
    return radians / (Math.PI / 2) * horizon();
  }

  private double horizon() {
    return unit == AngleUnit.GON ? 100 : 90;
  }
}
