package org.alidade.survey.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.alidade.geodesy.Decimals;

/** The time that one case of a workload takes, and the bytes that it allocates. */
public record WorkloadCost(String name, double nanoseconds, double bytes) {
  private static final int SWEEPS = 10;

  /**
   * Times the workloads on this thread, for about {@code total} in all. They take turns, so that
   * the compiler can catch up on a slow board. Each is given its best pass, since compiling and
   * other work on the machine only ever add.
   */
  public static List<WorkloadCost> of(List<Workload> workloads, Duration total) {
    long turnNanos = total.toNanos() / SWEEPS / workloads.size();
    WorkloadResults results = new WorkloadResults();
    List<WorkloadCost> best = new ArrayList<>();
    workloads.forEach(workload -> best.add(turn(workload, turnNanos, results)));
    for (int sweep = 1; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < workloads.size(); i++) {
        best.set(i, best.get(i).least(turn(workloads.get(i), turnNanos, results)));
      }
    }
    return best;
  }

  /** The name, the nanoseconds and the bytes, separated by tabs. */
  public String row() {
    return String.join("\t", name, Decimals.of(nanoseconds, 1), Decimals.of(bytes, 0));
  }

  private static WorkloadCost turn(Workload workload, long turnNanos, WorkloadResults results) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytesBefore = threads.getCurrentThreadAllocatedBytes();
    long now = System.nanoTime();
    long end = now + turnNanos;
    double fastest = Double.POSITIVE_INFINITY;
    double passes = 0;
    do {
      long start = now;
      workload.pass().accept(results);
      now = System.nanoTime();
      fastest = Math.min(fastest, (double) (now - start));
      passes++;
    } while (now - end < 0);
    long allocated = threads.getCurrentThreadAllocatedBytes() - bytesBefore;
    return new WorkloadCost(
        workload.name(), fastest / Workload.SIZE, allocated / passes / Workload.SIZE);
  }

  private WorkloadCost least(WorkloadCost other) {
    return new WorkloadCost(
        name, Math.min(nanoseconds, other.nanoseconds), Math.min(bytes, other.bytes));
  }
}
