package org.alidade.protocol.command;

import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * Something that the operator asks of the device, by whatever way it arrives. Each is a record that
 * reads its own fields; those of plain surveying are here, and other programs have their own files.
 */
public interface Command {
  /** What it does at most. A command says so by the kind below that it implements. */
  Effect effect();

  /** The station that it sets up on, or null. */
  default @Nullable String occupies() {
    return null;
  }

  /** A command that does nothing until its transaction is committed, and so can be tried out. */
  interface Previewable extends Command {}

  /** A command that {@link Effect#READS}. */
  interface Reading extends Command {
    @Override
    default Effect effect() {
      return Effect.READS;
    }
  }

  /** A command that {@link Effect#STORES}. */
  interface Storing extends Command {
    @Override
    default Effect effect() {
      return Effect.STORES;
    }
  }

  /** A command that {@link Effect#MEASURES}. */
  interface Measuring extends Command {
    @Override
    default Effect effect() {
      return Effect.MEASURES;
    }
  }

  /** A command that {@link Effect#MOVES}. */
  interface Moving extends Command {
    @Override
    default Effect effect() {
      return Effect.MOVES;
    }
  }

  /**
   * The point that the instrument stands on.
   *
   * @param position null to look the name up in the job
   */
  record Occupied(String name, @Nullable Coordinates position, double instrumentHeight) {
    static Occupied read(JsonIn in) {
      return new Occupied(
          CommandFields.name(in, "station"),
          in.has("easting") || in.has("northing") ? Coordinates.read(in) : null,
          CommandFields.height(in, "instrument_height"));
    }

    static Command readSetup(JsonIn in) {
      Occupied station = read(in);
      KnownLine line = KnownLine.read(in);
      if (line != null) {
        return new SetUpOnBearing(station, line);
      }
      return new SetUpOnBacksight(
          station,
          CommandFields.name(in, "backsight"),
          CommandFields.height(in, "target_height"),
          in.bool("angles_only", false),
          in.bool("force", false));
    }
  }

  /**
   * Orients on the present aim, which is a control point.
   *
   * @param anglesOnly takes no distance, as to a spire
   * @param force accepts misclosures that are over the tolerance
   */
  record SetUpOnBacksight(
      Occupied station, String backsight, double targetHeight, boolean anglesOnly, boolean force)
      implements Measuring, Previewable {
    @Override
    public String occupies() {
      return station.name();
    }
  }

  /** Orients on the present aim, which has this angle from north. */
  record SetUpOnBearing(Occupied station, KnownLine line) implements Measuring, Previewable {
    @Override
    public String occupies() {
      return station.name();
    }
  }

  /**
   * Measures the present aim and stores it.
   *
   * @param targetHeight NaN for that of the device's target
   */
  record Measure(String point, String code, double targetHeight) implements Measuring, Previewable {
    static Measure read(JsonIn in) {
      return new Measure(
          CommandFields.name(in, "point"),
          CommandFields.remark(in, "code"),
          CommandFields.heightIfAny(in, "target_height"));
    }
  }

  /** Measures the next name, with the last code and the device's target: the trigger button. */
  record MeasureNext() implements Measuring, Previewable {}

  /** Follows the prism, storing nothing. */
  record StartTracking(double targetHeight) implements Moving {
    static StartTracking read(JsonIn in) {
      return new StartTracking(CommandFields.heightIfAny(in, "target_height"));
    }
  }

  /** Stops following it, and ends the task that is running. */
  record StopTracking() implements Storing {}

  /** Publishes these stored records again, both ends included. */
  record Resend(long from, long to) implements Reading {
    static Resend read(JsonIn in) {
      long from = in.integer("from");
      long to = in.integer("to");
      if (from < 1 || to < from) {
        throw new InputException("from: must be at least 1, and not above to");
      }
      return new Resend(from, to);
    }
  }
}
