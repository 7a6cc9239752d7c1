package org.alidade.harness.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.alidade.survey.station.Mark;

/** Holds a job's points against the true book. */
record Judge(TrueBook book, Ledger ledger, List<String> export, boolean fileReplaced) {
  private static final double SIGMAS = 5;

  /** Of an export's four decimals. */
  private static final double ROUNDING = 5e-5;

  /** Returns how many points are wrong and say so. */
  int points() {
    for (Booking shot : book.where(Booking::isPoint)) {
      Breach.unless(
          ledger.isCurrent(shot.seq()) || book.isOrphan(shot),
          Breach.Promise.NOTHING_LOST,
          () -> shot.name() + " is gone");
    }
    boolean sound = book.isSound();
    int caught = 0;
    List<PublishedPoint> listed =
        ledger.listed().stream().map(point -> point.asListedIn(export)).toList();
    same("the device's export", export, "the records", listed);
    for (PublishedPoint point : listed) {
      List<Booking> truths =
          point.adjusted()
              ? book.named(point.at().name())
              : book.find(point.origin()).stream().toList();
      boolean flagged = !point.flags().isEmpty();
      Breach.unless(
          !(sound && flagged),
          Breach.Promise.NO_DOUBT_WITHOUT_CAUSE,
          () -> "nothing is amiss, yet " + point);
      if (truths.isEmpty()) {
        Breach.unless(
            point.adjusted() && !sound,
            Breach.Promise.NOTHING_LOST,
            () -> point + " should be gone");
      } else if (!isRight(point, truths)) {
        caught += flagged ? 1 : 0;
        Breach.unless(
            flagged || isExcused(truths),
            Breach.Promise.RIGHT_OR_FLAGGED,
            () -> words(point, truths));
      }
      if (sound && point.adjusted()) {
        standsAlone(point);
      }
    }
    return caught;
  }

  /** Demands of the final list one row for each name, which is right or says why it may not be. */
  void marks(List<String> rows) {
    List<PublishedPoint> marks = rows.stream().map(PublishedPoint::of).toList();
    List<String> names = marks.stream().map(mark -> mark.at().name()).toList();
    Breach.unless(
        Set.copyOf(names).size() == names.size()
            && ledger.listed().stream().allMatch(point -> names.contains(point.at().name())),
        Breach.Promise.ONE_MARK_FOR_A_NAME,
        () -> "the final list has " + names);
    for (PublishedPoint mark : marks) {
      List<Booking> truths = book.named(mark.at().name());
      Breach.unless(
          truths.isEmpty() || !mark.flags().isEmpty() || isRight(mark, truths) || isExcused(truths),
          Breach.Promise.RIGHT_OR_FLAGGED,
          () -> "in the final list, " + words(mark, truths));
    }
  }

  /** Demands that rows of CSV give just these points, flags and all. */
  static void same(String what, List<String> rows, String other, List<PublishedPoint> points) {
    List<String> left = new ArrayList<>(rows);
    for (PublishedPoint point : points) {
      Breach.unless(
          left.stream().filter(point::isIn).findFirst().map(left::remove).orElse(false),
          Breach.Promise.ALL_AGREE,
          () -> what + " lacks " + point + " of " + other + ": " + rows);
    }
    Breach.unless(
        left.isEmpty(),
        Breach.Promise.ALL_AGREE,
        () -> what + " has more than " + other + ": " + left);
  }

  /** An earlier adjusted position has given way to it. */
  private void standsAlone(PublishedPoint adjusted) {
    List<PublishedPoint> twins =
        ledger.listed().stream()
            .filter(other -> other.at().name().equals(adjusted.at().name()))
            .filter(other -> other.origin() < adjusted.origin() && other.adjusted())
            .toList();
    Breach.unless(
        twins.isEmpty(),
        Breach.Promise.ONE_MARK_FOR_A_NAME,
        () -> adjusted + " is listed beside " + twins);
  }

  private static boolean isRight(PublishedPoint point, List<Booking> truths) {
    double bound = bound(truths);
    return truths.stream().anyMatch(truth -> miss(point.at(), truth.place()) <= bound);
  }

  private static double bound(List<Booking> truths) {
    return ROUNDING
        + SIGMAS * truths.stream().mapToDouble(one -> one.spread().place()).max().orElseThrow();
  }

  /** The largest on any axis. Only an intersection is booked without a height. */
  private static double miss(Mark found, Mark truth) {
    return Math.max(
        truth.hasHeight() ? Math.abs(found.height() - truth.height()) : 0,
        Math.max(
            Math.abs(found.easting() - truth.easting()),
            Math.abs(found.northing() - truth.northing())));
  }

  private boolean isExcused(List<Booking> truths) {
    return truths.stream()
        .flatMap(truth -> book.spoiling(truth).stream())
        .anyMatch(
            blunder ->
                blunder.kind() == Blunder.Kind.CONTROL_FILE
                    ? !fileReplaced
                    : !book.hasEvidenceOf(blunder));
  }

  private String words(PublishedPoint point, List<Booking> truths) {
    Booking truth = truths.get(0);
    return String.format(
        Locale.ROOT,
        "%s is %.3f m out where %.3f is allowed. The device has evidence of: %s",
        point,
        miss(point.at(), truth.place()),
        bound(truths),
        book.spoiling(truth));
  }
}
