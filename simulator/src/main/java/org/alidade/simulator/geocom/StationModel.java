package org.alidade.simulator.geocom;

import java.util.Set;

/** Which calls an instrument knows. */
public enum StationModel {
  /** All of them. */
  TPS1200,
  /** None that came with the TPS1200. */
  TPS1100,
  /** Nor 2126, nor a reflectorless mode. */
  TPS1000,
  /** Only 0, 2008, 2107 and 2108. */
  MINIMAL;

  private static final Set<Integer> SINCE_TPS1200 =
      Set.of(2148, 2151, 2153, 2154, 2167, 18005, 18006, 18007, 18008);
  private static final Set<Integer> SINCE_TPS1100 = Set.of(2126, 17021, 17022);
  private static final Set<Integer> BEFORE_TPS1200 = Set.of(9018, 9019, 9020, 9021);
  private static final Set<Integer> ESSENTIAL = Set.of(0, 2008, 2107, 2108);

  boolean knows(int rpc) {
    return switch (this) {
      case TPS1200 -> !BEFORE_TPS1200.contains(rpc);
      case TPS1100 -> !SINCE_TPS1200.contains(rpc);
      case TPS1000 -> TPS1100.knows(rpc) && !SINCE_TPS1100.contains(rpc);
      case MINIMAL -> ESSENTIAL.contains(rpc);
    };
  }
}
