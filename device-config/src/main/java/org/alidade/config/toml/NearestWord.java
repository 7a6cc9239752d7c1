package org.alidade.config.toml;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.alidade.InputException;

/** Finds the word that was probably meant. */
final class NearestWord {
  private static final int LONGEST = 120;

  private NearestWord() {}

  /** The choice that {@code typed} is, whatever its case and its joining marks. */
  static String choose(String typed, Collection<String> choices) {
    for (String choice : choices) {
      if (fold(choice).equals(fold(typed))) {
        return choice;
      }
    }
    throw new InputException(
        "\"" + shortened(typed) + "\" is not known. Use one of: " + String.join(", ", choices));
  }

  /** The nearest word that is a slip of the finger away, or that differs only in its unit. */
  static Optional<String> nearest(String typed, Collection<String> words) {
    String folded = fold(shortened(typed));
    return words.stream()
        .filter(
            word ->
                edits(folded, fold(word)) <= Math.max(1, word.length() / 4)
                    || fold(stem(word)).equals(folded)
                    || stem(word).equalsIgnoreCase(stem(typed)))
        .min(Comparator.comparingInt(word -> edits(folded, fold(word))));
  }

  /** Text from the file, cut to what a message can show. */
  static String shortened(String text) {
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...";
  }

  private static String stem(String key) {
    return key.lastIndexOf('_') > 0 ? key.substring(0, key.lastIndexOf('_')) : key;
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  /** Levenshtein's distance, with two swapped neighbours as one edit. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
