package org.alidade.fieldbook.gsi;

import java.util.List;
import org.alidade.InputException;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The words of one line, by index. A word is decoded only when it is asked for. */
final class GsiBlock {
  private final List<GsiWord> words;
  private final LengthUnit foot;

  GsiBlock(String line, LengthUnit foot) {
    this(GsiWord.split(line), foot);
  }

  GsiBlock(List<GsiWord> words, LengthUnit foot) {
    this.words = words;
    this.foot = foot;
    for (GsiWord word : words) {
      int index = word.index();
      if ((index == 11 || index == 21 || index == 31) && !word.equals(word(index))) {
        throw new InputException("word " + index + " occurs twice; have two lines run together?");
      }
    }
  }

  @Nullable GsiWord word(int index) {
    for (GsiWord word : words) {
      if (word.index() == index) {
        return word.isBlank() && index != 11 ? null : word;
      }
    }
    return null;
  }

  /** The first of these words that the line holds. */
  @Nullable GsiWord first(int... indexes) {
    for (int index : indexes) {
      GsiWord word = word(index);
      if (word != null) {
        return word;
      }
    }
    return null;
  }

  /** Whether a measured value has neither 8 nor 16 digits, so that one may be lost or doubled. */
  boolean hasOddNumber() {
    return words.stream()
        .filter(word -> !word.isText() && word.index() != 51)
        .anyMatch(
            word ->
                word.data().indexOf('.') < 0
                    && word.data().length() != 8
                    && word.data().length() != 16);
  }

  boolean has(int index) {
    return word(index) != null;
  }

  String text(int index) {
    GsiWord word = word(index);
    return word == null ? "" : word.text();
  }

  double radians(int index) {
    GsiWord word = word(index);
    return word == null ? Double.NaN : word.radians();
  }

  double metres(int index) {
    GsiWord word = word(index);
    return word == null ? Double.NaN : word.metres(foot);
  }

  /** The point whose easting, northing and height are in three words from {@code easting}. */
  Mark mark(String name, int easting) {
    if (!has(easting) || !has(easting + 1)) {
      throw new InputException(
          "a position needs both words %s and %s".formatted(easting, easting + 1));
    }
    return new Mark(name, metres(easting), metres(easting + 1), metres(easting + 2));
  }
}
