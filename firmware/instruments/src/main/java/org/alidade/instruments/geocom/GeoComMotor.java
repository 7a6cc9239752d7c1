package org.alidade.instruments.geocom;

import org.alidade.config.GeoComSettings;
import org.alidade.geodesy.angle.Angles;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Motor;
import org.alidade.instruments.geocom.CallResult.Grade;
import org.jspecify.annotations.Nullable;

/** The motors, and the automatic aiming (ATR) that finds and follows a prism. */
final class GeoComMotor implements Motor {
  /** About the camera's field of view, so that a fine adjustment strays to no other prism. */
  private static final double IN_VIEW = Math.toRadians(0.75);

  private final GeoComLink link;
  private final AngleReader circles;
  private final GeoComSettings settings;
  private final AngleSample before = new AngleSample();

  GeoComMotor(GeoComLink link, AngleReader circles, GeoComSettings settings) {
    this.link = link;
    this.circles = circles;
    this.settings = settings;
  }

  @Override
  public @Nullable Fault turnTo(double horizontal, double vertical) {
    if (!Double.isFinite(horizontal + vertical)) {
      throw new IllegalArgumentException("The angles to turn to must be finite");
    }
    return link.insist(Rpc.TURN, Angles.positive(horizontal), Angles.positive(vertical)).fault();
  }

  @Override
  public @Nullable Fault changeFace() {
    CallResult angles = circles.read(before);
    if (!angles.hasAngles()) {
      return angles.reason();
    }
    CallResult answer = link.call(Rpc.CHANGE_FACE);
    // Asked twice, it might turn back. Angles mean the same however often they are sent.
    return answer.is(Grade.UNSURE) || answer.is(Grade.DECLINED)
        ? turnTo(before.horizontal() + Math.PI, -before.vertical())
        : answer.fault();
  }

  @Override
  public @Nullable Fault search() {
    double horizontal = settings.searchHorizontal();
    double vertical = settings.searchVertical();
    CallResult answer = withAtr(Rpc.SEARCH, horizontal, vertical);
    return answer.is(Grade.DECLINED)
        ? link.insist(Rpc.FINE_ADJUST, horizontal, vertical).fault()
        : answer.fault();
  }

  @Override
  public @Nullable Fault fineAdjust() {
    return withAtr(Rpc.FINE_ADJUST, IN_VIEW, IN_VIEW).fault();
  }

  /** Locks onto the prism that is in view, and follows it from then on. */
  CallResult lock() {
    CallResult answer = set(Rpc.SET_LOCK, Rpc.SET_LOCK_BEFORE_TPS1200, 1);
    if (answer.is(Grade.DONE)) {
      answer = withAtr(Rpc.FINE_ADJUST, IN_VIEW, IN_VIEW);
    }
    return answer.is(Grade.DONE) ? link.insist(Rpc.LOCK_IN, 0, 0) : answer;
  }

  CallResult unlock() {
    return set(Rpc.SET_LOCK, Rpc.SET_LOCK_BEFORE_TPS1200, 0);
  }

  /** A model that has no switch for its ATR may aim all the same, so the call decides. */
  private CallResult withAtr(Rpc rpc, double horizontal, double vertical) {
    CallResult on = set(Rpc.SET_ATR, Rpc.SET_ATR_BEFORE_TPS1200, 1);
    return on.isUnsettled() ? on : link.insist(rpc, horizontal, vertical);
  }

  private CallResult set(Rpc rpc, Rpc older, int state) {
    CallResult answer = link.insist(rpc, state, 0);
    return answer.is(Grade.DECLINED) ? link.insist(older, state, 0) : answer;
  }
}
