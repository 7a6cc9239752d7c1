package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.testkit.Await;
import org.alidade.testkit.Outside;

/**
 * A kill leaves the kernel's cache, and a power cut does not. So this watches the firmware's system
 * calls: each shot must be on the disk before its reply and its record leave.
 */
final class SyncOrderTrial implements Trial {
  @Override
  public void run(TrialRun bench) throws Exception {
    int broker = bench.broker().port();
    TrialDevice device = new TrialDevice(bench, "ts-01", broker);
    MqttOperator operator = new MqttOperator(bench, device, broker);
    Path file = bench.folder("strace").resolve("calls.txt");
    List<String> strace = new ArrayList<>(List.of(Outside.program("strace").toString()));
    strace.addAll(SyncTrace.OPTIONS);
    strace.addAll(List.of("--seccomp-bpf", "-o", file.toString()));
    device.launcher().under(strace.toArray(String[]::new));
    int shots = bench.size(10, 500);
    try (ChildProcess child = device.start()) {
      child.awaitLog("is measuring");
      operator.awaitOnline();
      operator.setUp();
      long newest = 0;
      for (int i = 0; i < shots; i++) {
        newest = operator.measure().integer("seq");
      }
      long records = newest;
      Await.until("every record is published", () -> operator.ledger().published() == records);
    }
    SyncTrace trace = new SyncTrace();
    try (Stream<String> lines = Files.lines(file)) {
      lines.forEach(trace::read);
    }
    assertEquals(shots, trace.sent("reply"), "Replies in the trace");
    assertEquals(shots, trace.sent("point"), "Records in the trace");
    bench.figure("replies sent after their sync", trace.sent("reply"));
    bench.figure("records published after their sync", trace.sent("point"));
  }
}
