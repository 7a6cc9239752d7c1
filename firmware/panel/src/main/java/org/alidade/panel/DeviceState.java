package org.alidade.panel;

import static java.lang.Math.toDegrees;

import java.time.Duration;
import java.time.Instant;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.live.Status;
import org.alidade.protocol.live.Track;
import org.jspecify.annotations.Nullable;

/**
 * What the panel shows at one moment.
 *
 * @param station null unless there is a setup
 * @param linked whether there is a link to the broker
 * @param commands how many have been answered, so that a page knows when to look again
 * @param track null unless a prism is being followed and has been seen
 * @param trackedHeight the target height that it is followed with, in the job's unit, or NaN
 */
public record DeviceState(
    Status status,
    Status.Level level,
    Angles angles,
    @Nullable String station,
    boolean linked,
    long commands,
    @Nullable Track track,
    double trackedHeight) {
  /**
   * The circles in radians, NaN while the instrument gives none, and how long ago they were read.
   */
  public record Angles(double horizontal, double vertical, Duration age) {}

  /** Ages are worked out here, since a phone's clock and a Pi's may be days apart. */
  byte[] json(String deviceId) {
    Instant now = Instant.now();
    return JsonOut.bytes(
        out -> {
          out.text("device", deviceId)
              .object("status", fields -> status.writeOnline(fields, now, level))
              .text("station", station)
              .bool("linked", linked)
              .integer("commands", commands)
              .number("hz_deg", toDegrees(angles.horizontal()), MessageFormat.DEGREES)
              .number("v_deg", toDegrees(angles.vertical()), MessageFormat.DEGREES)
              .number("angles_age_s", seconds(angles.age()), 1)
              .number("tracked_height", trackedHeight, MessageFormat.LENGTH);
          if (track != null) {
            out.object("track", track::write)
                .number("track_age_s", seconds(Duration.between(track.time(), now).abs()), 1);
          }
        });
  }

  private static double seconds(Duration age) {
    return age.toMillis() / 1e3;
  }
}
