package org.alidade.protocol.command;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;

/** The commands that measure sets of angles, and store the axis errors that these show. */
public final class SetsCommands {
  private static final int MAX_TARGETS = 50;
  private static final int MAX_SETS = 24;
  private static final int USUAL_SETS = 3;
  private static final int MAX_ARCSEC = 36_000;

  private SetsCommands() {}

  /** One target, under any name. */
  public record Target(String point, double targetHeight) {
    private static Target read(JsonIn in) {
      Target target =
          new Target(CommandFields.name(in, "point"), CommandFields.height(in, "target_height"));
      in.refuseOthers();
      return target;
    }
  }

  /**
   * What may be out, and by how much; NaN for what the instrument's precision suggests.
   *
   * @param residualArcsec a set's direction or zenith angle from the mean of all
   * @param facesArcsec one face from the other
   * @param distance a set's distance from the mean of all, in the job's unit
   */
  public record Limits(double residualArcsec, double facesArcsec, double distance) {
    /** All by the instrument's precision. */
    public static final Limits USUAL = new Limits(Double.NaN, Double.NaN, Double.NaN);
  }

  /** Plans so many sets to these targets. */
  public record Start(List<Target> targets, int sets, boolean anglesOnly, Limits limits)
      implements Command.Storing {
    /** Copies the list. */
    public Start {
      targets = List.copyOf(targets);
    }

    static Start read(JsonIn in) {
      List<JsonIn> listed = in.objects("targets");
      if (listed.isEmpty() || listed.size() > MAX_TARGETS) {
        throw new InputException(
            "targets: list from 1 to " + MAX_TARGETS + ", each with point and target_height");
      }
      List<Target> targets = listed.stream().map(Target::read).toList();
      Set<String> names = new HashSet<>();
      for (Target target : targets) {
        if (!names.add(target.point())) {
          throw new InputException("targets: \"" + target.point() + "\" is listed twice");
        }
      }
      return new Start(
          targets,
          count(in, "sets", USUAL_SETS),
          in.bool("angles_only", false),
          new Limits(
              limit(in, "tolerance_arcsec", MAX_ARCSEC),
              limit(in, "face_tolerance_arcsec", MAX_ARCSEC),
              limit(in, "distance_tolerance", 1)));
    }
  }

  /**
   * Reads the present aim as the next pointing.
   *
   * @param point what the operator has aimed at, which must be the next target
   * @param force takes it even if it is far from where that target was
   */
  public record Sight(String point, boolean force) implements Command.Measuring {
    static Sight read(JsonIn in) {
      return new Sight(CommandFields.name(in, "point"), in.bool("force", false));
    }
  }

  /** Leaves the remaining pointings to the motor. */
  public record Auto() implements Command.Moving {}

  /** Takes back one whole set, counted from 1; or with 0 the last pointing. */
  public record Undo(int set) implements Command.Storing {
    static Undo read(JsonIn in) {
      return new Undo(count(in, "set", 0));
    }
  }

  /** Asks how far the sets have come. */
  public record Show() implements Command.Reading {}

  /** Ends early, and stores the sets that are complete. */
  public record Finish() implements Command.Storing {}

  /**
   * Applies the axis errors of the last sets from now on.
   *
   * @param reset goes back to those of the configuration instead
   * @param force accepts sets that scatter too much
   */
  public record Calibrate(boolean reset, boolean force) implements Command.Storing {
    static Calibrate read(JsonIn in) {
      return new Calibrate(in.bool("reset", false), in.bool("force", false));
    }
  }

  private static int count(JsonIn in, String field, int fallback) {
    if (!in.has(field)) {
      return fallback;
    }
    CommandFields.within(in, field, 1, MAX_SETS);
    return (int) in.integer(field);
  }

  private static double limit(JsonIn in, String field, int most) {
    return in.has(field) ? CommandFields.within(in, field, 0, most) : Double.NaN;
  }
}
