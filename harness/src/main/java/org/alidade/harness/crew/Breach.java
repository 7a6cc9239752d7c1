package org.alidade.harness.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** A promise that a day has broken. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  enum Promise {
    RIGHT_OR_FLAGGED,
    NO_DOUBT_WITHOUT_CAUSE,
    ALL_AGREE,
    NOTHING_LOST,
    ONE_MARK_FOR_A_NAME,
    CAN_BE_MENDED,
    PREVIEW_FORETELLS,
    UNDO_RESTORES,
    NOTHING_MOVES_UNASKED,
    NO_FLAW
  }

  private final Promise promise;

  Breach(Promise promise, String how) {
    super(promise.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + how);
    this.promise = promise;
  }

  Promise promise() {
    return promise;
  }

  static void unless(boolean holds, Promise promise, Supplier<String> how) {
    if (!holds) {
      throw new Breach(promise, how.get());
    }
  }

  /** Demands the same rows, in any order. */
  static void unlessSame(Promise promise, String what, List<String> expected, List<String> found) {
    List<String> lacking = new ArrayList<>(expected);
    List<String> extra = new ArrayList<>();
    for (String row : found) {
      if (!lacking.remove(row)) {
        extra.add(row);
      }
    }
    unless(
        lacking.isEmpty() && extra.isEmpty(),
        promise,
        () -> what + " lacks " + lacking + " and has " + extra);
  }
}
