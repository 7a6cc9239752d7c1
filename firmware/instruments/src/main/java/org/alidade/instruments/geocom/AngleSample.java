package org.alidade.instruments.geocom;

import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Doubt;
import org.alidade.survey.correction.Reading;

/** The values of one reply that holds angles. Whatever it did not hold is NaN. */
final class AngleSample {

  /** A full circle may be rounded up. Beyond that, a reading has lost its decimal point. */
  private static final double LARGEST_ANGLE = Angles.TURN + 1e-4;

  private static final double LONGEST_DISTANCE = 100_000;

  /** About 20″: more than a telescope at rest wanders. */
  private static final double MOVEMENT = 1e-4;

  private static final CallResult NO_DISTANCE = new ReturnCodes().of(1285);

  private static final CallResult NO_VALUES =
      new CallResult(CallResult.Grade.FAILED, NO_DISTANCE.reason(), null);

  private double horizontal = Double.NaN;
  private double vertical = Double.NaN;
  private double slope = Double.NaN;
  private double along = Double.NaN;
  private double across = Double.NaN;
  private double millis = Double.NaN;

  /** Takes the reply to {@code rpc}, and returns what its values make of the answer. */
  CallResult take(Rpc rpc, CallResult answer, GeoComReply reply) {
    if (!answer.hasAngles()) {
      return answer;
    }
    if (reply.fields() == 0) {
      return NO_VALUES;
    }
    horizontal = reply.number(0);
    vertical = reply.number(1);
    slope = along = across = millis = Double.NaN;
    boolean ranged = rpc != Rpc.ANGLES && rpc != Rpc.ANGLES_AND_TILT;
    if (rpc == Rpc.ANGLES_AND_TILT) {
      millis = reply.number(3);
      across = reply.number(4);
      along = reply.number(5);
    } else if (rpc == Rpc.FULL_RESULT) {
      across = reply.number(3);
      along = reply.number(4);
      slope = reply.number(6);
      millis = reply.number(7);
    } else if (ranged) {
      slope = reply.number(2);
    }
    if (!(Math.abs(horizontal) <= LARGEST_ANGLE && Math.abs(vertical) <= LARGEST_ANGLE)) {
      return GeoComLink.DAMAGED;
    }
    if (!ranged || answer.is(CallResult.Grade.ANGLES_ONLY)) {
      slope = Double.NaN;
      return answer;
    }
    if (slope <= 0) {
      slope = Double.NaN;
      return NO_DISTANCE;
    }
    return slope < LONGEST_DISTANCE ? answer : GeoComLink.DAMAGED;
  }

  void copy(AngleSample other) {
    horizontal = other.horizontal;
    vertical = other.vertical;
    slope = other.slope;
    along = other.along;
    across = other.across;
    millis = other.millis;
  }

  /** The instrument has compensated its angles, so the tilt goes only to the level. */
  void write(CallResult answer, Reading out) {
    out.setAngles(Angles.positive(horizontal), Angles.positive(vertical));
    out.setSlope(slope);
    out.setLevel(along, across);
    Doubt doubt = answer.doubt();
    if (doubt != null) {
      out.addDoubt(doubt);
    }
  }

  double horizontal() {
    return horizontal;
  }

  double vertical() {
    return vertical;
  }

  /** The instrument's clock when it took the distance or, if there is none, the angles. */
  double millis() {
    return millis;
  }

  boolean hasDistanceOf(AngleSample other) {
    return slope == other.slope;
  }

  boolean hasTimeOf(AngleSample other) {
    return millis > 0 && millis == other.millis;
  }

  /** Whether the lines of sight differ. A change of face alone does not part them. */
  boolean pointsAwayFrom(AngleSample other) {
    double cosine =
        Math.cos(vertical) * Math.cos(other.vertical)
            + Math.sin(vertical)
                * Math.sin(other.vertical)
                * Math.cos(horizontal - other.horizontal);
    return cosine < Math.cos(MOVEMENT);
  }
}
