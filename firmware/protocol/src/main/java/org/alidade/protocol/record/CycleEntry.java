package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * One cycle of monitoring as a whole. It follows that cycle's displacements.
 *
 * @param cycle counts from 1 at the baseline
 * @param error why nothing could be judged, or null
 * @param alarm whether a prism has one, or cycles keep failing
 * @param alarms the prisms that have one
 * @param used the references that the instrument was set up on
 * @param leftOut the other references
 */
public record CycleEntry(
    long cycle,
    String station,
    @Nullable String error,
    boolean alarm,
    List<String> alarms,
    List<String> used,
    List<String> leftOut,
    @Nullable Drift drift,
    @Nullable Drift sigma)
    implements Entry {

  /** How the instrument and the air differ from the baseline's; lengths are in the job's unit. */
  public record Drift(
      double east,
      double north,
      double up,
      double orientationDeg,
      double scalePpm,
      double refraction) {

    private void write(JsonOut out) {
      out.number("east", east, MessageFormat.LENGTH)
          .number("north", north, MessageFormat.LENGTH)
          .number("up", up, MessageFormat.LENGTH)
          .number("orientation_deg", orientationDeg, MessageFormat.DEGREES)
          .number("scale_ppm", scalePpm, 1)
          .number("refraction", refraction, 2);
    }
  }

  @Override
  public Topic topic() {
    return Topic.CYCLE;
  }

  @Override
  public List<String> flags() {
    return List.of();
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.integer("cycle", cycle)
        .text("station", station)
        .text("error", error)
        .bool("alarm", alarm)
        .texts("alarms", alarms)
        .texts("used", used)
        .texts("left_out", leftOut);
  }

  @Override
  public void writeDetails(JsonOut out) {
    if (drift != null && sigma != null) {
      out.object("drift", drift::write).object("drift_sigma", sigma::write);
    }
  }
}
