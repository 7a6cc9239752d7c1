package org.alidade.survey.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkloadCostTest {
  @Test
  void countsTheBytesOfOneCase() {
    byte[][] kept = new byte[1][];
    Workload wasteful = new Workload("wasteful", out -> kept[0] = new byte[100 * Workload.SIZE]);
    assertEquals(100, WorkloadCost.of(List.of(wasteful), Duration.ZERO).get(0).bytes(), 0.1);
  }

  // A kernel that gave up on its input would look fast.
  @Test
  void everyCaseOfEveryWorkloadHasAnAnswer() {
    for (Workload workload : Workload.all()) {
      WorkloadResults results = new WorkloadResults();
      workload.pass().accept(results);
      for (int i = 0; i < Workload.SIZE; i++) {
        double sum = results.first[i] + results.second[i] + results.third[i];
        assertTrue(Double.isFinite(sum) && sum != 0, workload.name() + ", case " + i);
      }
    }
  }
}
