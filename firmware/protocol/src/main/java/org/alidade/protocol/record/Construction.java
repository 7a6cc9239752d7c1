package org.alidade.protocol.record;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alidade.geodesy.Decimals;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * How an intersection was found from two points.
 *
 * @param solution "only", "left", "right", "first" or "second"
 */
public record Construction(Clue a, Clue b, String solution) {
  private static final Pattern MEASURE =
      Pattern.compile("(grid bearing|grid distance|ground distance) ([-0-9.]+)°? from (.*)");
  private static final Pattern LINE = Pattern.compile("line from (.*) toward (.*)");

  /** What is known of the new point from one of the job. */
  public sealed interface Clue {
    /** The name of that point. */
    String from();
  }

  /** It is on this grid bearing. */
  public record Bearing(String from, double degrees) implements Clue {}

  /** It is in line with another point. */
  public record Line(String from, String toward) implements Clue {}

  /** It is this far away, in the grid or level on the ground. */
  public record Distance(String from, double length, boolean onGround) implements Clue {}

  /** The points that it is found from. */
  public List<String> names() {
    return Stream.of(a, b)
        .flatMap(
            clue ->
                clue instanceof Line line
                    ? Stream.of(line.from, line.toward)
                    : Stream.of(clue.from()))
        .distinct()
        .toList();
  }

  /** The same from points that have been renamed. */
  public Construction renamed(UnaryOperator<String> names) {
    return new Construction(renamed(a, names), renamed(b, names), solution);
  }

  private static Clue renamed(Clue clue, UnaryOperator<String> names) {
    String from = names.apply(clue.from());
    if (clue instanceof Line line) {
      return new Line(from, names.apply(line.toward));
    }
    return clue instanceof Distance distance
        ? new Distance(from, distance.length, distance.onGround)
        : new Bearing(from, ((Bearing) clue).degrees);
  }

  /** How a point's record says that it came from this. */
  public Derivation.Computed derivation() {
    return new Derivation.Computed(
        "intersection",
        names(),
        "%s; %s; %s solution".formatted(words(a), words(b), solution),
        this);
  }

  /** From the object {@code computed}, in which release 0.1.0 wrote only the words. */
  static @Nullable Construction read(JsonIn in) {
    List<JsonIn> clues = in.objects("clues");
    if (clues.size() == 2) {
      return new Construction(clue(clues.get(0)), clue(clues.get(1)), in.text("solution"));
    }
    String[] words = in.text("given", "").split("; ", -1);
    Clue a = words.length == 3 ? clue(words[0]) : null;
    Clue b = words.length == 3 ? clue(words[1]) : null;
    Construction found =
        a == null || b == null ? null : new Construction(a, b, words[2].replace(" solution", ""));
    return found != null && found.names().equals(in.texts("from")) ? found : null;
  }

  void write(JsonOut out) {
    out.objects("clues", List.of(a, b), Construction::write).text("solution", solution);
  }

  private static void write(Clue clue, JsonOut out) {
    out.text("from", clue.from());
    if (clue instanceof Line line) {
      out.text("toward", line.toward);
    } else if (clue instanceof Distance distance) {
      out.number(distance.onGround ? "ground_distance" : "grid_distance", distance.length);
    } else {
      out.number("bearing_deg", ((Bearing) clue).degrees);
    }
  }

  private static Clue clue(JsonIn in) {
    String from = in.text("from");
    if (in.has("toward")) {
      return new Line(from, in.text("toward"));
    }
    boolean onGround = in.has("ground_distance");
    return in.has("bearing_deg")
        ? new Bearing(from, in.number("bearing_deg"))
        : new Distance(from, in.number(onGround ? "ground_distance" : "grid_distance"), onGround);
  }

  private static @Nullable Clue clue(String words) {
    Matcher line = LINE.matcher(words);
    if (line.matches()) {
      return new Line(line.group(1), line.group(2));
    }
    Matcher measure = MEASURE.matcher(words);
    if (!measure.matches()) {
      return null;
    }
    double value = Double.parseDouble(measure.group(2));
    return measure.group(1).endsWith("bearing")
        ? new Bearing(measure.group(3), value)
        : new Distance(measure.group(3), value, measure.group(1).startsWith("ground"));
  }

  private static String words(Clue clue) {
    if (clue instanceof Bearing bearing) {
      return "grid bearing %s° from %s"
          .formatted(Decimals.of(bearing.degrees, MessageFormat.DEGREES), clue.from());
    }
    if (clue instanceof Distance distance) {
      return "%s distance %s from %s"
          .formatted(
              distance.onGround ? "ground" : "grid",
              Decimals.of(distance.length, MessageFormat.LENGTH),
              clue.from());
    }
    return "line from " + clue.from() + " toward " + ((Line) clue).toward;
  }
}
