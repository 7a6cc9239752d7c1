package org.alidade.protocol.command;

import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.JobCodes;
import org.alidade.protocol.record.JobEntry;
import org.alidade.protocol.record.LocalPlane;
import org.jspecify.annotations.Nullable;

/** The commands that create, open and look into jobs. */
public interface JobCommand extends Command {
  /**
   * Creates a job and opens it. The defaults and limits are those of the configuration.
   *
   * @param unit null for the grid's own, or metres in a local job
   */
  record Create(String name, String crs, @Nullable String unit, JobEntry reduction)
      implements JobCommand, Command.Storing, Command.Previewable {
    private static final int MAX_NAME = 64;
    private static final int MAX_CRS = 1_000;

    static Create read(JsonIn in) {
      String name = CommandFields.name(in, "job");
      if (name.length() > MAX_NAME) {
        throw new InputException("job: longer than " + MAX_NAME + " characters");
      }
      String crs = in.text("crs");
      if (crs.length() > MAX_CRS) {
        throw new InputException("crs: longer than " + MAX_CRS + " characters");
      }
      double refraction =
          in.has("refraction") ? CommandFields.within(in, "refraction", -5, 5) : 0.13;
      return new Create(
          name,
          crs,
          in.has("unit") ? CommandFields.name(in, "unit") : null,
          crs.equalsIgnoreCase("local") ? onPlane(in, refraction) : inGrid(in, refraction));
    }

    private static JobCodes codes(JsonIn in) {
      return JobCodes.read(in, "standard");
    }

    private static JobEntry onPlane(JsonIn in, double refraction) {
      double scale = in.has("scale") ? in.number("scale") : 1;
      if (scale < 0.9 || scale > 1.1) {
        throw new InputException("scale: must be from 0.9 to 1.1");
      }
      return new JobEntry(
          refraction,
          Double.NaN,
          false,
          new LocalPlane(scale, in.bool("curvature", true)),
          codes(in));
    }

    private static JobEntry inGrid(JsonIn in, double refraction) {
      if (in.bool("geoid_file", false)) {
        return new JobEntry(refraction, Double.NaN, true, null, codes(in));
      }
      String key = "geoid_separation_m";
      return new JobEntry(
          refraction,
          in.has(key) ? CommandFields.within(in, key, -500, 500) : 0,
          false,
          null,
          codes(in));
    }
  }

  /** Makes another job the one in hand. */
  record Open(String name) implements JobCommand, Command.Storing, Command.Previewable {
    static Open read(JsonIn in) {
      return new Open(CommandFields.name(in, "job"));
    }
  }

  /** Lists the jobs. */
  record ListJobs() implements JobCommand, Command.Reading {}

  /**
   * Lists points of the job in hand.
   *
   * @param match the start of the names wanted; empty for the most recent points
   * @param before leaves out recent points from this origin on, for the next page
   * @param limit for each kind of point
   */
  record ListPoints(String match, long before, int limit) implements JobCommand, Command.Reading {
    static ListPoints read(JsonIn in) {
      return new ListPoints(
          CommandFields.remark(in, "match"),
          in.has("before") ? in.integer("before") : Long.MAX_VALUE,
          in.has("limit") ? (int) CommandFields.within(in, "limit", 1, 200) : 20);
    }
  }
}
