package org.alidade.benchmarks;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.alidade.survey.bench.Workload;
import org.alidade.survey.bench.WorkloadResults;
import org.junit.jupiter.api.Test;

class AgreementTest {
  private final Workload ours = new Workload("kernel", out -> out.set(7, 0.1, 0.2, 1000));

  @Test
  void refusesAPeerThatDiffersInOneNumberOfOneCase() {
    for (Agreement agreement :
        List.of(Agreement.onGrid(1e-6), Agreement.onEllipsoid(1e-6), Agreement.onLine(1e-6))) {
      WorkloadResults theirs = new WorkloadResults();
      for (double[] column : List.of(theirs.first, theirs.second, theirs.third)) {
        for (double error : new double[] {2e-6, Double.NaN}) {
          ours.pass().accept(theirs);
          agreement.require(ours, "peer", theirs);
          column[7] += error;
          assertThrows(IllegalStateException.class, () -> agreement.require(ours, "peer", theirs));
        }
      }
    }
  }
}
