package org.alidade.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class AllocationTest {
  @Test
  void seesAnArrayThatNeverEscapes() {
    double[] sum = {0};
    // The index varies: an array that is never really read may be dropped by the optimising
    // compiler, even with escape analysis off.
    assertTrue(Allocation.bytes(i -> sum[0] += new double[] {i, -i}[i % 2]) > 0);
  }
}
