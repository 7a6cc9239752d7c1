package org.alidade.instruments.wirelog;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Events on their way to the disk, in arrays that are used again. One thread has it at a time. */
final class EventBatch {
  private static final int EVENTS = 1 << 14;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  /** A port hands over a reply a few bytes at a time. Pieces this close make one line. */
  private static final long SAME_BURST_NANOS = 20_000_000;

  private final long[] times = new long[EVENTS];
  private final String[] buses = new String[EVENTS];
  private final WireEvent[] events = new WireEvent[EVENTS];
  private final String[] words = new String[EVENTS];
  private final int[] starts = new int[EVENTS + 1];
  private final byte[] data = new byte[16 * EVENTS];
  private int count;
  private long lastTime;
  private long lost;

  void add(
      long time, String bus, WireEvent event, String text, byte[] bytes, int from, int length) {
    int end = starts[count] + length;
    if (lost > 0 || count == EVENTS || end > data.length) {
      lost++;
    } else {
      System.arraycopy(bytes, from, data, starts[count], length);
      if (!continuesBurst(time, bus, event)) {
        times[count] = time;
        buses[count] = bus;
        events[count] = event;
        words[count++] = text;
      }
      starts[count] = end;
    }
    lastTime = time;
  }

  boolean isFillingUp() {
    return count > EVENTS / 4 || starts[count] > data.length / 4;
  }

  /** A line for each event; the batch is then empty. */
  List<String> drain() {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lines.add(line(times[i], buses[i], events[i], detail(i)));
    }
    if (lost > 0) {
      lines.add(line(lastTime, WireEvent.DRIVER, WireEvent.LOST, Long.toString(lost)));
    }
    count = 0;
    lost = 0;
    return lines;
  }

  private boolean continuesBurst(long time, String bus, WireEvent event) {
    return event == WireEvent.RECEIVED
        && count > 0
        && events[count - 1] == event
        && buses[count - 1].equals(bus)
        && time - lastTime < SAME_BURST_NANOS;
  }

  private String detail(int i) {
    if (events[i] == WireEvent.SILENCE) {
      String digits = HexFormat.of().formatHex(data, starts[i], starts[i + 1]);
      return Integer.toString(HexFormat.fromHexDigits(digits));
    }
    if (starts[i] == starts[i + 1]) {
      return CONTROL.matcher(words[i]).replaceAll(" ");
    }
    return ByteEscapes.write(buses[i], data, starts[i], starts[i + 1]);
  }

  private static String line(long nanos, String bus, WireEvent event, String detail) {
    String micros = Long.toString(1_000_000 + nanos / 1000 % 1_000_000).substring(1);
    String seconds = nanos / 1_000_000_000 + "." + micros;
    return seconds + " " + bus + " " + event.word() + (detail.isEmpty() ? "" : " " + detail);
  }
}
