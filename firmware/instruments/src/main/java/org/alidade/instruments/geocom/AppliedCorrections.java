package org.alidade.instruments.geocom;

import java.util.ArrayList;
import java.util.List;
import org.alidade.geodesy.Decimals;
import org.alidade.instruments.Fault;
import org.alidade.instruments.TargetMode;
import org.alidade.instruments.geocom.CallResult.Grade;
import org.alidade.survey.correction.Doubt;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What the instrument puts into its readings. The operator can change any of it on the keypad, so
 * it is asked for each shot. What a model cannot say is NaN.
 */
final class AppliedCorrections {
  private static final double EARTH_RADIUS = 6_378_000;
  private static final double NEGLIGIBLE_PPM = 0.05;

  // The distance meter's modes from the TPS1100 on. A TPS1000 means others by the same numbers.
  private static final int STANDARD = 2;
  private static final int SURFACE = 5;
  private static final int SURFACE_TRACKING = 8;
  private static final int SURFACE_AVERAGED = 11;

  private static final List<String> SWITCHES =
      List.of("inclination", "standing axis", "collimation", "tilting axis");

  private final GeoComLink link;
  private final GeoComReply reply;
  private double ppm = Double.NaN;
  private double prismConstant = Double.NaN;
  private double geometricPpm = Double.NaN;
  private boolean reflectorless;
  private boolean tps1100OrLater;

  /** Why the present round of questions was given up. */
  private @Nullable Fault failure;

  AppliedCorrections(GeoComLink link) {
    this.link = link;
    reply = link.reply();
  }

  /** Asks the instrument. A question that it declines is no fault; one that goes astray is. */
  @Nullable Fault refresh() {
    failure = null;
    tps1100OrLater = ask(Rpc.DISTANCE_CORRECTIONS);
    ppm = tps1100OrLater ? reply.number(0) : Double.NaN;
    prismConstant = tps1100OrLater ? reply.number(1) : number(Rpc.PRISM_CONSTANT);
    geometricPpm = askGeometricPpm();
    if (!tps1100OrLater) {
      ppm = number(Rpc.ATMOSPHERIC_PPM) + (Double.isNaN(geometricPpm) ? 0 : geometricPpm);
    }
    reflectorless = askReflectorless();
    return failure;
  }

  void write(Reading out) {
    out.setApplied(ppm, prismConstant);
    out.setReflectorless(reflectorless);
    if (hasGeometricPpm()) {
      out.addDoubt(Doubt.GEOMETRIC_PPM);
    }
  }

  boolean isReflectorless() {
    return reflectorless;
  }

  @Nullable Fault select(TargetMode mode) {
    boolean surface = mode == TargetMode.REFLECTORLESS;
    CallResult answer = link.insist(Rpc.SET_TARGET_TYPE, surface ? 1 : 0, 0);
    if (!answer.is(Grade.DECLINED)) {
      return answer.fault();
    }
    Fault fault = refresh();
    if (fault != null || surface == reflectorless) {
      return fault;
    }
    return tps1100OrLater
        ? link.insist(Rpc.SET_EDM_MODE, surface ? SURFACE : STANDARD, 0).fault()
        : answer.reason();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (refresh() == null) {
      warnOfScale(warnings);
    }
    if (number(Rpc.COMPENSATOR) == 0) {
      warnings.add("The instrument's compensator is off. Switch it on, or level with care");
    }
    if (ask(Rpc.ANGLE_SWITCHES)) {
      for (int i = 0; i < SWITCHES.size(); i++) {
        if (reply.number(i) == 0) {
          warnings.add("The instrument's " + SWITCHES.get(i) + " correction is off. Switch it on");
        }
      }
    }
    if (failure != null) {
      warnings.add("The instrument's settings could not be checked: " + failure.words());
    }
    return warnings;
  }

  private void warnOfScale(List<String> warnings) {
    if (hasGeometricPpm()) {
      warnings.add(
          "The instrument has a geometric ppm of "
              + Decimals.of(geometricPpm, 1)
              + ". Alidade reduces to the grid itself, so distances may be scaled twice. Set it to"
              + " 0 on the keypad and set up again");
    } else if (Double.isNaN(geometricPpm) && Math.abs(ppm) > NEGLIGIBLE_PPM) {
      warnings.add(
          "The instrument applies "
              + Decimals.of(ppm, 1)
              + " ppm and cannot say what for. Check on its keypad that all of it is for the air");
    }
  }

  private boolean hasGeometricPpm() {
    return Math.abs(geometricPpm) > NEGLIGIBLE_PPM;
  }

  private double askGeometricPpm() {
    double entered = Double.NaN;
    if (ask(Rpc.GEOMETRIC_PPM)) {
      double scale = reply.number(1) == 0 ? 1 : reply.number(1);
      double offset = reply.number(2) / EARTH_RADIUS;
      entered = 1e6 * (scale - 1 + offset * offset / 2) + reply.number(3) + reply.number(4);
      if (reply.number(0) == 0) {
        return entered;
      }
    }
    // In automatic mode the instrument works it out for itself, and only the total shows it.
    double rest = tps1100OrLater ? ppm - number(Rpc.ATMOSPHERIC_PPM) : Double.NaN;
    return Math.abs(rest) > NEGLIGIBLE_PPM || Double.isNaN(entered) ? rest : entered;
  }

  private boolean askReflectorless() {
    if (ask(Rpc.TARGET_TYPE)) {
      return reply.number(0) == 1;
    }
    double mode = tps1100OrLater ? number(Rpc.EDM_MODE) : Double.NaN;
    return mode == SURFACE || mode == SURFACE_TRACKING || mode == SURFACE_AVERAGED;
  }

  private double number(Rpc rpc) {
    return ask(rpc) ? reply.number(0) : Double.NaN;
  }

  private boolean ask(Rpc rpc) {
    if (failure != null) {
      return false;
    }
    CallResult answer = link.insist(rpc, 0, 0);
    failure = answer.isUnsettled() ? answer.reason() : null;
    return answer.is(Grade.DONE);
  }
}
