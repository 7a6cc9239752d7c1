package org.alidade.protocol.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.jspecify.annotations.Nullable;

/** The commands that mend mistakes. A null or a NaN leaves that field as it is. */
public interface Correction extends Command.Storing, Command.Previewable {
  /**
   * A stored point, or any other observation.
   *
   * @param name means the newest point of that name; beside a number, one target of its sets
   * @param seq any record in its line; 0 if it is given by name
   */
  record Which(@Nullable String name, long seq) {
    static Which read(JsonIn in, String byName, String bySeq) {

      return in.has(bySeq)
          ? new Which(nameIfAny(in, byName), number(in, bySeq))
          : new Which(CommandFields.name(in, byName), 0);
    }
  }

  /**
   * Corrects an observation.
   *
   * @param through with all that were measured after it, up to this one
   * @param setup any record of the setup that they were really measured from, or 0
   */
  record Correct(
      Which point,
      @Nullable Which through,
      @Nullable String name,
      @Nullable String code,
      double targetHeight,
      double prismConstantMm,
      long setup)
      implements Correction {
    static Correct read(JsonIn in) {
      Correct command =
          new Correct(
              Which.read(in, "point", "seq"),
              in.has("through") || in.has("through_seq")
                  ? Which.read(in, "through", "through_seq")
                  : null,
              nameIfAny(in, "name"),
              in.has("code") ? CommandFields.remark(in, "code") : null,
              CommandFields.heightIfAny(in, "target_height"),
              CommandFields.prismConstantIfAny(in),
              in.has("setup") ? number(in, "setup") : 0);
      if (command.name == null
          && command.code == null
          && Double.isNaN(command.targetHeight)
          && Double.isNaN(command.prismConstantMm)
          && command.setup == 0) {
        throw new InputException(
            "give the right name, code or target_height, or the right prism_constant_mm or setup");
      }
      if (command.name != null && command.through != null) {
        throw new InputException("name: is for one point. Leave out through");
      }
      return command;
    }
  }

  /**
   * Corrects a setup.
   *
   * @param setup any record in its line, or 0 for the one in force
   * @param station the point that it really stood on
   * @param position the station's right coordinates
   * @param backsight the sight to which the next three apply
   * @param sighted the point that it really went to
   * @param name another for a station that was typed in or solved for
   */
  record CorrectSetup(
      long setup,
      @Nullable String station,
      @Nullable Coordinates position,
      double instrumentHeight,
      @Nullable String backsight,
      @Nullable String sighted,
      double targetHeight,
      double prismConstantMm,
      @Nullable String name)
      implements Correction {
    static CorrectSetup read(JsonIn in) {
      boolean sight = in.has("sighted") || in.has("target_height") || in.has("prism_constant_mm");
      boolean placed = in.has("easting") || in.has("northing") || in.has("height");
      if (!sight
          && !placed
          && !in.has("station")
          && !in.has("name")
          && !in.has("instrument_height")) {
        throw new InputException(
            "give the right instrument_height, station, or easting and northing; or a backsight"
                + " with its target_height, prism_constant_mm or the point really sighted");
      }
      if (placed && in.has("station")) {
        throw new InputException("station: give this or its coordinates, not both");
      }
      return new CorrectSetup(
          in.has("setup") ? in.integer("setup") : 0,
          nameIfAny(in, "station"),
          placed ? Coordinates.read(in) : null,
          CommandFields.heightIfAny(in, "instrument_height"),
          sight ? CommandFields.name(in, "backsight") : null,
          nameIfAny(in, "sighted"),
          CommandFields.heightIfAny(in, "target_height"),
          CommandFields.prismConstantIfAny(in),
          nameIfAny(in, "name"));
    }
  }

  /**
   * Takes an observation out of the job.
   *
   * @param force even a point that a setup rests on
   */
  record Withdraw(Which point, String reason, boolean force) implements Correction {
    static Withdraw read(JsonIn in) {
      return new Withdraw(
          Which.read(in, "point", in.has("setup") ? "setup" : "seq"),
          CommandFields.remark(in, "reason"),
          in.bool("force", false));
    }
  }

  /**
   * Gives the job control or design points.
   *
   * @param job if not null, the job that must be open
   * @param replace allows other coordinates for a name that the job has already
   */
  record SendPoints(@Nullable String job, ControlEntry entry, boolean replace)
      implements Correction {
    private static final int MAX_POINTS = 2_000;
    private static final int MAX_COORDINATE = 1_000_000_000;

    static SendPoints read(JsonIn in) {
      return new SendPoints(
          nameIfAny(in, "job"),
          new ControlEntry(
              ControlEntry.Kind.read(in),
              in.has("points") ? points(in.objects("points")) : List.of(point(in))),
          in.bool("replace", false));
    }

    private static List<ControlEntry.Point> points(List<JsonIn> items) {
      if (items.isEmpty() || items.size() > MAX_POINTS) {
        throw new InputException("points: give from 1 to " + MAX_POINTS + " in one command");
      }
      List<ControlEntry.Point> points = new ArrayList<>();
      Set<String> names = new HashSet<>();
      for (JsonIn item : items) {
        try {
          ControlEntry.Point point = point(item);
          item.refuseOthers();
          if (!names.add(point.name())) {
            throw new InputException("point: \"" + point.name() + "\" is given twice");
          }
          points.add(point);
        } catch (InputException e) {
          throw new InputException(
              "points, number " + (points.size() + 1) + ": " + e.getMessage(), e);
        }
      }
      return points;
    }

    private static ControlEntry.Point point(JsonIn in) {
      return new ControlEntry.Point(
          CommandFields.name(in, "point"),
          CommandFields.remark(in, "code"),
          new Coordinates(
              coordinate(in, "easting"),
              coordinate(in, "northing"),
              in.has("height") ? coordinate(in, "height") : Double.NaN));
    }

    private static double coordinate(JsonIn in, String field) {
      return CommandFields.within(in, field, -MAX_COORDINATE, MAX_COORDINATE);
    }
  }

  /** Reverses the job's last change. */
  record UndoLast() implements Correction {}

  /** Brings the job up to date with the control file and the settings. */
  record Recompute() implements Correction {}

  private static @Nullable String nameIfAny(JsonIn in, String field) {
    return in.has(field) ? CommandFields.name(in, field) : null;
  }

  private static long number(JsonIn in, String field) {
    long seq = in.integer(field);
    if (seq < 1) {
      throw new InputException(field + ": must be the seq of a record");
    }
    return seq;
  }
}
