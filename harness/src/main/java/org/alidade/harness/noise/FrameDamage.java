package org.alidade.harness.noise;

import java.util.Random;

/** What befalls a frame. */
public enum FrameDamage {
  /** Nothing: the control, which shows that the two instruments agree. */
  NONE,
  /** One bit is flipped. */
  ONE_BIT,
  /** From two to eight different bits within 64 are flipped. */
  BURST,
  /** The rest of the frame is lost. On a bus it reads as all zeros or all ones. */
  CUT;

  /** Which of the next {@code bits} to flip, at most 64; the first is the lowest. */
  long flips(Random random, int bits) {
    int count = this == ONE_BIT ? 1 : this == BURST ? 2 + random.nextInt(7) : 0;
    long mask = 0;
    while (Long.bitCount(mask) < count) {
      mask |= 1L << random.nextInt(bits);
    }
    return mask;
  }
}
