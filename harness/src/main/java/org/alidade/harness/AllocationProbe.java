package org.alidade.harness;

import com.sun.management.ThreadMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.alidade.cli.Alidade;
import org.alidade.testkit.Await;

/** Runs {@code alidade}, and says on request how many bytes its threads have allocated. */
final class AllocationProbe {
  private static final String REQUEST = "allocated";
  private static final long POLL_NANOS = 5_000_000;

  private AllocationProbe() {}

  public static void main(String[] arguments) {
    Thread probe = new Thread(AllocationProbe::answer, "probe");
    probe.setDaemon(true);
    probe.start();
    Alidade.main(arguments);
  }

  /** The bytes so far of each kind of thread, in a probe that was started in {@code folder}. */
  static Map<String, Long> ask(ChildProcess probe, Path folder) throws IOException {
    int known = probe.log().length();
    Files.createFile(folder.resolve(REQUEST));
    Await.until("the probe answers", () -> probe.log().indexOf("=end", known) >= 0);
    Map<String, Long> bytes = new TreeMap<>();
    for (String line : probe.log().substring(known).lines().toList()) {
      String[] fields = line.split("\t", -1);
      if (fields[0].equals(REQUEST)) {
        bytes.merge(kind(fields[1]), Long.parseLong(fields[2]), Long::sum);
      }
    }
    return bytes;
  }

  private static String kind(String thread) {
    return switch (thread) {
      case "alidade-measuring" -> "the measuring thread";
      case "alidade-uplink" -> "the uplink thread, with its calls of Jackson and Paho";
      default -> thread.startsWith("MQTT") ? "Paho's threads" : "the other threads";
    };
  }

  private static void answer() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    File request = new File(REQUEST);
    while (true) {
      if (request.delete()) {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
          if (!thread.equals(Thread.currentThread())) {
            long bytes = threads.getThreadAllocatedBytes(thread.getId());
            System.err.println(REQUEST + "\t" + thread.getName() + "\t" + bytes);
          }
        }
        System.err.println("=end");
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
