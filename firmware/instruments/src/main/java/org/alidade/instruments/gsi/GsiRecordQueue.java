package org.alidade.instruments.gsi;

import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Queue;
import java.util.function.Consumer;
import org.alidade.instruments.Fault;
import org.alidade.instruments.KeypadRecord;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The records that the operator has sent, kept until the measuring thread is free for them. */
final class GsiRecordQueue {
  private static final int MOST_WAITING = 10_000;

  private final Queue<KeypadRecord> waiting = new ArrayDeque<>();
  private @Nullable Fault loss;
  private double announcedHeight = Double.NaN;
  private boolean stationSet;

  /** Takes a line that the operator sent. Returns why it is lost, or null. */
  @Nullable Fault take(GsiLine words) {
    if (words.has(GsiLine.STATION) && !words.hasDistance()) {
      stationSet = true;
    } else if (words.has(GsiLine.HORIZONTAL)
        || words.has(GsiLine.VERTICAL)
        || words.has(GsiLine.SLOPE)) {
      return sight(words);
    } else if (words.has(GsiLine.EASTING)) {
      return GsiFaults.RECORD_WITHOUT_ANGLES;
    } else if (words.hasValue(GsiLine.TARGET_HEIGHT)) {
      Fault fault = words.checkLength(GsiLine.TARGET_HEIGHT);
      announcedHeight = fault == null ? words.metres(GsiLine.TARGET_HEIGHT) : Double.NaN;
      return fault;
    }
    return words.has(GsiLine.POINT) && words.count() == 1 ? GsiFaults.DAMAGED : null;
  }

  private @Nullable Fault sight(GsiLine words) {
    if (!words.hasValue(GsiLine.HORIZONTAL) || !words.hasValue(GsiLine.VERTICAL)) {
      return GsiFaults.RECORD_WITHOUT_ANGLES;
    }
    boolean hasHeight = words.hasValue(GsiLine.TARGET_HEIGHT);
    Reading reading = new Reading();
    Fault fault = words.angles(reading);
    if (fault == null && words.hasDistance()) {
      fault = words.checkLength(GsiLine.SLOPE);
      reading.setSlope(words.metres(GsiLine.SLOPE));
    }
    if (fault == null && hasHeight) {
      fault = words.checkLength(GsiLine.TARGET_HEIGHT);
    }
    if (fault != null || waiting.size() == MOST_WAITING) {
      return fault == null ? GsiFaults.RECORDS_OVERFLOW : fault;
    }
    reading.setApplied(words.ppm(), words.prismConstant());
    String code = words.text(words.has(GsiLine.REMARK) ? GsiLine.REMARK : GsiLine.CODE);
    double height = hasHeight ? words.metres(GsiLine.TARGET_HEIGHT) : announcedHeight;
    announcedHeight = hasHeight ? Double.NaN : announcedHeight;
    waiting.add(new KeypadRecord(words.text(GsiLine.POINT), code, height, reading));
    return null;
  }

  /** Notes why a record is lost. Its text goes to the log, from which it can still be saved. */
  void lose(Fault why, CharSequence text) {
    loss = GsiFaults.DAMAGED.equals(why) ? GsiFaults.RECORD_DAMAGED : why;
    Logger.warn("Not stored: {} ({})", text.toString().replaceAll("[^ -~]", "?"), loss);
  }

  boolean hasRecords() {
    return !waiting.isEmpty();
  }

  /** Drops the waiting records. */
  void refuse(Fault why) {
    while (!waiting.isEmpty()) {
      KeypadRecord record = waiting.remove();
      Reading sent = record.reading();
      lose(
          why,
          String.format(
              Locale.ROOT,
              "%s %s Hz %.6f deg, V %.6f deg, SD %.4f m, height %.4f m",
              record.name(),
              record.code(),
              Math.toDegrees(sent.horizontal()),
              Math.toDegrees(sent.vertical()),
              sent.slope(),
              record.targetHeight()));
    }
  }

  /** Hands the waiting records on in order, and tells once of a loss. */
  @Nullable Fault deliver(Consumer<KeypadRecord> records) {
    while (!waiting.isEmpty()) {
      records.accept(waiting.remove());
    }
    Fault told = loss;
    loss = null;
    return told;
  }

  /** True once after a station record: setting a station on the keypad turns the circle too. */
  boolean stationWasSet() {
    boolean was = stationSet;
    stationSet = false;
    return was;
  }
}
