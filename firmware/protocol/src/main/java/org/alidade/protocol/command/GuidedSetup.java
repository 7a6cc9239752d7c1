package org.alidade.protocol.command;

import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Centre;
import org.jspecify.annotations.Nullable;

/** The steps of a setup from several sights. The device keeps it between them. */
public final class GuidedSetup {
  private GuidedSetup() {}

  /** Begins over a known mark. */
  public record BeginKnown(Command.Occupied station) implements Command.Storing {
    @Override
    public String occupies() {
      return station.name();
    }
  }

  /** Begins anywhere or, with a {@code centre}, beside a mark that cannot be occupied. */
  public record BeginFree(String station, double instrumentHeight, @Nullable Centre centre)
      implements Command.Storing {
    @Override
    public String occupies() {
      return station;
    }
  }

  /** Takes up the setup in force again, to add benchmarks to it. */
  public record BeginHeight() implements Command.Storing {}

  /**
   * The present aim is a control point.
   *
   * @param targetHeight NaN to use the sight in plan only
   */
  public record SightControl(String point, double targetHeight, boolean anglesOnly)
      implements Command.Measuring {}

  /**
   * The present aim gives the station its height.
   *
   * @param height NaN to look the name up
   */
  public record SightBenchmark(String point, double targetHeight, double height)
      implements Command.Measuring {}

  /** The present aim has a known angle from north. */
  public record SightLine(KnownLine line) implements Command.Measuring {}

  /** Forgets the sights to a point or, with none named, the last sight. */
  public record Drop(@Nullable String point) implements Command.Storing {}

  /** Changes nothing, and replies as every step does. */
  public record Review() implements Command.Reading {}

  /** Stores the setup and puts it in force; {@code force} overrides the tolerances. */
  public record Accept(boolean force) implements Command.Storing, Command.Previewable {}

  /** Forgets the setup that was begun. */
  public record Cancel() implements Command.Storing {}

  static Command readBegin(JsonIn in) {
    return switch (in.text("method")) {
      case "known" -> new BeginKnown(Command.Occupied.read(in));
      case "free" -> free(in, null);
      case "eccentric" ->
          free(
              in,
              new Centre(
                  CommandFields.name(in, "centre"),
                  in.has("eccentricity") ? eccentricity(in) : Double.NaN));
      case "height" -> new BeginHeight();
      default ->
          throw new InputException(
              "method: must be \"known\", \"free\", \"eccentric\" or \"height\"");
    };
  }

  static Command readSight(JsonIn in) {
    KnownLine line = KnownLine.read(in);
    if (line != null) {
      return new SightLine(line);
    }
    String point = CommandFields.name(in, "point");
    return switch (in.text("use", "all")) {
      case "all" ->
          new SightControl(
              point, CommandFields.height(in, "target_height"), in.bool("angles_only", false));
      case "plan" -> new SightControl(point, Double.NaN, in.bool("angles_only", false));
      case "height" ->
          new SightBenchmark(
              point,
              CommandFields.height(in, "target_height"),
              in.has("height") ? CommandFields.within(in, "height", -50_000, 50_000) : Double.NaN);
      default -> throw new InputException("use: must be \"all\", \"plan\" or \"height\"");
    };
  }

  static Command readDrop(JsonIn in) {
    return new Drop(in.has("point") ? CommandFields.name(in, "point") : null);
  }

  private static Command free(JsonIn in, @Nullable Centre centre) {
    return new BeginFree(
        CommandFields.name(in, "station"), CommandFields.height(in, "instrument_height"), centre);
  }

  private static double eccentricity(JsonIn in) {
    double taped = CommandFields.within(in, "eccentricity", 0, 1000);
    if (taped == 0) {
      throw new InputException("eccentricity: must be above 0. Over the mark, use method known");
    }
    return taped;
  }
}
