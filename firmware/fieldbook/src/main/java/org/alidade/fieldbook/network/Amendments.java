package org.alidade.fieldbook.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;

/** What the user changes in the observations without editing their files. For one thread. */
public final class Amendments {
  private static final Pattern LINES = Pattern.compile("(?:(.+):)?(\\d{1,9})(?:-(\\d{1,9}))?");

  /** {@code file} is empty for any, and {@code ends} for a choice by lines. */
  private record Choice(
      String option, String file, int first, int last, String ends, double factor) {
    boolean takes(String inFile, int line, String from, String to) {
      return ends.isEmpty()
          ? line >= first && line <= last && (file.isEmpty() || Path.of(inFile).endsWith(file))
          : ends.equals(from + "," + to);
    }
  }

  private final int files;
  private final List<Choice> choices = new ArrayList<>();
  private final Map<String, String> joined = new LinkedHashMap<>();
  private final Map<String, Double> benchmarks = new LinkedHashMap<>();
  private final List<String> given = new ArrayList<>();
  private final Set<String> unused = new LinkedHashSet<>();

  /** None yet, for that many files. */
  public Amendments(int files) {
    this.files = files;
  }

  /** Leaves out the sights of {@code [FILE:]LINE[-LINE]} or {@code FROM,TO}. */
  public void exclude(String sights) {
    choose("--exclude " + sights, sights, Double.POSITIVE_INFINITY);
  }

  /** Multiplies standard deviations, by {@code SIGHTS=FACTOR}. */
  public void reweight(String text) {
    String option = "--reweight " + text;
    double factor = number(option, text);
    if (!(factor >= 1e-3 && factor <= 1e6)) {
      throw new InputException(option + ": the factor must be from 0.001 to 1000000");
    }
    choose(option, left(option, text), factor);
  }

  /** Takes the first name of {@code OTHER=NAME} as the second, and that as one point throughout. */
  public void join(String text) {
    String option = "--join " + text;
    String other = left(option, text);
    String name = text.substring(other.length() + 1);
    if (joined.containsKey(other) || joined.containsKey(name) || joined.containsValue(other)) {
      throw new InputException(option + ": join each name once, straight to the one that is kept");
    }
    joined.put(other, name);
    expect(option);
  }

  /** Holds a height, by {@code NAME=HEIGHT} in that unit. */
  public void benchmark(String text, LengthUnit unit) {
    String option = "--benchmark " + text;
    benchmarks.put(left(option, text), number(option, text) * unit.metres());
    given.add(option);
  }

  /** The options as they were given. */
  public List<String> options() {
    return List.copyOf(given);
  }

  Map<String, Double> benchmarks() {
    return benchmarks;
  }

  /** What multiplies the standard deviations of a sight; infinite to leave it out. */
  double factor(String file, int line, String from, String to) {
    double factor = 1;
    for (Choice choice : choices) {
      if (choice.takes(file, line, from, to)) {
        unused.remove(choice.option);
        factor *= choice.factor;
      }
    }
    return factor;
  }

  /** The name under which a point is adjusted. */
  String name(String recorded) {
    String name = joined.get(recorded);
    if (name == null) {
      return recorded;
    }
    unused.remove("--join " + recorded + "=" + name);
    return name;
  }

  boolean isJoined(String name) {
    return joined.containsValue(name);
  }

  /** A mistyped option must not pass for one that took effect. */
  void requireAllUsed() {
    if (!unused.isEmpty()) {
      throw new InputException(
          String.join("; ", unused) + ": no sight matches. Check the line or the names");
    }
  }

  private void choose(String option, String sights, double factor) {
    Matcher lines = LINES.matcher(sights);
    if (lines.matches()) {
      String file = Objects.requireNonNullElse(lines.group(1), "");
      if (file.isEmpty() && files > 1) {
        throw new InputException(option + ": there are several files, so write FILE:LINE");
      }
      int first = Integer.parseInt(lines.group(2));
      choices.add(
          new Choice(
              option,
              file,
              first,
              lines.group(3) == null ? first : Integer.parseInt(lines.group(3)),
              "",
              factor));
    } else if (sights.contains(",")) {
      choices.add(new Choice(option, "", 0, 0, sights, factor));
    } else {
      throw new InputException(option + ": name sights as LINE, FILE:LINE, FIRST-LAST or FROM,TO");
    }
    expect(option);
  }

  private void expect(String option) {
    given.add(option);
    unused.add(option);
  }

  private static String left(String option, String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 1 || sign == text.length() - 1) {
      throw new InputException(option + ": it needs two parts with = between them");
    }
    return text.substring(0, sign);
  }

  private static double number(String option, String text) {
    String digits = text.substring(left(option, text).length() + 1);
    try {
      return Decimals.parse(digits);
    } catch (InputException e) {
      throw e.at(option);
    }
  }
}
