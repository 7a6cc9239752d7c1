package org.alidade.office.collector;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Random;
import org.alidade.office.collector.Completeness.Gap;
import org.alidade.office.store.KnownDevice;
import org.junit.jupiter.api.Test;

class ReceivedSeqsTest {
  @Test
  void agreesWithABitForEveryRecord() {
    Random random = new Random(7);
    ReceivedSeqs sequence = new ReceivedSeqs(new KnownDevice.Progress("a", 0, 300, false));
    BitSet here = new BitSet();
    for (int i = 0; i < 3_000; i++) {
      int seq = 1 + random.nextInt(300);
      assertEquals(!here.get(seq), sequence.add(seq));
      here.set(seq);
      Completeness found = sequence.completeness(300, "");
      int first = here.nextClearBit(1);
      assertEquals(first - 1, found.completeTo());
      assertEquals(300 - here.cardinality(), found.missing());
      if (first <= 300) {
        int next = here.nextSetBit(first);
        assertEquals(new Gap(first, next < 0 ? 300 : next - 1), found.gaps().get(0));
        assertEquals(
            new Gap(first, here.previousClearBit(Math.min(300, first + 19))),
            sequence.piece(first, 20, 300));
      }
    }
    assertEquals("complete to record 300", sequence.completeness(300, "").words());
  }
}
