package org.alidade.harness.crew;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** How the crew put their blunders right, and change their minds. */
record Mending(Day day) {
  private static final int MOST_TRIES = 300;

  void one() throws IOException {
    Optional<Booking> spoilt = day.any(day.book().unmended());
    if (spoilt.isPresent()) {
      mend(spoilt.get());
    }
  }

  /** In any order. The judge then demands that every point is right and no doubt is left. */
  void all() throws IOException {
    for (int tries = 0; !day.book().isSound(); tries++) {
      Breach.unless(
          tries < MOST_TRIES, Breach.Promise.CAN_BE_MENDED, () -> "the mending does not end");
      one();
    }
  }

  /** Withdraws an observation that may well be sound. */
  void withdrawAny() {
    day.any(day.book().where(one -> one.kind() != Booking.Kind.CONTROL)).ifPresent(this::withdraw);
  }

  void recode() {
    day.any(day.book().where(one -> one.isPoint() && day.device.ledger().isCurrent(one.seq())))
        .ifPresent(
            point -> day.send("correct", which(point) + ",'code':'" + day.newName("K") + "'"));
  }

  private void mend(Booking spoilt) throws IOException {
    if (day.book().isOrphan(spoilt)) {
      withdraw(spoilt);
      return;
    }
    Blunder blunder = day.any(spoilt.blunders()).orElseThrow();
    Booking mended = spoilt.without(blunder::equals);
    switch (blunder.kind()) {
      case POLE_HEIGHT, PRISM -> correct("correct", which(spoilt) + "," + blunder.remedy(), mended);
      case NAME ->
          correct(
              "correct",
              "'seq':%d,'name':'%s'".formatted(spoilt.seq(), blunder.remedy()),
              mended.named(blunder.remedy()));
      case INSTRUMENT_HEIGHT, TYPED_STATION ->
          correct("correct_setup", "'setup':" + spoilt.seq() + "," + blunder.remedy(), mended);
      case SENT_CONTROL -> correct("control", blunder.remedy(), mended);
      case CONTROL_FILE -> {
        day.replaceFile();
        demand(day.send("recompute", "", book -> book.mended(blunder::equals)));
      }
      case DISTURBED -> giveToRightSetup(spoilt);
      case MODE, UNCHECKED -> withdraw(spoilt);
    }
  }

  private void giveToRightSetup(Booking shot) {
    if (shot.kind() == Booking.Kind.SHOT
        && shot.circle() == day.site.circle()
        && rightSetup(shot).isEmpty()) {
      new Stationing(day).again();
    }
    Optional<Booking> right = rightSetup(shot);
    // A turn that was first seen after the shot leaves the device no way to place it on either
    // side.
    if (right.isEmpty() || day.hasSeenATurnBetween(shot, right.get())) {
      withdraw(shot);
      return;
    }
    Booking given =
        shot.givenTo(right.get())
            .without(
                one ->
                    one.kind() == Blunder.Kind.DISTURBED || one.kind() == Blunder.Kind.UNCHECKED);
    correct("correct", which(shot) + ",'setup':" + right.get().seq(), given);
  }

  /** One that was made while the circle was as it was for the shot, and that owes it nothing. */
  private Optional<Booking> rightSetup(Booking shot) {
    TrueBook book = day.book();
    boolean built = book.isBuiltOn(shot);
    return book
        .where(one -> one.isSetup() && one.setup() == 0 && one.circle() == shot.circle())
        .stream()
        .filter(setup -> shot.kind() == Booking.Kind.SHOT && !built && !book.isOrphan(setup))
        .findFirst();
  }

  private void correct(String op, String fields, Booking mended) {
    demand(day.send(op, fields, mended));
  }

  private void withdraw(Booking booking) {
    // A later adjustment may have taken over all its points, and a setup's shots may go with it.
    boolean mayBeGone =
        booking.kind() == Booking.Kind.ADJUSTMENT || !day.device.ledger().isCurrent(booking.seq());
    UnaryOperator<TrueBook> effect = book -> book.without(booking.seq());
    if (booking.kind() == Booking.Kind.CHECK) {
      Blunder doubt = day.blunder(Blunder.Kind.UNCHECKED, true, "", "a check is taken back");
      day.mishaps.add(doubt);
      effect = book -> book.without(booking.seq()).doubtedAfter(booking, doubt);
    }
    String fields = (mayBeGone ? "'seq':" + booking.seq() : which(booking)) + ",'force':true";
    if (!day.send("withdraw", fields, effect)) {
      demand(mayBeGone);
      day.forget(booking);
    }
  }

  /** By its name, if that can mean nothing else. */
  private String which(Booking booking) {
    return booking.isPoint()
            && day.book().named(booking.name()).size() == 1
            && day.places().stream().filter(at -> at.name().equals(booking.name())).count() == 1
            && !booking.has(Blunder.Kind.NAME)
            && day.chance(0.5)
        ? "'point':'" + booking.name() + "'"
        : "'seq':" + booking.seq();
  }

  private static void demand(boolean accepted) {
    Breach.unless(accepted, Breach.Promise.CAN_BE_MENDED, () -> "the last command was refused");
  }
}
