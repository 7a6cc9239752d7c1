package org.alidade.protocol.record;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/** How a point came about. Any but a plain shot adds one object to its record. */
public sealed interface Derivation {
  /** Writes that object, for a point at this position. */
  void write(Coordinates position, JsonOut out);

  /** The points that it was worked out from. */
  default List<String> names() {
    return List.of();
  }

  /** Reads it from a point's record. */
  static Derivation read(JsonIn point) {
    if (point.has("staked")) {
      return Staked.read(point.object("staked"));
    }
    if (point.has("offset")) {
      JsonIn in = point.object("offset");
      return new Offset(in.number("forward_m"), in.number("right_m"), in.number("up_m"));
    }
    if (point.has("remote")) {
      JsonIn in = point.object("remote");
      return new Remote(in.text("base"), in.number("level_m"));
    }
    if (point.has("computed")) {
      JsonIn in = point.object("computed");
      return new Computed(
          in.text("method"), in.texts("from"), in.text("given", ""), Construction.read(in));
    }
    return new Shot();
  }

  /** The mark under the target. */
  record Shot() implements Derivation {
    @Override
    public void write(Coordinates position, JsonOut out) {}
  }

  /** A taped step from the mark under the target, as seen from the instrument. */
  record Offset(double forwardM, double rightM, double upM) implements Derivation {
    @Override
    public void write(Coordinates position, JsonOut out) {
      out.object(
          "offset",
          step ->
              step.number("forward_m", forwardM, MessageFormat.LENGTH)
                  .number("right_m", rightM, MessageFormat.LENGTH)
                  .number("up_m", upM, MessageFormat.LENGTH));
    }
  }

  /** A sight of angles alone, at the level distance of another point. */
  record Remote(String base, double levelM) implements Derivation {
    @Override
    public List<String> names() {
      return List.of(base);
    }

    @Override
    public void write(Coordinates position, JsonOut out) {
      out.object(
          "remote", to -> to.text("base", base).number("level_m", levelM, MessageFormat.LENGTH));
    }
  }

  /**
   * Worked out from other points, with no readings of its own.
   *
   * @param given what else went into it, in words; may be empty
   * @param construction null unless it is an intersection that can be worked out again
   */
  record Computed(
      String method, List<String> from, String given, @Nullable Construction construction)
      implements Derivation {
    private static final Pattern RECORD = Pattern.compile("record (\\d{1,18})$");

    @Override
    public List<String> names() {
      return from;
    }

    /** A point of the adjustment with this {@code seq}. */
    public static Computed adjusted(String name, long adjustment) {
      return new Computed("adjustment", List.of(name), "record " + adjustment, null);
    }

    /** A station of the traverse with this {@code seq}. */
    public static Computed traversed(TraverseEntry traverse, long seq) {
      return new Computed(
          "traverse",
          traverse.stations().stream().distinct().toList(),
          traverse.method() + ", record " + seq,
          null);
    }

    /** The {@code seq} of the adjustment or traverse, or 0 if it comes from neither. */
    public long adjustedBy() {
      Matcher seq = RECORD.matcher(given);
      return (method.equals("adjustment") || method.equals("traverse")) && seq.find()
          ? Long.parseLong(seq.group(1))
          : 0;
    }

    /** Copies the list. */
    public Computed {
      from = List.copyOf(from);
    }

    @Override
    public void write(Coordinates position, JsonOut out) {
      out.object(
          "computed",
          how -> {
            how.text("method", method).texts("from", from).text("given", given);
            if (construction != null) {
              construction.write(how);
            }
          });
    }
  }

  /**
   * The mark under the target, meant to be at a design position. The differences are worked out as
   * the record is written, so they follow a position that is corrected.
   *
   * @param tolerance in plan, by which it was judged; NaN if it has not been
   */
  record Staked(StakedDesign design, double tolerance) implements Derivation {
    /** One that has yet to be judged. */
    public Staked(StakedDesign design) {
      this(design, Double.NaN);
    }

    static Staked read(JsonIn in) {
      return new Staked(StakedDesign.read(in), in.numberOrNaN("tolerance"));
    }

    @Override
    public void write(Coordinates position, JsonOut out) {
      out.object(
          "staked",
          staked -> {
            design.write(staked);
            design.writeDifferences(position, staked);
            staked.numberIfKnown("tolerance", tolerance, MessageFormat.LENGTH);
          });
    }
  }
}
