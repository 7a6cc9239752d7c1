package org.alidade.office.collector;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import org.tinylog.Logger;

/**
 * Whether two devices are using one id: one of them says so, or they take turns. A restart or a new
 * card is a single change, after which the old one is not heard again.
 */
final class TwinSigns {
  private static final long LASTS = SECONDS.toNanos(60);

  private final String device;
  private List<String> speaker = List.of();
  private List<String> previous = List.of();
  private long changedAt;
  private long seenAt;
  private boolean twins;

  TwinSigns(String device) {
    this.device = device;
  }

  static String words(String device) {
    return "Two devices are using the id " + device + ". Give each its own device.id";
  }

  /** Takes a status that a running device has sent just now. */
  void heard(DeviceFollower.Report report, long now) {
    List<String> sender = List.of(report.store(), report.run());
    if (report.twin() || (sender.equals(previous) && now - changedAt < LASTS)) {
      if (!twins) {
        Logger.warn(words(device));
      }
      twins = true;
      seenAt = now;
    }
    if (!sender.equals(speaker)) {
      previous = speaker;
      speaker = sender;
      changedAt = now;
    }
  }

  /** Returns whether the last sign has just become too old. */
  boolean lapse(long now) {
    boolean over = twins && now - seenAt >= LASTS;
    twins &= !over;
    return over;
  }

  boolean areThere() {
    return twins;
  }
}
