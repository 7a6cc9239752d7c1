package org.alidade.fieldbook.design;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.geodesy.Decimals;

/** LandXML's numbers, and coordinates written out or named by {@code pntRef}. */
final class LandXmlValues {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  // Empty for a name that stands for two places.
  private final Map<String, String> points = new HashMap<>();

  void remember(XmlElement point) {
    if (!point.text().isEmpty()) {
      points.merge(point.attribute("name"), point.text(), (a, b) -> a.equals(b) ? a : "");
    }
  }

  /** The element's first numbers, in the file's order: northing before easting. */
  double[] coordinates(XmlElement element, int count) {
    String text = element.text();
    String name = element.attribute("pntRef");
    if (text.isEmpty() && !name.isEmpty()) {
      text = points.getOrDefault(name, "");
      if (text.isEmpty()) {
        throw element.refusal("the point " + name + " is missing, or stands for two places");
      }
    }
    String[] words = words(text);
    if (words.length < count) {
      throw element.refusal("it needs " + count + " numbers");
    }
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = parse(element, words[i]);
    }
    return numbers;
  }

  static String[] words(String text) {
    return SPACE.split(text, -1);
  }

  static double number(XmlElement element, String attribute) {
    if (element.attribute(attribute).isEmpty()) {
      throw element.refusal(attribute + " is missing");
    }
    return parse(element, element.attribute(attribute));
  }

  private static double parse(XmlElement element, String text) {
    try {
      return Decimals.parse(text);
    } catch (InputException e) {
      throw element.refusal(String.valueOf(e.getMessage()));
    }
  }
}
