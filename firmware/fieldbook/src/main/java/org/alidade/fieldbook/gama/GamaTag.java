package org.alidade.fieldbook.gama;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.alidade.InputException;
import org.alidade.fieldbook.xml.XmlReader;
import org.alidade.geodesy.Decimals;

/** A start tag whose attributes are taken one by one, so that none can pass unnoticed. */
final class GamaTag {
  private static final int MAX_NAME = 100;

  /** Far beyond any coordinate, length or deviation, and far short of overflow. */
  private static final double MAX_NUMBER = 1e12;

  private final String name;
  private final String file;
  private final int line;
  private final Map<String, String> left;

  /** The tag that {@code xml} has just begun. */
  GamaTag(String file, XmlReader xml) {
    this.file = file;
    name = xml.name();
    line = xml.line();
    left = new HashMap<>(xml.attributes());
    // The last is a key for the user's own database, which Gama only copies.
    left.keySet().removeIf(key -> key.startsWith("xmlns") || key.endsWith("chemaLocation"));
    left.remove("extern");
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  boolean has(String key) {
    return !left.getOrDefault(key, "").isEmpty();
  }

  /** The value, or empty. */
  String text(String key) {
    String value = left.remove(key);
    return value == null ? "" : value;
  }

  /** A point's name; {@code otherwise} if there is none, unless that is empty too. */
  String point(String key, String otherwise) {
    String given = text(key);
    String point = given.isEmpty() ? otherwise : given;
    if (point.isEmpty()) {
      throw refusal(key + " is missing");
    }
    if (point.length() > MAX_NAME) {
      throw refusal(key + " is longer than the limit of " + MAX_NAME + " characters");
    }
    return point;
  }

  /** One of {@code choices}, of which the first is the default. */
  String choice(String key, String... choices) {
    String value = text(key).toLowerCase(Locale.ROOT);
    if (!value.isEmpty() && !List.of(choices).contains(value)) {
      throw refusal(
          "%s=\"%s\" must be one of %s".formatted(key, value, String.join(", ", choices)));
    }
    return value.isEmpty() ? choices[0] : value;
  }

  double number(String key) {
    if (!has(key)) {
      throw refusal(key + " is missing");
    }
    return number(key, Double.NaN);
  }

  double number(String key, double otherwise) {
    String value = text(key);
    return value.isEmpty() ? otherwise : parse(key, value, Decimals::parse);
  }

  double positive(String key, double otherwise) {
    double value = number(key, otherwise);
    if (value <= 0) {
      throw refusal(key + " must be above 0");
    }
    return value;
  }

  /** What {@code parser} makes of a value, or of a part of one. */
  double parse(String key, String value, ToDoubleFunction<String> parser) {
    double number;
    try {
      number = parser.applyAsDouble(value);
    } catch (InputException e) {
      throw e.at(place() + ": " + key);
    }
    if (!(Math.abs(number) <= MAX_NUMBER)) {
      throw refusal(key + " is beyond the limit of 1e12");
    }
    return number;
  }

  /** Refuses any attribute that nobody took. */
  void finish() {
    if (!left.isEmpty()) {
      throw refusal(
          "unknown attribute "
              + String.join(", ", new TreeSet<>(left.keySet()))
              + "; mend or delete it");
    }
  }

  InputException misplacedIn(GamaTag parent) {
    return refusal("no such element belongs in <" + parent.name + ">; mend or delete it");
  }

  InputException refusal(String cause) {
    return new InputException(place() + ": " + cause);
  }

  String place() {
    return file + ":" + line + ": <" + name + ">";
  }
}
