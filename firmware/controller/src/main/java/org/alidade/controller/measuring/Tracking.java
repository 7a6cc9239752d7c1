package org.alidade.controller.measuring;

import org.alidade.survey.station.Station;

/** Follows a moving prism between commands. For the command thread. */
public interface Tracking {
  /** Follows the prism from now on. */
  void startTracking(Station station, double targetHeight);

  /** Stops following it. */
  void stopTracking();

  /** Whether the prism is being followed. For any thread. */
  boolean isTracking();
}
