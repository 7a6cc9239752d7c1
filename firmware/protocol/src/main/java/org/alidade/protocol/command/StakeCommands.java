package org.alidade.protocol.command;

import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.jspecify.annotations.Nullable;

/** The commands of stake-out. */
public final class StakeCommands {
  private StakeCommands() {}

  /** What is to be staked. */
  public sealed interface Goal {}

  /**
   * A point.
   *
   * @param position null to look the name up in the job
   */
  public record Point(String name, @Nullable Coordinates position) implements Goal {}

  /**
   * A place by a line or an arc between two points of the job.
   *
   * @param through a point that the arc passes, or null
   * @param radius positive for a bend to the right, or NaN
   * @param startChainage the chainage of {@code from}
   * @param offset positive to the right
   */
  public record OnLine(
      String from,
      String to,
      @Nullable String through,
      double radius,
      double startChainage,
      double chainage,
      double offset)
      implements Goal {
    static OnLine read(JsonIn in) {
      if (in.has("through") && in.has("radius")) {
        throw new InputException("radius: give it or through, not both");
      }
      return new OnLine(
          CommandFields.name(in, "from"),
          CommandFields.name(in, "to"),
          in.has("through") ? CommandFields.name(in, "through") : null,
          CommandFields.length(in, "radius", Double.NaN),
          CommandFields.length(in, "start_chainage", 0),
          CommandFields.length(in, "chainage"),
          CommandFields.length(in, "offset", 0));
    }
  }

  /**
   * Takes up a goal in place of any other.
   *
   * @param height NaN for the goal's own
   * @param turn whether a motor that is not tracking turns there
   */
  public record Begin(Goal goal, double height, double targetHeight, boolean turn)
      implements Command {
    @Override
    public Effect effect() {
      return turn ? Effect.MOVES : Effect.STORES;
    }

    static Begin read(JsonIn in) {
      if (in.has("point") == in.has("from")) {
        throw new InputException("point: give either it, or from, to and chainage");
      }
      Goal goal =
          in.has("from")
              ? OnLine.read(in)
              : new Point(
                  CommandFields.name(in, "point"),
                  in.has("easting") || in.has("northing") ? Coordinates.read(in) : null);
      return new Begin(
          goal,
          CommandFields.length(in, "height", Double.NaN),
          CommandFields.heightIfAny(in, "target_height"),
          in.bool("turn", true));
    }
  }

  /** Asks what is being staked, and how to find it from the setup in force. */
  public record Show() implements Command.Reading {}

  /** Measures the pole and says where it must go, storing nothing. */
  public record Check(double targetHeight) implements Command.Measuring {
    static Check read(JsonIn in) {
      return new Check(CommandFields.heightIfAny(in, "target_height"));
    }
  }

  /** Measures the pole, and stores it with the design. */
  public record Store(Command.Measure shot) implements Command.Measuring, Command.Previewable {}

  /** Puts the goal aside. */
  public record End() implements Command.Storing {}
}
