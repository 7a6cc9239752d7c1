package org.alidade.survey.adjustment;

import java.util.List;
import org.alidade.InputException;

/**
 * A network as it looks before it is adjusted.
 *
 * @param network the same, with whatever its observations do not determine {@link Role#UNUSED}
 * @param misclosures of each observation at the starting coordinates, as a size in metres; that of
 *     an angle is measured across its sight. 0 for one that cannot be used
 */
public record Screening(Network network, List<Double> misclosures) {
  /** Each round drops all that is loose in it, and may leave neighbours loose. */
  private static final int MOST_ROUNDS = 20;

  /** Keeps its own copy. */
  public Screening {
    misclosures = List.copyOf(misclosures);
  }

  /**
   * Finds starting coordinates, and drops the points that cannot be determined.
   *
   * @throws InputException naming the points at fault, if that leaves nothing to adjust
   */
  public static Screening of(Network network) {
    Network rest = network;
    InputException first = null;
    for (int round = 0; ; round++) {
      try {
        Screening found = new Screening(rest, new Solver(rest).misclosures());
        if (first == null
            || rest.points().stream()
                .anyMatch(p -> p.plan().isUnknown() || p.level().isUnknown())) {
          return found;
        }
      } catch (InputException e) {
        first = first == null ? e : first;
        if (round < MOST_ROUNDS && e.getCause() instanceof Undetermined loose) {
          rest =
              new Network(
                  rest.frame(),
                  rest.points().stream().map(loose::without).toList(),
                  rest.observations(),
                  rest.covariances(),
                  rest.centrings());
          continue;
        }
      }
      throw first;
    }
  }
}
