package org.alidade.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads strace's record of the firmware, and fails at a shot that is written to a socket before its
 * commit frame was written to the log and a sync of the log, begun after that, has returned 0.
 */
final class SyncTrace {
  /** Every thread, with each descriptor's path, and whole strings in hexadecimal. */
  static final List<String> OPTIONS =
      List.of("-f", "-y", "-xx", "-s65536", "-e", "trace=write,pwrite64,sendto,fsync,fdatasync");

  private static final Pattern CALL = Pattern.compile("(\\d+) +(\\w+)\\(\\d+<([^>]*)>(.*)");
  private static final Pattern RESUMED =
      Pattern.compile("(\\d+) +<\\.\\.\\. f(?:data)?sync resumed>(.*)");
  private static final Pattern POINT = Pattern.compile("\"point\":\"(\\w+)\"");
  private static final Pattern TOPIC = Pattern.compile("alidade/[\\w-]+/(\\w+)");

  /**
   * A frame's header; its second word is 0 unless the frame commits (SQLite's file format, 4.1).
   */
  private static final int HEADER_BYTES = 24;

  private final Set<String> written = new HashSet<>();
  private final Set<String> committed = new HashSet<>();
  private final Map<String, Set<String>> syncingByThread = new HashMap<>();
  private final Set<String> synced = new HashSet<>();
  private final Map<String, Set<String>> sentByTopic = new HashMap<>();
  private boolean commitPageIsNext;

  /** Takes the next line. */
  void read(String line) {
    Matcher call = CALL.matcher(line);
    Matcher resumed = RESUMED.matcher(line);
    if (resumed.matches()) {
      endSync(resumed.group(1), resumed.group(2));
    } else if (call.matches()) {
      String path = decode(call.group(3));
      String rest = call.group(4);
      if (path.startsWith("socket:")) {
        send(data(rest));
      } else if (path.endsWith("/jobs.sqlite-wal")) {
        if (call.group(2).endsWith("sync")) {
          syncingByThread.put(call.group(1), Set.copyOf(committed));
          endSync(call.group(1), rest);
        } else {
          log(data(rest));
        }
      }
    }
  }

  /** How many different points were seen leaving on that topic, each after its sync. */
  int sent(String topic) {
    return sentByTopic.getOrDefault(topic, Set.of()).size();
  }

  private void log(String bytes) {
    if (bytes.length() == HEADER_BYTES) {
      commitPageIsNext = !bytes.startsWith("\0\0\0\0", 4);
    } else {
      written.addAll(points(bytes));
      if (commitPageIsNext) {
        committed.addAll(written);
        written.clear();
        commitPageIsNext = false;
      }
    }
  }

  private void endSync(String thread, String result) {
    if (!result.contains("<unfinished")) {
      Set<String> covered = syncingByThread.remove(thread);
      if (covered != null && result.endsWith("= 0")) {
        synced.addAll(covered);
      }
    }
  }

  private void send(String packet) {
    Matcher topic = TOPIC.matcher(packet);
    if (topic.find()) {
      // The packet's id follows the topic, whose length therefore has to be read.
      int length = packet.charAt(topic.start() - 1);
      String name = packet.substring(topic.start(1), topic.start() + length);
      for (String point : points(packet)) {
        if (point.startsWith(MqttOperator.POINT_PREFIX)) {
          assertTrue(synced.contains(point), point + " left on " + name + " before its sync");
          sentByTopic.computeIfAbsent(name, any -> new HashSet<>()).add(point);
        }
      }
    }
  }

  private static List<String> points(String bytes) {
    return POINT.matcher(bytes).results().map(match -> match.group(1)).toList();
  }

  private static String data(String arguments) {
    int start = arguments.indexOf('"') + 1;
    return decode(arguments.substring(start, arguments.indexOf('"', start)));
  }

  private static String decode(String escaped) {
    return new String(HexFormat.of().parseHex(escaped.replace("\\x", "")), ISO_8859_1);
  }
}
