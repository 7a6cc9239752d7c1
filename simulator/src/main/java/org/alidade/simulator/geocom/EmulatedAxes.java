package org.alidade.simulator.geocom;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.alidade.simulator.geocom.RpcCall.Result;
import org.alidade.simulator.scene.MotorisedScene;

/** The circles, the compensator and the orientation. */
final class EmulatedAxes {
  static final double ACCURACY = Math.toRadians(1.0 / 3600);

  private static final double TURN = 2 * Math.PI;
  private static final Duration READING = Duration.ofMillis(40);

  private final MotorisedScene scene;
  private double orientation;
  private boolean compensator = true;

  /** Inclination, standing axis, collimation, tilting axis. Only the first two have an effect. */
  private List<Boolean> switches = List.of(true, true, true, true);

  EmulatedAxes(MotorisedScene scene, double orientation, RpcProcedures rpcs) {
    this.scene = scene;
    this.orientation = orientation;
    rpcs.answer(2107, call -> Result.of(horizontal(), vertical()).after(READING));
    rpcs.answer(2003, this::everything);
    rpcs.answer(2026, call -> Result.of(isFaceTwo()));
    rpcs.answer(2007, call -> Result.of(compensator));
    rpcs.obey(2006, call -> compensator = call.flag(0));
    rpcs.answer(2014, call -> Result.of(switches.toArray()));
    rpcs.obey(2016, call -> switches = IntStream.range(0, 4).mapToObj(call::flag).toList());
  }

  /** Compensated to the first order, which leaves 0.02″ of a lean of 1′. */
  double horizontal() {
    double slant = compensator && switches.get(1) ? across() / Math.tan(scene.vertical()) : 0;
    return onCircle(scene.horizontal() + orientation + (Double.isFinite(slant) ? slant : 0));
  }

  double vertical() {
    return onCircle(scene.vertical() + (compensator && switches.get(0) ? along() : 0));
  }

  double along() {
    return scene.tiltAlong();
  }

  double across() {
    return scene.tiltAcross();
  }

  void shiftOrientation(double angle) {
    orientation += angle;
  }

  /** Turns until it shows these angles, and returns the larger of the two swings. */
  double turnTo(double horizontal, double vertical) {
    double swing = swingFrom(horizontal, vertical);
    // The lean that is compensated changes with the direction, so close in on it.
    for (int pass = 0; pass < 3; pass++) {
      scene.turnTo(
          scene.horizontal() + horizontal - horizontal(), scene.vertical() + vertical - vertical());
    }
    return swing;
  }

  double swingFrom(double horizontal, double vertical) {
    return Math.max(
        Math.abs(Math.IEEEremainder(horizontal - horizontal(), TURN)),
        Math.abs(Math.IEEEremainder(vertical - vertical(), TURN)));
  }

  private boolean isFaceTwo() {
    return vertical() > Math.PI;
  }

  private Result everything(RpcCall call) {
    long time = call.millis();
    return Result.of(
            horizontal(),
            vertical(),
            ACCURACY,
            time,
            across(),
            along(),
            ACCURACY,
            time,
            isFaceTwo())
        .after(READING);
  }

  private static double onCircle(double angle) {
    return angle - TURN * Math.floor(angle / TURN);
  }
}
