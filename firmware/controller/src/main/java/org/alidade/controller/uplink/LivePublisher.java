package org.alidade.controller.uplink;

import java.time.Duration;
import java.time.Instant;
import org.alidade.protocol.Topic;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.protocol.live.Presence;
import org.alidade.protocol.live.Status;
import org.alidade.protocol.live.Track;
import org.jspecify.annotations.Nullable;

/**
 * The status and the live position on one link, for the uplink's thread. Only the newest of each
 * matters, so neither is sent faster than the link carries it away.
 */
final class LivePublisher {
  private static final long SHORTEST_GAP = Duration.ofMillis(250).toNanos();

  /** An unchanged status is repeated, which also finds a link that has silently died. */
  private static final long HEARTBEAT = Duration.ofSeconds(10).toNanos();

  /** More than one, or a long round trip would thin out the positions on a fast link too. */
  private static final int MOST_TRACKS = 3;

  private final String deviceId;
  private final Uplink.Device device;
  private final Presence presence;
  private @Nullable Status published;
  private long publishedAt;
  private boolean statusInFlight;
  private int tracksInFlight;

  LivePublisher(String deviceId, Uplink.Device device, Presence presence) {
    this.presence = presence;
    this.deviceId = deviceId;
    this.device = device;
    // A position from before this link is no longer live.
    device.takeTrack();
  }

  /** Sends what is due, and returns the nanoseconds until the status may next be. */
  long sendInto(InFlight window, long now) {
    Track track = tracksInFlight < MOST_TRACKS ? device.takeTrack() : null;
    if (track != null) {
      tracksInFlight++;
      window.send(
          new BrokerMessage(Topic.TRACK.of(deviceId), track.bytes(), 0, false),
          () -> tracksInFlight--);
    }
    Status status = device.status();
    long gap = status.equals(published) ? HEARTBEAT : SHORTEST_GAP;
    long wait = published == null ? 0 : publishedAt + gap - now;
    if (wait > 0 || statusInFlight) {
      return wait > 0 ? wait : gap;
    }
    published = status;
    publishedAt = now;
    statusInFlight = true;
    window.send(
        status(deviceId, status.online(Instant.now(), device.level(), presence)),
        () -> statusInFlight = false);
    return gap;
  }

  static BrokerMessage status(String deviceId, byte[] payload) {
    return new BrokerMessage(Topic.STATUS.of(deviceId), payload, 1, true);
  }
}
