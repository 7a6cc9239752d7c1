package org.alidade.controller.program.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Sight;

/**
 * The sets of one plan, as far as they have come. Immutable.
 *
 * @param complete the finished sets, each in the order measured
 * @param begun the pointings of the set in hand
 * @param interruptions the instrument's count of them during that set
 * @param seq their newest record, or 0
 * @param open whether pointings are still to come
 */
public record SetSeries(
    SetsPlan plan,
    List<List<SetPointing>> complete,
    List<SetPointing> begun,
    long interruptions,
    long seq,
    boolean open) {

  /** Copies the lists. */
  public SetSeries {
    complete = List.copyOf(complete);
    begun = List.copyOf(begun);
  }

  /** With nothing measured yet. */
  public static SetSeries of(SetsPlan plan) {
    return new SetSeries(plan, List.of(), List.of(), 0, 0, true);
  }

  /** The target of the next pointing. */
  public SetsPlan.Target target() {
    return plan.targets().get(targetIndex());
  }

  /** Its face. */
  public boolean faceTwo() {
    return begun.size() >= plan.targets().size();
  }

  /** The next pointing, or that there is none, in words. */
  public String progress() {
    return open
        ? "set %d of %d: %s in face %s"
            .formatted(
                complete.size() + 1, plan.sets(), target().point(), faceTwo() ? "two" : "one")
        : "%d of %d sets measured".formatted(complete.size(), plan.sets());
  }

  /** Whether every set of the plan is complete. */
  public boolean isFull() {
    return complete.size() == plan.sets();
  }

  /** Where the next target should be if the circle has not been turned; nothing if it is new. */
  public Optional<Sight> expected() {
    if (complete.isEmpty()) {
      return faceTwo() ? Optional.of(begun.get(targetIndex()).sight()) : Optional.empty();
    }
    List<SetPointing> last = complete.get(complete.size() - 1);
    Sight sight = last.get(begun.size()).sight();
    double turned =
        begun.isEmpty() ? 0 : begun.get(0).sight().direction() - last.get(0).sight().direction();
    sight.set(Angles.positive(sight.direction() + turned), sight.zenith(), sight.slope());
    return Optional.of(sight);
  }

  /** At this count of interruptions. A set across which the circle may have slipped is dropped. */
  public SetSeries at(long count) {
    return count == interruptions
        ? this
        : new SetSeries(plan, complete, List.of(), count, seq, open);
  }

  /** With the next pointing. */
  public SetSeries with(SetPointing pointed) {
    List<SetPointing> set = new ArrayList<>(begun);
    set.add(pointed);
    if (set.size() < plan.pointings()) {
      return reopened(complete, set);
    }
    List<List<SetPointing>> sets = new ArrayList<>(complete);
    sets.add(List.copyOf(set));
    return reopened(sets, List.of());
  }

  /** Without the last pointing of the set in hand. */
  public SetSeries withoutLast() {
    if (begun.isEmpty()) {
      throw new InputException(
          "no set is in hand. To measure a complete one again, give its number as set");
    }
    return reopened(complete, begun.subList(0, begun.size() - 1));
  }

  /** Without this set, counted from 1. The later ones move up. */
  public SetSeries without(int set) {
    if (set == complete.size() + 1 && !begun.isEmpty()) {
      return reopened(complete, List.of());
    }
    if (set > complete.size()) {
      throw new InputException("set: number " + set + " has not been measured");
    }
    List<List<SetPointing>> sets = new ArrayList<>(complete);
    sets.remove(set - 1);
    return reopened(sets, begun);
  }

  /** Ended, with this record. */
  public SetSeries closed(long record) {
    return new SetSeries(plan, complete, List.of(), interruptions, record, false);
  }

  private int targetIndex() {
    return plan.place(begun.size(), faceTwo());
  }

  private SetSeries reopened(List<List<SetPointing>> sets, List<SetPointing> set) {
    return new SetSeries(plan, sets, set, interruptions, seq, true);
  }
}
