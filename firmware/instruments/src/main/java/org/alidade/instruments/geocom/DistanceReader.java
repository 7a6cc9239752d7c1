package org.alidade.instruments.geocom;

import java.time.Duration;
import org.alidade.config.GeoComSettings;
import org.alidade.instruments.Fault;
import org.alidade.instruments.geocom.CallResult.Grade;
import org.alidade.survey.correction.Doubt;

/**
 * Gets a distance that belongs to the present aim.
 *
 * <p>The instrument hands out whatever distance it has stored, beside fresh angles and with a code
 * of success. So a result is read only straight after a clear and a start that were both
 * acknowledged, and a second try begins again at the clear. Should the last distance come back even
 * so, the shot is repeated with a look at whether the clear really empties the store.
 */
final class DistanceReader {
  private static final int TRACK_PRISM = 8;
  private static final int TRACK_SURFACE = 10;

  /** A tracking meter that has nothing new for this long is started again. */
  private static final long STALL = Duration.ofSeconds(1).toNanos();

  private static final CallResult STALE =
      CallResult.of(
          Grade.FAILED,
          Fault.Kind.SENSOR,
          "it hands out the last shot's distance again. Measure again, or switch it off and on");
  private static final CallResult NOT_RENEWED =
      CallResult.of(Grade.FAILED, Fault.Kind.SHOT, "it has no new distance yet");
  private static final CallResult SUSPECT =
      new CallResult(Grade.DONE, STALE.reason(), Doubt.DISTANCE_REPEATED);

  private final GeoComLink link;
  private final long waitMillis;
  private final AngleSample last = new AngleSample();
  private boolean lacksFullResult;
  private boolean storeWasEmpty;
  private boolean tracking;
  private long renewed;

  DistanceReader(GeoComLink link, GeoComSettings settings) {
    this.link = link;
    waitMillis = settings.distanceWait().toMillis();
  }

  /** Forgets what the instrument lacks and what it is doing, but not its last distance. */
  void reset() {
    lacksFullResult = false;
    tracking = false;
  }

  CallResult measure(AngleSample out) {
    tracking = false;
    long start = link.now();
    CallResult answer = shoot(out, false, start);
    if (answer.is(Grade.DONE) && repeatsLast(out)) {
      answer = shoot(out, true, start);
      if (answer.is(Grade.DONE) && repeatsLast(out) && !storeWasEmpty) {
        // Two targets can be equally far away, but they cannot be measured in the same instant.
        return out.hasTimeOf(last) && out.pointsAwayFrom(last) ? STALE : SUSPECT;
      }
    }
    if (answer.is(Grade.DONE)) {
      last.copy(out);
    }
    return answer;
  }

  CallResult track(AngleSample out, boolean reflectorless) {
    boolean starting = !tracking;
    if (starting) {
      CallResult answer = link.call(Rpc.CLEAR);
      if (answer.hasAngles()) {
        answer = link.call(Rpc.START_TRACKING, reflectorless ? TRACK_SURFACE : TRACK_PRISM, 0);
      }
      if (!answer.hasAngles()) {
        return answer.is(Grade.DECLINED) ? measure(out) : answer;
      }
    }
    CallResult answer = read(out, true);
    tracking = answer.is(Grade.DONE);
    if (tracking && !starting && repeatsLast(out)) {
      tracking = link.now() - renewed < STALL;
      return NOT_RENEWED;
    }
    if (tracking) {
      renewed = link.now();
      last.copy(out);
    }
    return answer;
  }

  CallResult endTracking() {
    tracking = false;
    return link.insist(Rpc.CLEAR, 0, 0);
  }

  private boolean repeatsLast(AngleSample sample) {
    return sample.hasDistanceOf(last) && (sample.pointsAwayFrom(last) || sample.hasTimeOf(last));
  }

  private CallResult shoot(AngleSample out, boolean wary, long start) {
    CallResult answer;
    int tries = 0;
    do {
      answer = shootOnce(out, wary, tries == 0);
    } while (link.mayRepeat(answer, ++tries, start));
    return answer;
  }

  private CallResult shootOnce(AngleSample out, boolean wary, boolean full) {
    storeWasEmpty = false;
    CallResult answer = link.call(Rpc.CLEAR);
    if (answer.hasAngles() && wary) {
      CallResult left = out.take(Rpc.PEEK, link.call(Rpc.PEEK), link.reply());
      if (left.isUnsettled()) {
        return left;
      }
      storeWasEmpty = left.is(Grade.ANGLES_ONLY) || left.is(Grade.FAILED);
    }
    if (answer.hasAngles()) {
      answer = link.call(Rpc.START_DISTANCE);
      answer = answer.is(Grade.DONE) ? read(out, full) : answer;
    }
    if (!answer.is(Grade.DECLINED)) {
      return answer;
    }
    CallResult direct = fetch(Rpc.MEASURE_AND_READ, out);
    return direct.is(Grade.DECLINED) ? answer : direct;
  }

  private CallResult read(AngleSample out, boolean full) {
    if (full && !lacksFullResult) {
      CallResult answer = fetch(Rpc.FULL_RESULT, out);
      lacksFullResult = answer.is(Grade.DECLINED);
      if (!lacksFullResult) {
        return answer;
      }
    }
    CallResult answer = fetch(Rpc.SIMPLE_RESULT, out);
    lacksFullResult &= !answer.is(Grade.DECLINED);
    return answer;
  }

  private CallResult fetch(Rpc rpc, AngleSample out) {
    return link.confirm(out.take(rpc, link.call(rpc, (double) waitMillis, 0), link.reply()));
  }
}
