package org.alidade.job.mark;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.SetupPoints;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.SetupEntry;

/** Release 0.1.0 stored adjusted positions, but left the setups on them where they were. */
public final class LeftBehind {
  private LeftBehind() {}

  /**
   * Whether such a position has since moved a setup's station, or a stored point that it sighted.
   */
  public static boolean is(JobRecord<SetupEntry> setup, Function<String, NamedPoints> points) {
    Map<String, Coordinates> taken =
        new LinkedHashMap<>(new SetupPoints(setup.entry().basis()).all());
    taken
        .keySet()
        .removeIf(
            name ->
                setup.provenance().sourcesOf(name).stream()
                    .allMatch(source -> source.given() != null));
    if (setup.entry().basis().given() == null) {
      taken.put(setup.name(), setup.position());
    }
    return taken.entrySet().stream()
        .anyMatch(
            one ->
                points
                    .apply(one.getKey())
                    .inPlaceOf(setup)
                    .filter(
                        adjusted ->
                            adjusted.provenance().sources().isEmpty()
                                && adjusted.seq() > setup.seq())
                    .filter(adjusted -> !adjusted.position().isAt(one.getValue()))
                    .isPresent());
  }
}
