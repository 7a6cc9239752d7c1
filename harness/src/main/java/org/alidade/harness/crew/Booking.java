package org.alidade.harness.crew;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.alidade.survey.station.Mark;

/**
 * What really happened when one record was made.
 *
 * @param seq the first record of its line
 * @param place where the point or the station truly is
 * @param setup the setup that it was observed from, or 0
 * @param restsOn all that it may have been worked out from; too many only makes the judge milder
 * @param circle changes whenever the tripod is moved or the circle turned
 */
record Booking(
    long seq,
    Kind kind,
    Mark place,
    long setup,
    List<Long> restsOn,
    List<Blunder> blunders,
    Spread spread,
    int circle) {
  enum Kind {
    SHOT,
    /** An offset, a remote height or an intersection. */
    DERIVED,
    /** On a point that the job knew. */
    SETUP,
    /** A setup that gives the job its station. */
    NEW_STATION,
    CHECK,
    SETS,
    CONTROL,
    /** An applied adjustment or a stored traverse. */
    ADJUSTMENT
  }

  String name() {
    return place.name();
  }

  boolean isSetup() {
    return kind == Kind.SETUP || kind == Kind.NEW_STATION;
  }

  boolean isPoint() {
    return kind == Kind.SHOT || kind == Kind.DERIVED;
  }

  boolean has(Blunder.Kind sort) {
    return blunders.stream().anyMatch(blunder -> blunder.kind() == sort);
  }

  Booking with(Blunder blunder) {
    List<Blunder> more = Stream.concat(blunders.stream(), Stream.of(blunder)).toList();
    return new Booking(seq, kind, place, setup, restsOn, more, spread, circle);
  }

  Booking without(Predicate<Blunder> mended) {
    List<Blunder> left = blunders.stream().filter(mended.negate()).toList();
    return new Booking(seq, kind, place, setup, restsOn, left, spread, circle);
  }

  Booking named(String name) {
    return new Booking(
        seq, kind, Ground.named(name, place), setup, restsOn, blunders, spread, circle);
  }

  Booking givenTo(Booking other) {
    Spread from = other.spread.shot(Ground.between(other.place, place));
    return new Booking(seq, kind, place, other.seq, List.of(other.seq), blunders, from, circle);
  }
}
