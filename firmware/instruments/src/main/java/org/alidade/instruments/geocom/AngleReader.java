package org.alidade.instruments.geocom;

import org.alidade.instruments.geocom.CallResult.Grade;

/** Reads the angles by the best call that the instrument has, and keeps an eye on its clock. */
final class AngleReader {
  private static final Rpc[] CALLS = {Rpc.ANGLES_AND_TILT, Rpc.ANGLES, Rpc.PEEK};

  private final GeoComLink link;
  private int best;
  private double clock = Double.NaN;
  private boolean clockWentBack;

  AngleReader(GeoComLink link) {
    this.link = link;
  }

  /** Forgets what the instrument lacks, since another may have been plugged in. */
  void reset() {
    best = 0;
  }

  CallResult read(AngleSample out) {
    long start = link.now();
    CallResult answer;
    int tries = 0;
    do {
      answer = readOnce(out, tries > 0 && best == 0 ? 1 : best);
    } while (link.mayRepeat(answer, ++tries, start));
    if (answer.hasAngles() && !Double.isNaN(out.millis())) {
      clockWentBack |= out.millis() < clock;
      clock = out.millis();
    }
    return answer;
  }

  /** The instrument has said that it restarted, so its clock must not say so a second time. */
  void forgetClock() {
    clock = Double.NaN;
  }

  /** Whether the time stamps have begun again since this was last asked. */
  boolean clockWentBack() {
    boolean went = clockWentBack;
    clockWentBack = false;
    return went;
  }

  private CallResult readOnce(AngleSample out, int first) {
    for (int i = first; ; i++) {
      CallResult answer = out.take(CALLS[i], link.call(CALLS[i]), link.reply());
      if (!answer.is(Grade.DECLINED)) {
        return link.confirm(answer);
      }
      best = (i + 1) % CALLS.length;
      if (best == 0) {
        return answer;
      }
    }
  }
}
