package org.alidade.instruments.geocom;

import org.alidade.instruments.Fault;
import org.alidade.survey.correction.Doubt;
import org.jspecify.annotations.Nullable;

/**
 * How a call ended.
 *
 * @param reason what to tell the operator if that is not good enough
 * @param doubt what it casts on the values that came with it
 */
record CallResult(Grade grade, Fault reason, @Nullable Doubt doubt) {
  /** What can be done next. */
  enum Grade {
    /** It was carried out, and every field is valid. */
    DONE,
    /** Only the angles are valid, however plausible the distance looks. */
    ANGLES_ONLY,
    /** This instrument does not do that. Another call may. */
    DECLINED,
    /** It may or may not have been carried out, and is worth asking again. */
    UNSURE,
    /** The instrument tried and failed. */
    FAILED,
    /** No reply came. So much time has passed that the aim may no longer be the one meant. */
    LOST
  }

  /** A call that went wrong in a way that is the instrument's or the link's fault. */
  static CallResult of(Grade grade, Fault.Kind kind, String words) {
    return new CallResult(grade, new Fault("instrument", kind, words), null);
  }

  boolean is(Grade other) {
    return grade == other;
  }

  boolean hasAngles() {
    return is(Grade.DONE) || is(Grade.ANGLES_ONLY);
  }

  /** Whether the instrument said nothing that holds, not even no. */
  boolean isUnsettled() {
    return is(Grade.UNSURE) || is(Grade.LOST);
  }

  /** Null if it is done. */
  @Nullable Fault fault() {
    return is(Grade.DONE) ? null : reason;
  }
}
