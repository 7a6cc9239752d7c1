package org.alidade.harness.noise;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.alidade.instruments.Fault;
import org.alidade.survey.station.Mark;

/**
 * What became of shots that each had one frame damaged. A second instrument on a sound wire takes
 * every shot too, and says what the answer should have been.
 */
public final class NoiseResults {
  /** A tenth of the last place of a stored coordinate. */
  private static final double SAME = 1e-6;

  private static final int MOST_TRIES = 3;

  private int damaged;
  private int refused;
  private int moved;
  private int wrong;
  private int wrongLater;
  private int unrecovered;
  private double worst;

  private NoiseResults() {}

  /** Takes that many shots, each followed by a sound one, with its files in {@code folder}. */
  public static NoiseResults of(WireKind wire, FrameDamage harm, int shots, long seed, Path folder)
      throws IOException {
    Random random = new Random(seed);
    NoiseResults tally = new NoiseResults();
    try (DriverBench sound = new DriverBench(wire, folder, random);
        DriverBench noisy = new DriverBench(wire, folder, random)) {
      for (int shot = 0; shot < shots; shot++) {
        Mark target = aim(sound, random);
        noisy.board().arm(harm, random.nextInt(sound.board().bytes()));
        tally.damage(noisy, sound, target);
        noisy.board().arm(FrameDamage.NONE, -1);
        tally.recover(noisy, sound, aim(sound, random));
      }
    }
    return tally;
  }

  /** Chooses a target from 5 to 40 m away, and measures it on the sound wire. */
  private static Mark aim(DriverBench sound, Random random) {
    double bearing = random.nextDouble(2 * Math.PI);
    double far = random.nextDouble(5, 40);
    Mark target =
        new Mark("P", far * Math.sin(bearing), far * Math.cos(bearing), random.nextDouble(-2, 2));
    sound.board().arm(FrameDamage.NONE, -1);
    Fault fault = sound.measure(target);
    if (fault != null) {
      throw new IllegalStateException("A shot on the sound wire failed: " + fault);
    }
    return target;
  }

  private void damage(DriverBench noisy, DriverBench sound, Mark target) {
    Fault fault = noisy.measure(target);
    damaged += noisy.board().hasStruck() ? 1 : 0;
    if (fault != null) {
      refused++;
      moved += fault.toString().contains("moved") ? 1 : 0;
    } else if (differs(noisy, sound)) {
      wrong++;
    }
  }

  private void recover(DriverBench noisy, DriverBench sound, Mark target) {
    for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
      if (noisy.measure(target) == null) {
        wrongLater += differs(noisy, sound) ? 1 : 0;
        return;
      }
    }
    unrecovered++;
  }

  private boolean differs(DriverBench noisy, DriverBench sound) {
    double miss = noisy.distanceFrom(sound);
    worst = Math.max(worst, miss);
    return !(miss <= SAME);
  }

  /** The shots in which the damage changed what was on the wire. */
  public int damaged() {
    return damaged;
  }

  /** Those that gave no reading. */
  public int refused() {
    return refused;
  }

  /** The damaged shots that gave a wrong reading. */
  public int wrong() {
    return wrong;
  }

  /** The sound shots after them that were wrong, or still refused at the third try. */
  public int lasting() {
    return wrongLater + unrecovered;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d damaged, %d refused (%d as movement), %d wrong, worst %.2f mm;"
            + " next shot: %d wrong, %d refused",
        damaged,
        refused,
        moved,
        wrong,
        1000 * worst,
        wrongLater,
        unrecovered);
  }
}
