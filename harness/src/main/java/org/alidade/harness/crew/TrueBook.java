package org.alidade.harness.crew;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The judge's own account of a job: what each observation truly was, and which blunders have left
 * evidence. It is immutable, so an undo or a restored copy is an earlier book.
 */
record TrueBook(List<Booking> all) {
  static final TrueBook EMPTY = new TrueBook(List.of());

  /** Adds a booking, or replaces that of the same record. */
  TrueBook with(Booking booking) {
    return new TrueBook(
        Stream.concat(without(booking.seq()).all.stream(), Stream.of(booking))
            .sorted(Comparator.comparingLong(Booking::seq))
            .toList());
  }

  TrueBook without(long seq) {
    return new TrueBook(where(one -> one.seq() != seq));
  }

  TrueBook mended(Predicate<Blunder> blunders) {
    return new TrueBook(all.stream().map(one -> one.without(blunders)).toList());
  }

  /** What a check vouched for may be in doubt again without it. */
  TrueBook doubtedAfter(Booking check, Blunder doubt) {
    return new TrueBook(
        all.stream()
            .map(
                one ->
                    one.seq() > check.seq() && one.setup() != 0 && one.circle() == check.circle()
                        ? one.with(doubt)
                        : one)
            .toList());
  }

  List<Booking> where(Predicate<Booking> test) {
    return all.stream().filter(test).toList();
  }

  Optional<Booking> find(long seq) {
    return all.stream().filter(one -> one.seq() == seq).findFirst();
  }

  /** All that could give the job a position for this name. */
  List<Booking> named(String name) {
    return where(one -> one.name().equals(name));
  }

  /** The booking and all that it rests on, however indirectly. */
  Set<Long> beneath(Booking booking) {
    Set<Long> found = new HashSet<>();
    Deque<Long> open = new ArrayDeque<>(List.of(booking.seq()));
    while (!open.isEmpty()) {
      long seq = open.pop();
      if (found.add(seq)) {
        find(seq).ifPresent(one -> open.addAll(one.restsOn()));
      }
    }
    return found;
  }

  /** Whether a setup or a point has been worked out from it. */
  boolean isBuiltOn(Booking booking) {
    return all.stream()
        .anyMatch(
            one -> one.restsOn().contains(booking.seq()) && one.kind() != Booking.Kind.ADJUSTMENT);
  }

  /** Whether something that it rests on has been withdrawn. */
  boolean isOrphan(Booking booking) {
    return beneath(booking).stream().anyMatch(seq -> find(seq).isEmpty());
  }

  /** Those that are still to be corrected or withdrawn. */
  List<Booking> unmended() {
    return where(one -> !one.blunders().isEmpty() || isOrphan(one));
  }

  boolean isSound() {
    return unmended().isEmpty();
  }

  /** The blunders that may have moved it. An adjustment spreads each over all that it joins. */
  Set<Blunder> spoiling(Booking booking) {
    Set<Long> beneath = beneath(booking);
    // What rests on a point comes to rest on the control that is sent for it.
    Set<String> stoodOn =
        where(one -> one.seq() != booking.seq() && beneath.contains(one.seq())).stream()
            .map(Booking::name)
            .collect(Collectors.toSet());
    where(one -> one.kind() == Booking.Kind.CONTROL && stoodOn.contains(one.name()))
        .forEach(control -> beneath.add(control.seq()));
    if (beneath.size() > 1 || booking.kind() != Booking.Kind.CONTROL) {
      where(one -> one.kind() == Booking.Kind.ADJUSTMENT)
          .forEach(adjustment -> beneath.addAll(beneath(adjustment)));
    }
    return where(one -> beneath.contains(one.seq())).stream()
        .flatMap(one -> one.blunders().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Whether the job's readings are enough to show the blunder. */
  boolean hasEvidenceOf(Blunder blunder) {
    return blunder.plain()
        || where(one -> one.blunders().contains(blunder)).stream()
            .anyMatch(spoilt -> shows(spoilt, blunder));
  }

  private boolean shows(Booking spoilt, Blunder blunder) {
    boolean toControl = spoilt.kind() == Booking.Kind.SHOT && Ground.isControl(spoilt.name());
    boolean alone = spoiling(spoilt).equals(Set.of(blunder)) && !isOrphan(spoilt);
    return switch (blunder.kind()) {
      case DISTURBED -> toControl || spoilt.kind() == Booking.Kind.CHECK;
      case POLE_HEIGHT, PRISM ->
          alone && (toControl || (spoilt.kind() == Booking.Kind.SHOT && isContradicted(spoilt)));
      case INSTRUMENT_HEIGHT ->
          alone
              && all.stream()
                  .anyMatch(one -> one.kind() == Booking.Kind.CHECK && one.setup() == spoilt.seq());
      default -> false;
    };
  }

  /** By a sound shot of the same name, from a setup on which nothing else casts doubt. */
  private boolean isContradicted(Booking shot) {
    double miss = shot.has(Blunder.Kind.PRISM) ? Site.OTHER_PRISM : Surveying.LEAST_SLIP;
    return named(shot.name()).stream()
        .filter(other -> other.kind() == Booking.Kind.SHOT && other.place().equals(shot.place()))
        .filter(other -> miss > 10 * (other.spread().place() + shot.spread().place()))
        .filter(other -> spoiling(other).isEmpty() && !isOrphan(other))
        .anyMatch(other -> where(one -> one.has(Blunder.Kind.DISTURBED)).isEmpty());
  }
}
