package org.alidade.controller.job;

import java.util.ArrayList;
import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;

/** What a {@link Revision} has come to, for its reply. */
public final class RevisionSummary {
  private static final int MOST_NAMED = 5;

  private final List<String> misfits = new ArrayList<>();
  private long setups;
  private long points;
  private long stale;
  private long misfitting;
  private double shift;
  private double rise;

  RevisionSummary() {}

  /** Whether nothing was superseded. */
  public boolean isEmpty() {
    return setups + points == 0;
  }

  /** Writes how many records were superseded, and how far a point has moved at most. */
  public void write(JsonOut out) {
    out.integer("setups", setups)
        .integer("points", points)
        .number("largest_shift", shift, MessageFormat.LENGTH)
        .number("largest_height_shift", rise, MessageFormat.LENGTH);
  }

  /** What the operator must see to. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (misfitting > 0) {
      warnings.add(
          "now over the tolerances: "
              + String.join(", ", misfits)
              + (misfitting > misfits.size()
                  ? " and " + (misfitting - misfits.size()) + " more"
                  : ""));
    }
    if (stale > 0) {
      warnings.add(
          "points that rest on a computation and have not moved with its sources: %d. They are flagged %s; compute them again"
              .formatted(stale, Flag.SOURCE_CORRECTED.text()));
    }
    return warnings;
  }

  void setup(long seq, SetupEntry entry) {
    setups++;
    if (entry.flags().contains(Flag.SETUP_OUT_OF_TOLERANCE.text()) && ++misfitting <= MOST_NAMED) {
      misfits.add("setup " + seq + " on " + entry.station());
    }
  }

  void point(PointEntry old, PointEntry now) {
    points++;
    Coordinates from = old.position();
    Coordinates to = now.position();
    shift =
        Math.max(shift, Math.hypot(to.easting() - from.easting(), to.northing() - from.northing()));
    double up = Math.abs(to.height() - from.height());
    rise = up > rise ? up : rise;
    String flag = Flag.SOURCE_CORRECTED.text();
    if (now.flags().contains(flag) && !old.flags().contains(flag)) {
      stale++;
    }
  }
}
