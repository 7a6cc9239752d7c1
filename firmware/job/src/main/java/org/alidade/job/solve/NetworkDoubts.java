package org.alidade.job.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.alidade.job.record.Flags;
import org.alidade.protocol.record.Flag;

/**
 * Hands the doubts of a network's observations on to its points. A doubt reaches all that is joined
 * to it through new points, but not through fixed ones; that of a side shot stays with its own
 * point.
 *
 * <p>Only causes count, never inherited flags: those may have come from this adjustment's own
 * results, and would keep themselves alive.
 */
final class NetworkDoubts {
  /** The adjustment's own tests say more of a sight that others check. */
  static final Set<String> TESTED = Flags.texts(Flag.DIFFERS_FROM_KNOWN, Flag.CONTROL_MISSED);

  private record Tie(long setup, NetworkPlaces.Place place, List<String> causes, boolean sight) {}

  private final List<Tie> ties = new ArrayList<>();
  private final Map<Long, Set<String>> bySetup = new HashMap<>();
  private final Map<NetworkPlaces.Place, Set<String>> byPlace = new HashMap<>();

  /** A setup stands on this place, or takes it as known. */
  void rests(long setup, NetworkPlaces.Place place, List<String> causes) {
    ties.add(new Tie(setup, place, Flags.handedOn(causes), false));
  }

  void sighted(long setup, NetworkPlaces.Place place, List<String> causes) {
    ties.add(new Tie(setup, place, Flags.handedOn(causes), true));
  }

  void fixed(NetworkPlaces.Place place, List<String> flags) {
    of(place).addAll(flags);
  }

  /** An observation of this setup, or of these sets, fails data snooping. */
  void suspected(long setup) {
    bySetup
        .computeIfAbsent(setup, unused -> new LinkedHashSet<>())
        .add(Flag.ADJUSTMENT_SUSPECT.text());
  }

  boolean mentions(Flag flag) {
    return ties.stream().anyMatch(tie -> tie.causes.contains(flag.text()));
  }

  /** Call once, when all is known. */
  void spread() {
    Map<NetworkPlaces.Place, Long> counts =
        ties.stream().collect(Collectors.groupingBy(Tie::place, Collectors.counting()));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Tie tie : ties) {
        Set<String> setup = bySetup.computeIfAbsent(tie.setup, unused -> new LinkedHashSet<>());
        if (tie.sight && !tie.place.fixed && counts.getOrDefault(tie.place, 0L) == 1) {
          grew |= of(tie.place).addAll(tie.causes);
        } else {
          grew |= setup.addAll(Flags.union(Flags.without(tie.causes, TESTED), of(tie.place)));
        }
        if (!tie.place.fixed) {
          grew |= of(tie.place).addAll(setup);
        }
      }
    }
  }

  Set<String> of(NetworkPlaces.Place place) {
    return byPlace.computeIfAbsent(place, unused -> new LinkedHashSet<>());
  }
}
