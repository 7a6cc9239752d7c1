package org.alidade.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the crew typed for one shot, as a library reads it.
 *
 * @param unknown the words that are neither features nor control words
 */
public record FieldCode(List<Feature> features, List<String> unknown) {
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");
  private static final Pattern LENGTH =
      Pattern.compile("[-+]?([0-9]{1,6}([.,][0-9]*)?|[.,][0-9]+)");

  /** A control word, with the name or length that follows it, if any. */
  public record Control(ControlWord word, String argument) {}

  /** A feature with the words that govern it. {@code string} is its code with the string number. */
  public record Feature(FeatureCode code, String string, List<Control> controls) {}

  /** Reads a code. A word that is both a feature and a control word is the feature. */
  public static FieldCode read(String text, CodeLibrary library) {
    List<Feature> features = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    List<Control> governed = new ArrayList<>();
    String[] words =
        SPACES
            .splitAsStream(uncommented(text, library))
            .filter(word -> !word.isEmpty())
            .toArray(String[]::new);
    int next = 0;
    while (next < words.length) {
      String typed = words[next++];
      String word = CodeLibrary.capitals(typed);
      FeatureCode code = library.exactly(word);
      if (code == null && !library.words().containsKey(word)) {
        code = library.numbered(word);
      }
      Control control = code == null && next > 1 ? control(typed, library) : null;
      if (control == null) {
        // An unknown word may be a feature, and then the words after it are its own.
        governed = new ArrayList<>();
        if (code == null) {
          unknown.add(word);
        } else {
          features.add(new Feature(code, word, governed));
        }
      } else if (control.argument.isEmpty()
          && next < words.length
          && fits(control.word, words[next])) {
        governed.add(new Control(control.word, words[next++]));
      } else if (control.word == ControlWord.COMMENT) {
        break;
      } else if (control.argument.isEmpty()
          && control.word != ControlWord.RECTANGLE
          && fits(control.word, "1")) {
        unknown.add(word);
      } else {
        governed.add(control);
      }
    }
    return new FieldCode(features, unknown);
  }

  /** A comment's sign needs no spaces around it; a comment's word does. */
  private static String uncommented(String text, CodeLibrary library) {
    String kept = text;
    for (Map.Entry<String, ControlWord> word : library.words().entrySet()) {
      if (word.getValue() == ControlWord.COMMENT && !Character.isLetter(word.getKey().charAt(0))) {
        int at = kept.indexOf(word.getKey());
        kept = at < 0 ? kept : kept.substring(0, at);
      }
    }
    return kept;
  }

  private static @Nullable Control control(String typed, CodeLibrary library) {
    ControlWord whole = library.words().get(CodeLibrary.capitals(typed));
    if (whole != null) {
      return new Control(whole, "");
    }
    for (Map.Entry<String, ControlWord> word : library.words().entrySet()) {
      int length = word.getKey().length();
      if (typed.regionMatches(true, 0, word.getKey(), 0, length)
          && fits(word.getValue(), typed.substring(length))) {
        return new Control(word.getValue(), typed.substring(length));
      }
    }
    return null;
  }

  private static boolean fits(ControlWord word, String argument) {
    return word == ControlWord.JOIN || (word.takesLength() && LENGTH.matcher(argument).matches());
  }
}
