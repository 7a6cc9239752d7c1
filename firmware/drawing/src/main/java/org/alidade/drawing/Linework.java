package org.alidade.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.drawing.FieldCode.Control;
import org.alidade.drawing.FieldCode.Feature;
import org.alidade.drawing.Figure.Vertex;

/**
 * Makes lines of coded points, for one thread. It keeps the lines' vertices and no other point, so
 * where a code joins to a point by name, the points are shown to it a second time.
 */
public final class Linework {
  private static final int MOST_LISTED = 40;

  /** With these two limits, the lines of a million points fit in a heap of 256 MB. */
  private static final int MOST_LINES = 250_000;

  private static final int MOST_VERTICES = 2_000_000;

  private final CodeLibrary library;
  private final double unit;
  private final Queue<CodedString> strings = new ArrayDeque<>();
  private final Map<String, CodedString> open = new HashMap<>();
  private final Set<String> wanted = new LinkedHashSet<>();
  private final Map<String, Vertex> joined = new HashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> unfinished = new LinkedHashSet<>();
  private int vertices;

  /** Lengths in codes are in a unit of {@code unitMetres}. */
  public Linework(CodeLibrary library, double unitMetres) {
    this.library = library;
    unit = unitMetres;
  }

  /** Takes the next point in the order measured, in metres. */
  public void add(String name, String code, double easting, double northing, double height) {
    FieldCode read = FieldCode.read(code, library);
    read.unknown().forEach(word -> remember(unknown, word));
    for (Feature feature : read.features()) {
      if (feature.code().isLine()
          || has(feature, ControlWord.BEGIN)
          || open.containsKey(feature.string())) {
        extend(name, feature, new Vertex(easting, northing, height, 0));
      }
    }
  }

  /** Whether every point must still be shown to {@link #locate}. */
  public boolean hasJoins() {
    return !wanted.isEmpty();
  }

  /** Says where a point is, in case a line is joined to it. The last of a name counts. */
  public void locate(String name, double easting, double northing, double height) {
    if (wanted.contains(name)) {
      joined.put(name, new Vertex(easting, northing, height, 0));
    }
  }

  /** Once: the lines in the order begun. What could not be understood goes to {@code notes}. */
  public List<Figure> finish(Consumer<String> notes) {
    List<Figure> figures = new ArrayList<>();
    // Each string is let go once it is drawn, to make room for the lines.
    open.clear();
    while (!strings.isEmpty()) {
      CodedString string = strings.remove();
      string.draw(joined, line -> keep(line, figures), point -> remember(unfinished, point));
    }
    list("Codes that the library lacks, drawn as points", unknown, notes);
    list("Rectangles with too few corners, left open at", unfinished, notes);
    list(
        "Joins left out, since there is no such point",
        wanted.stream().filter(name -> !joined.containsKey(name)).toList(),
        notes);
    return figures;
  }

  private void keep(Figure line, List<Figure> figures) {
    vertices += line.vertices().size();
    requireAtMost(MOST_VERTICES, vertices, "vertices");
    figures.add(line);
  }

  private static void requireAtMost(int most, int count, String what) {
    if (count > most) {
      throw new InputException(
          "The codes make more than %s %s. Export with no codes".formatted(most, what));
    }
  }

  private void extend(String point, Feature feature, Vertex at) {
    CodedString string = has(feature, ControlWord.BEGIN) ? null : open.get(feature.string());
    if (string == null) {
      string = new CodedString(feature.code(), feature.string());
      strings.add(string);
      requireAtMost(MOST_LINES, strings.size(), "lines");
      open.put(feature.string(), string);
    }
    // A line that begins here comes from the named point; any other goes on to it.
    boolean begins = string.size() == 0;
    if (begins) {
      join(feature, string);
    }
    string.add(at);
    boolean closes = has(feature, ControlWord.CLOSE);
    for (Control control : feature.controls()) {
      switch (control.word()) {
        case BEGIN_CURVE -> string.beginCurve();
        case END_CURVE -> string.endCurve();
        case OFFSET -> string.offset(length(control), 0);
        case RISE -> string.raise(length(control));
        default -> {}
      }
    }
    if (!begins) {
      join(feature, string);
    }
    for (Control control : feature.controls()) {
      if (control.word() == ControlWord.RECTANGLE) {
        closes = true;
        string.rectangle(point, control.argument().isEmpty() ? Double.NaN : length(control));
      }
    }
    if (closes) {
      string.close();
    }
    if (closes || has(feature, ControlWord.END)) {
      open.remove(feature.string());
    }
  }

  private void join(Feature feature, CodedString string) {
    for (Control control : feature.controls()) {
      if (control.word() == ControlWord.JOIN) {
        wanted.add(control.argument());
        string.join(control.argument());
      }
    }
  }

  private double length(Control control) {
    return unit * Double.parseDouble(control.argument().replace(',', '.'));
  }

  private static boolean has(Feature feature, ControlWord word) {
    return feature.controls().stream().anyMatch(control -> control.word() == word);
  }

  private static void remember(Set<String> words, String word) {
    if (words.size() <= MOST_LISTED) {
      words.add(word);
    }
  }

  private static void list(String what, Collection<String> words, Consumer<String> notes) {
    if (!words.isEmpty()) {
      notes.accept(
          what
              + ": "
              + String.join(", ", words.stream().limit(MOST_LISTED).toList())
              + (words.size() > MOST_LISTED ? " and more" : ""));
    }
  }
}
