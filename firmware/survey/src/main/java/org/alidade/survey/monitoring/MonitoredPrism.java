package org.alidade.survey.monitoring;

import org.alidade.survey.correction.LineOfSight;

/**
 * All that is remembered of one prism from cycle to cycle. Its places are {@linkplain Drift#restore
 * restored}.
 *
 * @param baseline the mean of its first cycles; before any, where its coordinates put it
 * @param baselineCycles how many cycles are in that mean
 * @param last where it was last identified
 * @param excesses in how many cycles running it has been past the threshold
 * @param misses in how many cycles running it has not been seen
 */
public record MonitoredPrism(
    String name,
    Role role,
    LineOfSight baseline,
    int baselineCycles,
    LineOfSight last,
    int excesses,
    int misses) {

  private static final int EXCESSES_FOR_ALARM = 2;
  private static final int MISSES_FOR_ALARM = 3;

  /** What a prism is there for. */
  public enum Role {
    /** It is taken to stand still. */
    REFERENCE,
    /** Its movement is wanted. */
    TARGET,
    /** It is known only so as not to be taken for another. */
    NEIGHBOUR
  }

  /** A prism that has not been measured yet. */
  public static MonitoredPrism expected(String name, Role role, LineOfSight place) {
    return new MonitoredPrism(name, role, place, 0, place, 0, 0);
  }

  /** The same prism in another role. */
  public MonitoredPrism as(Role newRole) {
    return new MonitoredPrism(name, newRole, baseline, baselineCycles, last, excesses, misses);
  }

  /** Whether it has moved past the threshold, or has been out of sight for too long. */
  public boolean isAlarmed() {
    return hasMoved() || misses >= MISSES_FOR_ALARM;
  }

  /** Whether it has been past the threshold once, and a second cycle must say if that holds. */
  public boolean isSuspect() {
    return excesses > 0 && !hasMoved();
  }

  boolean hasMoved() {
    return excesses >= EXCESSES_FOR_ALARM;
  }

  MonitoredPrism missed() {
    return new MonitoredPrism(name, role, baseline, baselineCycles, last, excesses, misses + 1);
  }

  MonitoredPrism seenAt(LineOfSight place, boolean inExcess) {
    return new MonitoredPrism(
        name, role, baseline, baselineCycles, place, inExcess ? excesses + 1 : 0, 0);
  }

  MonitoredPrism withBaselineAlsoAt(LineOfSight place) {
    int cycles = baselineCycles + 1;
    return new MonitoredPrism(
        name, role, baseline.towards(place, 1.0 / cycles), cycles, place, 0, 0);
  }
}
