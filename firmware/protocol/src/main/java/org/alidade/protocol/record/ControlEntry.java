package org.alidade.protocol.record;

import java.util.List;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * Points that were given to a job. Each replaces any earlier one of its kind and name.
 *
 * @param withdrawn the names of those that were given before, and are no longer
 */
public record ControlEntry(Kind kind, List<Point> points, List<String> withdrawn) implements Entry {
  /** With none taken back. */
  public ControlEntry(Kind kind, List<Point> points) {
    this(kind, points, List.of());
  }

  /** What given points are for. */
  public enum Kind {
    /** Marks on the ground, to set up on and sight. */
    CONTROL,
    /** Places to stake out. */
    DESIGN;

    /** Reads the field {@code kind}, which is control if it is absent. */
    public static Kind read(JsonIn in) {
      return switch (in.text("kind", "control")) {
        case "control" -> CONTROL;
        case "design" -> DESIGN;
        default -> throw new InputException("kind: must be control or design");
      };
    }

    /** The kind as a message holds it. */
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One of them; the code is empty for none. */
  public record Point(String name, String code, Coordinates position) {
    /** Writes {@code point}, {@code code} and the coordinates. */
    public void write(JsonOut out) {
      position.write(out.text("point", name).text("code", code));
    }
  }

  /** Copies the list. */
  public ControlEntry {
    points = List.copyOf(points);
  }

  /** Reads a record from {@link Topic#CONTROL}. */
  public static ControlEntry read(JsonIn in) {
    return new ControlEntry(
        Kind.read(in),
        in.objects("points").stream()
            .map(one -> new Point(one.text("point"), one.text("code"), Coordinates.read(one)))
            .toList(),
        in.texts("withdrawn"));
  }

  @Override
  public Topic topic() {
    return Topic.CONTROL;
  }

  @Override
  public List<String> flags() {
    return List.of();
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.text("kind", kind.text()).integer("count", points.size());
  }

  @Override
  public void writeDetails(JsonOut out) {
    out.objects("points", points, Point::write);
    if (!withdrawn.isEmpty()) {
      out.texts("withdrawn", withdrawn);
    }
  }
}
