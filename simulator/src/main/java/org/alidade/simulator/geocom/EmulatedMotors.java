package org.alidade.simulator.geocom;

import java.time.Duration;
import java.util.Set;
import org.alidade.simulator.geocom.RpcCall.Refusal;
import org.alidade.simulator.geocom.RpcCall.Result;
import org.alidade.simulator.scene.MotorisedScene;

/** The motors and the automatic aiming. */
final class EmulatedMotors {
  private static final double RADIANS_A_SECOND = Math.toRadians(45);
  private static final Duration SETTLING = Duration.ofMillis(400);
  private static final Duration AIMING = Duration.ofMillis(800);
  private static final Duration VAIN_SEARCH = Duration.ofSeconds(5);

  private final MotorisedScene scene;
  private final EmulatedAxes axes;
  private final Set<GeoComFault> faults;
  private boolean atr;
  private boolean lock;

  EmulatedMotors(
      MotorisedScene scene, EmulatedAxes axes, Set<GeoComFault> faults, RpcProcedures rpcs) {
    this.scene = scene;
    this.axes = axes;
    this.faults = faults;
    rpcs.answer(9027, call -> turn(call.number(0, -7, 7), call.number(1, -7, 7), call.flag(3)));
    rpcs.answer(9028, call -> turn(axes.horizontal() + Math.PI, -axes.vertical(), call.flag(1)));
    rpcs.answer(9029, call -> find(call.number(0), call.number(1)));
    rpcs.answer(9037, call -> find(call.number(0), call.number(1)));
    rpcs.answer(9013, call -> lock ? find(0, 0) : Result.of().coded(EmulatedCode.ATR_OFF));
    for (int setter : new int[] {18005, 9018}) {
      rpcs.obey(setter, this::switchAtr);
      rpcs.answer(setter + 1, call -> Result.of(atr));
      rpcs.obey(setter + 2, this::switchLock);
      rpcs.answer(setter + 3, call -> Result.of(lock));
    }
  }

  /** Whether a call belongs to the subsystems that need a licence, AUT and AUS. */
  static boolean owns(int rpc) {
    return rpc / 1000 == 9 || rpc / 1000 == 18;
  }

  void switchOff() {
    atr = false;
    lock = false;
  }

  private void switchAtr(RpcCall call) {
    atr = call.flag(0);
    lock &= atr;
  }

  private void switchLock(RpcCall call) {
    lock = call.flag(0);
    atr |= lock;
  }

  private Result turn(double horizontal, double vertical, boolean ontoPrism) {
    start(ontoPrism);
    Duration turning = timeFor(axes.turnTo(horizontal, vertical));
    Result end = ontoPrism ? find(0, 0) : Result.of();
    return end.after(turning.plus(end.takes()));
  }

  private Result find(double horizontalRange, double verticalRange) {
    start(true);
    double horizontal = axes.horizontal();
    double vertical = axes.vertical();
    return switch (scene.findPrism(horizontalRange, verticalRange)) {
      case ONE -> Result.of().after(AIMING.plus(timeFor(axes.swingFrom(horizontal, vertical))));
      case SEVERAL -> Result.of().coded(EmulatedCode.SEVERAL_PRISMS).after(AIMING);
      case NONE -> Result.of().coded(EmulatedCode.NO_PRISM).after(VAIN_SEARCH);
    };
  }

  private void start(boolean needsAtr) {
    if (needsAtr && !atr) {
      throw new Refusal(EmulatedCode.ATR_OFF);
    }
    if (faults.remove(GeoComFault.MOTOR_FAILURE)) {
      throw new Refusal(EmulatedCode.MOTOR_FAILURE);
    }
  }

  private static Duration timeFor(double swing) {
    return SETTLING.plusMillis(Math.round(1000 * swing / RADIANS_A_SECOND));
  }
}
