package org.alidade.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The processor time used up to one moment, in ticks of 10 ms, as proc(5) gives it. */
record ProcessorTime(
    long nanos, long busy, long all, long office, long own, Map<String, Long> threads) {
  private static final double TICKS_A_SECOND = 100;

  static ProcessorTime now(ChildProcess office) throws IOException {
    // User, nice, system, idle, iowait, irq, softirq, steal.
    String[] words = Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +", -1);
    long[] machine = Stream.of(words).skip(1).limit(8).mapToLong(Long::parseLong).toArray();
    long all = Arrays.stream(machine).sum();
    Path process = Path.of("/proc/" + office.pid());
    return new ProcessorTime(
        System.nanoTime(),
        all - machine[3] - machine[4],
        all,
        ticks(process),
        ticks(Path.of("/proc/self")),
        threads(process));
  }

  double secondsSince(ProcessorTime start) {
    return (nanos - start.nanos) / 1e9;
  }

  /** Who was how busy while the office took in so many records. */
  String since(ProcessorTime start, long records) {
    double core = TICKS_A_SECOND * secondsSince(start);
    Map<String, Long> used = new HashMap<>(threads);
    used.replaceAll((name, ticks) -> ticks - start.threads.getOrDefault(name, 0L));
    Map.Entry<String, Long> busiest =
        used.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
    return String.format(
        Locale.ROOT,
        "office %.2f cores, %.0f us a record, most in %s with %.2f; senders %.2f; machine %.0f %%",
        (office - start.office) / core,
        (office - start.office) / TICKS_A_SECOND * 1e6 / Math.max(1, records),
        busiest.getKey(),
        busiest.getValue() / core,
        (own - start.own) / core,
        100.0 * (busy - start.busy) / (all - start.all));
  }

  private static Map<String, Long> threads(Path process) throws IOException {
    List<Path> tasks;
    try (Stream<Path> listed = Files.list(process.resolve("task"))) {
      tasks = listed.toList();
    }
    Map<String, Long> threads = new HashMap<>();
    for (Path task : tasks) {
      try {
        threads.merge(Files.readString(task.resolve("comm")).strip(), ticks(task), Long::sum);
      } catch (NoSuchFileException ended) {
        // The JVM retires idle compiler threads.
      }
    }
    return threads;
  }

  /** Fields 14 and 15, utime and stime. The name before them may hold spaces. */
  private static long ticks(Path task) throws IOException {
    String stat = Files.readString(task.resolve("stat"));
    String[] fromThird = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return Long.parseLong(fromThird[11]) + Long.parseLong(fromThird[12]);
  }
}
