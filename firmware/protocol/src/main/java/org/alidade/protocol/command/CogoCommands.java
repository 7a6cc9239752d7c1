package org.alidade.protocol.command;

import java.util.List;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Construction.Bearing;
import org.alidade.protocol.record.Construction.Clue;
import org.alidade.protocol.record.Construction.Distance;
import org.alidade.protocol.record.Construction.Line;
import org.jspecify.annotations.Nullable;

/** The commands of coordinate geometry. */
public final class CogoCommands {
  /** In the job's unit: further than a tape, but not a length typed in millimetres. */
  private static final int MAX_OFFSET = 200;

  private static final int MAX_CORNERS = 1000;

  private CogoCommands() {}

  /** The line between two points. */
  public record Inverse(String from, String to) implements Command.Reading {
    static Inverse read(JsonIn in) {
      return new Inverse(CommandFields.name(in, "from"), CommandFields.name(in, "to"));
    }
  }

  /** The figure with these corners, in order. */
  public record Area(List<String> points) implements Command.Reading {
    /** Copies the list. */
    public Area {
      points = List.copyOf(points);
    }

    static Area read(JsonIn in) {
      List<String> points = in.texts("points");
      if (points.size() < 3 || points.size() > MAX_CORNERS) {
        throw new InputException("points: list from 3 to " + MAX_CORNERS + " corners, in order");
      }
      return new Area(points);
    }
  }

  /**
   * Where two clues agree.
   *
   * @param point the name to store it under, or null just to see the solutions
   * @param solution which of two to store; may be empty if there is one
   * @param height NaN for none
   */
  public record Intersect(
      Clue a, Clue b, @Nullable String point, String code, String solution, double height)
      implements Command.Storing, Command.Previewable {
    static Intersect read(JsonIn in) {
      return new Intersect(
          clue(in, "a"),
          clue(in, "b"),
          in.has("point") ? CommandFields.name(in, "point") : null,
          CommandFields.remark(in, "code"),
          CommandFields.remark(in, "solution"),
          CommandFields.length(in, "height", Double.NaN));
    }

    private static Clue clue(JsonIn in, String end) {
      String from = CommandFields.name(in, end);
      String bearing = end + "_bearing_deg";
      String toward = end + "_toward";
      String grid = end + "_grid_distance";
      String ground = end + "_ground_distance";
      if (Stream.of(bearing, toward, grid, ground).filter(in::has).count() != 1) {
        throw new InputException(
            "%s: give one of %s, %s, %s and %s".formatted(end, bearing, toward, grid, ground));
      }
      if (in.has(bearing)) {
        return new Bearing(from, CommandFields.within(in, bearing, 0, 360));
      }
      return in.has(toward)
          ? new Line(from, CommandFields.name(in, toward))
          : new Distance(
              from, CommandFields.length(in, in.has(grid) ? grid : ground), in.has(ground));
    }
  }

  /** Measures the pole, and stores the point at a taped step from it, seen from the instrument. */
  public record MeasureOffset(Command.Measure shot, double forward, double right, double up)
      implements Command.Measuring, Command.Previewable {
    static MeasureOffset read(JsonIn in) {
      if (Stream.of("forward", "right", "up").noneMatch(in::has)) {
        throw new InputException("forward: give it, right or up; or else send measure");
      }
      return new MeasureOffset(
          Command.Measure.read(in), step(in, "forward"), step(in, "right"), step(in, "up"));
    }

    private static double step(JsonIn in, String field) {
      return in.has(field) ? CommandFields.within(in, field, -MAX_OFFSET, MAX_OFFSET) : 0;
    }
  }

  /**
   * Reads the angles alone, and takes the level distance from a point of the job.
   *
   * @param point the name to store it under, or null
   * @param beside whether the aim is meant to be beside the base, as at a tree's centre, rather
   *     than over or under it
   */
  public record Remote(
      String base, @Nullable String point, String code, double targetHeight, boolean beside)
      implements Command.Measuring, Command.Previewable {
    static Remote readHeight(JsonIn in) {
      return new Remote(
          CommandFields.name(in, "base"),
          in.has("point") ? CommandFields.name(in, "point") : null,
          CommandFields.remark(in, "code"),
          0,
          false);
    }

    static Remote readBeside(JsonIn in) {
      Command.Measure shot = Command.Measure.read(in);
      return new Remote(
          CommandFields.name(in, "base"), shot.point(), shot.code(), shot.targetHeight(), true);
    }
  }

  static Command readOffset(JsonIn in) {
    return in.has("base") ? Remote.readBeside(in) : MeasureOffset.read(in);
  }
}
