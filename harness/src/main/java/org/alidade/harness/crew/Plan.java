package org.alidade.harness.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A day before it is lived.
 *
 * @param seed fixes the ground and the instrument's errors
 * @param clean whether the crew make no blunder
 * @param withOffice whether a broker and an office take part
 */
record Plan(long seed, boolean clean, boolean withOffice, List<Step> steps) {
  /** One deed, and the seed of its choices. */
  record Step(Deed deed, long seed) {}

  static Plan of(long seed, boolean withOffice) {
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    boolean clean = random.nextInt(5) == 0;
    List<Deed> deeds = new ArrayList<>();
    if (!clean && random.nextInt(8) == 0) {
      deeds.add(Deed.OLD_FILE);
    }
    for (int left = random.nextInt(10, 30); left > 0; left--) {
      deeds.add(Deed.any(random, clean));
    }
    deeds.addAll(List.of(Deed.MEND_ALL, Deed.OPEN_OFFICE));
    return new Plan(
        seed,
        clean,
        withOffice,
        deeds.stream().map(deed -> new Step(deed, random.nextLong())).toList());
  }

  Plan without(int from, int to) {
    List<Step> fewer = new ArrayList<>(steps);
    fewer.subList(from, Math.min(to, steps.size())).clear();
    return new Plan(seed, clean, withOffice, fewer);
  }

  Plan withoutOffice() {
    return new Plan(seed, clean, false, steps);
  }
}
