package org.alidade.protocol.live;

import java.time.Instant;
import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.JobHeader;
import org.jspecify.annotations.Nullable;

/**
 * The message on {@link Topic#TRACK}: where the prism is now.
 *
 * @param flags those that a point would take from the setup
 * @param stake null unless something is being staked
 */
public record Track(
    Instant time,
    JobHeader job,
    Coordinates position,
    List<String> flags,
    @Nullable Guidance stake) {
  /** Copies the list. */
  public Track {
    flags = List.copyOf(flags);
  }

  /** The message. */
  public byte[] bytes() {
    return JsonOut.bytes(this::write);
  }

  /** Writes its fields. */
  public void write(JsonOut out) {
    out.integer("v", MessageFormat.VERSION).text("time", MessageFormat.time(time));
    job.write(out);
    position.write(out);
    out.texts("flags", flags);
    if (stake != null) {
      stake.write(out);
    }
  }
}
