package org.alidade.simulator.geocom;

import java.time.Duration;
import java.util.Set;
import org.alidade.simulator.geocom.RpcCall.Refusal;
import org.alidade.simulator.geocom.RpcCall.Result;
import org.alidade.simulator.scene.MotorisedScene;

/**
 * The distance meter. Like a real one, it keeps a distance until it is cleared or the next is
 * finished, and hands it out at once wherever the telescope points by then.
 */
final class EmulatedEdm {
  static final int START = 1;
  static final int CLEAR = 3;

  private static final long SINGLE = Duration.ofMillis(1500).toNanos();
  private static final long TRACKED = Duration.ofMillis(150).toNanos();

  /** How far the number that comes with "angles only" is from the truth. */
  private static final double PLAUSIBLE = 0.75;

  /** A distance, NaN if nothing reflected, and when it is finished. */
  private record Shot(double slope, long time) {}

  private static final Shot NONE = new Shot(Double.NaN, -1);

  private final MotorisedScene scene;
  private final EmulatedAxes axes;
  private final DistanceSettings memory;
  private final Set<GeoComFault> faults;
  private Shot stored = NONE;
  private Shot running = NONE;
  private boolean tracking;
  private boolean lackedCorrection;

  EmulatedEdm(
      MotorisedScene scene,
      EmulatedAxes axes,
      DistanceSettings memory,
      Set<GeoComFault> faults,
      RpcProcedures rpcs) {
    this.scene = scene;
    this.axes = axes;
    this.memory = memory;
    this.faults = faults;
    rpcs.obey(2008, call -> runProgram(call.choice(0, 11), call.time()));
    rpcs.answer(2108, call -> result(call.time(), wait(call), false));
    rpcs.answer(2167, call -> result(call.time(), wait(call), true));
    rpcs.answer(2117, this::quickDistance);
    rpcs.answer(17017, this::measureAndRead);
    rpcs.answer(2114, call -> Result.of(false));
    rpcs.answer(2115, call -> Result.of(lackedCorrection));
    rpcs.obey(2113, this::orient);
  }

  void clear() {
    stored = NONE;
    running = NONE;
    tracking = false;
  }

  private void runProgram(int program, long now) {
    if (ignores(program)) {
      return;
    }
    settle(now);
    switch (program) {
      case 0 -> {
        running = NONE;
        tracking = false;
      }
      case CLEAR -> clear();
      case START, 6, 8, 10 -> {
        tracking = program >= 8;
        fire(now);
      }
      case 4 -> {} // A test of the signal stores nothing.
      default -> throw new Refusal(EmulatedCode.BAD_PARAMETER);
    }
  }

  private boolean ignores(int program) {
    if ((program == CLEAR && faults.remove(GeoComFault.CLEAR_REFUSED))
        || (program == START && faults.remove(GeoComFault.START_REFUSED))) {
      throw new Refusal(EmulatedCode.BUSY);
    }
    if (program == START && faults.remove(GeoComFault.STUCK_DISTANCE)) {
      faults.add(GeoComFault.STALE_DISTANCE);
      return true;
    }
    return program == START
        ? faults.remove(GeoComFault.STALE_DISTANCE)
        : faults.contains(GeoComFault.STALE_DISTANCE)
            || faults.contains(GeoComFault.STUCK_DISTANCE);
  }

  private void fire(long now) {
    double bare =
        memory.isReflectorless()
            ? scene.surfaceDistance() - DistanceSettings.NO_GLASS
            : scene.distance();
    running = new Shot(memory.corrected(bare), now + (tracking ? TRACKED : SINGLE));
  }

  private void settle(long now) {
    if (!running.equals(NONE) && running.time() <= now) {
      stored = running;
      running = NONE;
    }
  }

  private Result result(long now, long wait, boolean full) {
    if (tracking) {
      // The distance must be as fresh as the angles, so each reading waits for its own.
      stored = NONE;
      fire(wait < TRACKED ? now - TRACKED : now);
    }
    settle(now);
    long waited = 0;
    if (stored.equals(NONE)) {
      waited = running.equals(NONE) ? wait : Math.min(wait, running.time() - now);
      settle(now + waited);
    }
    int code = code();
    double slope = Double.isNaN(stored.slope()) ? 0 : stored.slope();
    slope += code == EmulatedCode.ANGLES_ONLY && slope > 0 ? PLAUSIBLE : 0;
    Result result =
        full
            ? Result.of(
                axes.horizontal(),
                axes.vertical(),
                EmulatedAxes.ACCURACY,
                axes.across(),
                axes.along(),
                EmulatedAxes.ACCURACY,
                slope,
                Math.max(0, stored.time()) / 1e6)
            : Result.of(axes.horizontal(), axes.vertical(), slope);
    return result.coded(code).after(Duration.ofNanos(waited));
  }

  private int code() {
    lackedCorrection = false;
    if (stored.equals(NONE) || faults.remove(GeoComFault.ANGLES_ONLY)) {
      return EmulatedCode.ANGLES_ONLY;
    }
    if (Double.isNaN(stored.slope())) {
      return tracking ? EmulatedCode.ANGLES_ONLY : EmulatedCode.NO_TARGET;
    }
    if (faults.remove(GeoComFault.OUT_OF_LEVEL)) {
      return EmulatedCode.NO_ANGLES;
    }
    lackedCorrection = faults.remove(GeoComFault.CORRECTION_MISSING);
    if (lackedCorrection) {
      return EmulatedCode.CORRECTION_MISSING;
    }
    return faults.remove(GeoComFault.ACCURACY_NOT_ASSURED)
        ? EmulatedCode.ACCURACY_NOT_ASSURED
        : EmulatedCode.OK;
  }

  private Result quickDistance(RpcCall call) {
    tracking = true;
    return result(call.time(), TRACKED, false);
  }

  private Result measureAndRead(RpcCall call) {
    int mode = call.choice(0, 6);
    switch (mode) {
      case 0, 1 -> {}
      case 2 -> {
        clear();
        fire(call.time());
      }
      case 5 -> clear();
      case 6 -> tracking = false;
      default -> throw new Refusal(EmulatedCode.BAD_PARAMETER);
    }
    Result read = result(call.time(), mode == 2 ? SINGLE : 0, false);
    boolean ranged = mode == 0 || mode == 2;
    return Result.of(axes.horizontal(), axes.vertical(), ranged ? read.fields().get(2) : 0, mode)
        .coded(ranged ? read.code() : EmulatedCode.OK)
        .after(read.takes());
  }

  private void orient(RpcCall call) {
    double wanted = call.number(0, -7, 7);
    if (!stored.equals(NONE) || !running.equals(NONE)) {
      throw new Refusal(EmulatedCode.BUSY);
    }
    axes.shiftOrientation(wanted - axes.horizontal());
  }

  private static long wait(RpcCall call) {
    return (long) (call.number(0, 0, Integer.MAX_VALUE) * 1e6);
  }
}
