package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * The creation of a job, with how its shots are reduced. Its stamp names the grid and the unit.
 *
 * @param geoidSeparationM NaN in a local job, and with a geoid file
 * @param geoidFile whether separations come from the file that the configuration names
 * @param plane null in a grid
 */
public record JobEntry(
    double refraction,
    double geoidSeparationM,
    boolean geoidFile,
    @Nullable LocalPlane plane,
    JobCodes codes)
    implements Entry {
  /** Reads a record from {@link Topic#JOB}. */
  public static JobEntry read(JsonIn in) {
    return new JobEntry(
        in.number("refraction"),
        in.numberOrNaN("geoid_separation_m"),
        in.bool("geoid_file", false),
        LocalPlane.read(in),
        JobCodes.read(in, ""));
  }

  @Override
  public Topic topic() {
    return Topic.JOB;
  }

  @Override
  public List<String> flags() {
    return List.of();
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.number("refraction", refraction);
    if (plane == null) {
      out.number("geoid_separation_m", geoidSeparationM).bool("geoid_file", geoidFile);
    } else {
      plane.write(out);
    }
  }

  @Override
  public void writeDetails(JsonOut out) {
    codes.write(out);
  }
}
