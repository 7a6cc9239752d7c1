package org.alidade.controller.job;

import java.nio.charset.StandardCharsets;
import org.alidade.InputException;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.ModeSwitch;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.instruments.TargetMode;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.ChooseTarget;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.live.Status;
import org.alidade.protocol.record.Flag;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The one target that the trigger, the keypad and every phone measure to. The command thread
 * changes it; any thread may ask for its {@link #status}.
 */
public final class DeviceTarget {
  private static final String KEY = "target";
  private static final int VERSION = 1;

  /** Half the 0.1 mm to which instruments state a constant. */
  private static final double SAME_CONSTANT = 5e-5;

  /**
   * In metres; NaN where nothing has been said.
   *
   * @param constant takes the place of the configured one
   * @param onInstrument the instrument's own constant, when the device's was {@code overruledBy}
   */
  private record State(
      boolean reflectorless,
      double poleHeight,
      double surfaceHeight,
      @Nullable String prism,
      double constant,
      double onInstrument,
      double overruledBy) {
    static final State NEW =
        new State(false, Double.NaN, 0, null, Double.NaN, Double.NaN, Double.NaN);

    static State read(JsonIn in) {
      return new State(
          in.bool("reflectorless", false),
          in.numberOrNaN("pole_m"),
          in.number("surface_m"),
          in.has("prism") ? in.text("prism") : null,
          in.numberOrNaN("constant_m"),
          in.numberOrNaN("on_instrument_m"),
          in.numberOrNaN("overruled_by_m"));
    }

    void write(JsonOut out) {
      out.integer("v", VERSION)
          .bool("reflectorless", reflectorless)
          .number("pole_m", poleHeight)
          .number("surface_m", surfaceHeight)
          .text("prism", prism)
          .number("constant_m", constant)
          .number("on_instrument_m", onInstrument)
          .number("overruled_by_m", overruledBy);
    }

    double height() {
      return reflectorless ? surfaceHeight : poleHeight;
    }

    State inMode(boolean surface) {
      return new State(
          surface, poleHeight, surfaceHeight, prism, constant, onInstrument, overruledBy);
    }

    State withHeight(boolean surface, double metres) {
      return new State(
          reflectorless,
          surface ? poleHeight : metres,
          surface ? metres : surfaceHeight,
          prism,
          constant,
          onInstrument,
          overruledBy);
    }

    State withPrism(@Nullable String name, double metres) {
      return new State(
          reflectorless, poleHeight, surfaceHeight, name, metres, Double.NaN, Double.NaN);
    }

    State having(double instruments, double devices) {
      return new State(
          reflectorless, poleHeight, surfaceHeight, prism, constant, instruments, devices);
    }
  }

  private final JobStore store;
  private final ModeSwitch meter;
  private final double configured;
  private volatile State state;

  /**
   * Takes up what the store holds. The {@code configured} prism constant is NaN if there is none.
   */
  public DeviceTarget(JobStore store, ModeSwitch meter, double configured) {
    this.store = store;
    this.meter = meter;
    this.configured = configured;
    state =
        store
            .state(KEY)
            .map(text -> State.read(JsonIn.parse(text.getBytes(StandardCharsets.UTF_8))))
            .orElse(State.NEW);
    meter.usePrismConstant(state.constant);
  }

  /** What it is now. */
  public Status.Target status(JobUnits units) {
    return statusOf(state, units);
  }

  /** Its height in metres for a shot to a surface or to a prism; NaN if a prism has none yet. */
  public double height(boolean reflectorless) {
    return state.inMode(reflectorless).height();
  }

  /** The height that a command has {@code given} in metres, or else that of the present mode. */
  public double heightOr(double given) {
    double height = Double.isNaN(given) ? state.height() : given;
    if (Double.isNaN(height)) {
      throw new InputException(
          "target_height: missing; give a number. The device has had none yet");
    }
    return height;
  }

  /** Gives the present mode this height in metres, when {@code transaction} is committed. */
  public void setHeight(double metres, Transaction transaction) {
    setHeight(state.reflectorless, metres, transaction);
  }

  /** Likewise for either mode. */
  public void setHeight(boolean reflectorless, double metres, Transaction transaction) {
    keep(state.withHeight(reflectorless, metres), transaction);
  }

  /** Changes it when {@code transaction} is committed, and says what it will be. */
  public Status.Target choose(ChooseTarget command, JobUnits units, Transaction transaction) {
    State next = state;
    Boolean reflectorless = command.reflectorless();
    if (reflectorless != null) {
      if (!transaction.isPreview()) {
        meter.select(reflectorless ? TargetMode.REFLECTORLESS : TargetMode.PRISM);
      }
      next = next.inMode(reflectorless);
    }
    if (!Double.isNaN(command.height())) {
      next = next.withHeight(next.reflectorless, units.metres(command.height()));
    }
    if (command.reset() || !Double.isNaN(command.prismConstantMm())) {
      next = next.withPrism(command.prism(), command.prismConstantMm() / 1000);
    }
    keep(next, transaction);
    return statusOf(next, units);
  }

  /**
   * Learns from a shot what has been chosen on the instrument itself. Call it before any record is
   * added.
   */
  void see(MeasuredShot shot) {
    Reading reading = shot.reading();
    if (Double.isNaN(reading.slope())) {
      return;
    }
    State next = state.inMode(reading.isReflectorless());
    if (!reading.isReflectorless()) {
      double own = reading.appliedPrismConstant();
      double ours = constantOf(next);
      boolean undone =
          Math.abs(own - next.onInstrument) > SAME_CONSTANT
              && Math.abs(own - ours) > SAME_CONSTANT
              && ours == next.overruledBy;
      shot.setTarget(next.prism, undone ? Flag.PRISM_CONSTANT_CHANGED : null);
      next = undone || Double.isNaN(ours) ? next : next.having(own, ours);
    }
    if (!next.equals(state)) {
      Transaction transaction = store.begin();
      keep(next, transaction);
      store.commit(transaction);
    }
  }

  private double constantOf(State target) {
    return Double.isNaN(target.constant) ? configured : target.constant;
  }

  private Status.Target statusOf(State target, JobUnits units) {
    return new Status.Target(
        target.reflectorless, units.length(target.height()), target.prism, constantOf(target));
  }

  private void keep(State next, Transaction transaction) {
    if (!next.equals(state)) {
      transaction.put(KEY, new String(JsonOut.bytes(next::write), StandardCharsets.UTF_8));
      transaction.afterCommit(
          () -> {
            state = next;
            meter.usePrismConstant(next.constant);
          });
    }
  }
}
