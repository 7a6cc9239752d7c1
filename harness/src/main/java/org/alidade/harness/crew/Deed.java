package org.alidade.harness.crew;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The one list of what a crew may do next, and how often. What does not apply does nothing. */
enum Deed {
  SET_UP(5, day -> new Stationing(day).onBacksight()),
  SET_UP_ON_BEARING(1, day -> new Stationing(day).onBearing()),
  SET_UP_TYPED(2, day -> new Stationing(day).onTypedStation()),
  SET_UP_GUIDED(1, day -> new Stationing(day).onTwoBacksights()),
  FREE_STATION(2, day -> new Stationing(day).free()),
  ECCENTRIC_STATION(1, day -> new Stationing(day).eccentric()),
  TRANSFER_HEIGHT(1, day -> new Stationing(day).transferHeight()),
  BEGIN_AND_CANCEL(1, day -> new Stationing(day).beginAndCancel()),
  CHECK(5, day -> new Stationing(day).check()),
  DETAIL(8, day -> new Surveying(day).detail()),
  PEG(10, day -> new Surveying(day).peg()),
  CONTROL_SHOT(3, day -> new Surveying(day).controlPoint()),
  REPEAT(5, day -> new Surveying(day).repeat()),
  CHANGE_TARGET(1, day -> new Surveying(day).changeTarget()),
  REFLECTORLESS(1, day -> new Surveying(day).reflectorless()),
  OFFSET(1, day -> new Surveying(day).offset()),
  REMOTE_HEIGHT(2, day -> new Surveying(day).remoteHeight()),
  INTERSECT(2, day -> new Surveying(day).intersect()),
  STAKE_OUT(1, day -> new Surveying(day).stakeOut()),

  NEW_CONTROL(2, day -> new Surveying(day).newControl()),
  SETS(2, day -> new Surveying(day).sets()),
  TRAVERSE(1, day -> new Surveying(day).traverse()),
  ADJUST(2, day -> new Surveying(day).adjust()),
  RECODE(1, day -> new Mending(day).recode()),
  RESTART_AND_CHECK(1, Deed::restartAndCheck),
  SHUT_OFFICE(1, Day::shutOffice),
  OPEN_OFFICE(3, Day::openOffice),
  GARBLE(1, Day::garble),

  // From here on, each is a blunder or may leave a doubt, and has no place in a clean day.
  KNOCK(3, day -> new Stationing(day).knock()),
  LOSE_ZERO(1, day -> new Stationing(day).loseZero()),
  FORGET_SETUP(2, day -> new Stationing(day).forgetSetup()),
  REUSE_NAME(2, day -> new Surveying(day).reuseName()),
  DESIGN_UNDER_USED_NAME(1, day -> new Surveying(day).designUnderUsedName()),
  REUSE_ID(1, day -> new Surveying(day).reuseId()),
  RESTART(1, Day::restart),
  COPY_FOLDER(2, Day::copyFolder),
  RESTORE_FOLDER(2, Day::restoreFolder),
  REPLACE_FILE(3, Day::replaceFile),
  MEND(8, day -> new Mending(day).one()),
  WITHDRAW(2, day -> new Mending(day).withdrawAny()),
  UNDO(7, Deed::undoSome),
  OLD_FILE(0, Day::beginWithOldFile),
  MEND_ALL(1, day -> new Mending(day).all());

  /** What is done. */
  interface Work {
    void on(Day day) throws IOException;
  }

  private final int weight;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
  private final Work work;

  Deed(int weight, Work work) {
    this.weight = weight;
    this.work = work;
  }

  static Deed any(Random random, boolean clean) {
    List<Deed> urn =
        Stream.of(values())
            .filter(deed -> !clean || deed.compareTo(KNOCK) < 0)
            .flatMap(deed -> Collections.nCopies(deed.weight, deed).stream())
            .toList();
    return urn.get(random.nextInt(urn.size()));
  }

  void doOn(Day day) throws IOException {
    work.on(day);
  }

  private static void restartAndCheck(Day day) throws IOException {
    day.restart();
    new Stationing(day).check();
  }

  private static void undoSome(Day day) {
    do {
      day.undo();
    } while (day.chance(0.4));
  }
}
