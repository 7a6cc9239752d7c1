package org.alidade.job.record;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Provenance;

/**
 * What a store keeps of one record of a line, so as to find it and all that rests on it.
 *
 * @param name of its point or station, or empty
 * @param setup the {@code seq} of the setup that it was measured in, or 0
 * @param adjustedBy the {@code seq} of the adjustment or traverse that it comes from, or 0
 * @param uses the names of the points that it took as known
 */
public record IndexEntry(
    String name, long setup, long adjustedBy, Verdict verdict, boolean endedDoubt, Set<Use> uses) {
  /** A point that was taken as known; {@code given} if that was as control or design. */
  public record Use(String name, boolean given) {}

  /** Reads no more of a record than that. */
  public static IndexEntry of(Topic topic, JsonIn in) {
    Derivation how = topic == Topic.POINT ? Derivation.read(in) : new Derivation.Shot();
    long adjustedBy = how instanceof Derivation.Computed computed ? computed.adjustedBy() : 0;
    Set<Use> uses = new LinkedHashSet<>();
    if (adjustedBy == 0) {
      Provenance provenance = Provenance.read(in);
      provenance
          .sources()
          .forEach(source -> uses.add(new Use(source.point(), source.given() != null)));
      // What was typed in has no source, and release 0.1.0 gave sources to setups alone.
      for (String name : namesIn(topic, how, in)) {
        if (provenance.sourcesOf(name).isEmpty()) {
          uses.add(new Use(name, false));
        }
      }
    }
    return new IndexEntry(
        topic == Topic.POINT ? in.text("point") : topic == Topic.SETUP ? in.text("station") : "",
        in.has("setup") ? in.integer("setup") : 0,
        adjustedBy,
        Verdict.of(topic, in),
        in.bool("ended_doubt", false),
        uses);
  }

  private static List<String> namesIn(Topic topic, Derivation how, JsonIn in) {

    return switch (topic) {
      case SETUP -> List.of(in.text("station"));
      case CHECK -> in.objects("misclosures").stream().map(one -> one.text("point")).toList();
      case SETS -> in.objects("means").stream().map(one -> one.text("point")).toList();
      default -> how.names();
    };
  }
}
