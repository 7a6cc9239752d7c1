package org.alidade.protocol.live;

import java.time.Instant;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * Who a status or a will is from.
 *
 * @param run made anew at each start of the firmware; empty for release 0.1.0
 * @param connected when it set out to make this link, by its own clock
 */
public record Presence(String run, Instant connected) {
  /** Reads it from a status. Release 0.1.0 gives at most the time of the message. */
  public static Presence read(JsonIn in) {
    Instant connected = Instant.EPOCH;
    if (in.has("connected_ms")) {
      connected = Instant.ofEpochMilli(in.integer("connected_ms"));
    } else if (in.has("time")) {
      connected = MessageFormat.time(in);
    }
    return new Presence(in.text("run", ""), connected);
  }

  void write(JsonOut out) {
    out.text("run", run).integer("connected_ms", connected.toEpochMilli());
  }
}
