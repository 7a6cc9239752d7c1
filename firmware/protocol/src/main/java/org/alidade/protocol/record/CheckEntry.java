package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * A check of a setup's orientation, whether it passed or not.
 *
 * @param setup the {@code seq} of the setup that was checked
 * @param misclosures with an empty name for a check on a bearing
 * @param onOwnPoint whether its target was measured from this same setup, and so shares any slip
 *     before that
 * @param endedDoubt whether the orientation was in doubt until it passed
 */
public record CheckEntry(
    long setup,
    boolean passed,
    Misclosures misclosures,
    Pointing observation,
    boolean onOwnPoint,
    boolean endedDoubt,
    List<String> flags)
    implements Entry {

  /** Copies the list. */
  public CheckEntry {
    flags = List.copyOf(flags);
  }

  /** Reads a record from {@link Topic#CHECK}. */
  public static CheckEntry read(JsonIn in) {
    return new CheckEntry(
        in.integer("setup"),
        in.bool("passed", false),
        Misclosures.read(in.objects("misclosures").get(0)),
        Pointing.read(in),
        in.bool("on_own_point", false),
        in.bool("ended_doubt", false),
        in.texts("flags"));
  }

  /** The same from this setup, with these readings. */
  public CheckEntry seen(long fromSetup, Pointing readings) {
    return new CheckEntry(fromSetup, passed, misclosures, readings, onOwnPoint, endedDoubt, flags);
  }

  @Override
  public Topic topic() {
    return Topic.CHECK;
  }

  @Override
  public void writeSummary(JsonOut out) {
    out.integer("setup", setup)
        .bool("passed", passed)
        .objects("misclosures", List.of(misclosures), Misclosures::write);
  }

  @Override
  public void writeDetails(JsonOut out) {
    observation.write(out.bool("on_own_point", onOwnPoint).bool("ended_doubt", endedDoubt));
  }
}
