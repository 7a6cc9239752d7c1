package org.alidade.benchmarks;

import java.time.Duration;
import org.alidade.survey.bench.Workload;
import org.alidade.survey.bench.WorkloadCost;

/** What {@code alidade bench} measures, without a build of the whole firmware. */
public final class SingleWorkload {
  private SingleWorkload() {}

  /** Ends each row with the one argument, which names this JVM's flags. */
  public static void main(String[] arguments) {
    for (WorkloadCost cost : WorkloadCost.of(Workload.all(), Duration.ofSeconds(3))) {
      System.out.println(cost.row() + "\t" + arguments[0]);
    }
  }
}
