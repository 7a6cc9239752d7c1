package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.alidade.harness.noise.FrameDamage;
import org.alidade.harness.noise.NoiseResults;
import org.alidade.harness.noise.WireKind;

/** Flipped bits and cut frames on every bus and link, in this process. */
final class SensorNoise implements Trial {
  /** They have no checksum, and nothing is read twice. */
  private static final Set<WireKind> UNCHECKED =
      Set.of(WireKind.DIMETIX, WireKind.GEOCOM, WireKind.GSI);

  /** Their checksums add bytes up, so two flips in the same place of two bytes can cancel. */
  private static final Set<WireKind> SUMMED = Set.of(WireKind.JRT, WireKind.TOPCON);

  @Override
  public void run(TrialRun bench) throws IOException {
    Path folder = bench.folder("settings");
    for (WireKind wire : WireKind.values()) {
      for (FrameDamage harm : FrameDamage.values()) {
        int shots = harm == FrameDamage.NONE ? 50 : bench.size(100, 2_000);
        NoiseResults tally = NoiseResults.of(wire, harm, shots, bench.seed(), folder);
        String name = (wire + " " + harm).toLowerCase(Locale.ROOT);
        bench.figure(name, tally);
        check(wire, harm, shots, tally, name + ": " + tally);
      }
    }
  }

  private static void check(
      WireKind wire, FrameDamage harm, int shots, NoiseResults tally, String what) {
    assertEquals(0, tally.lasting(), what);
    if (harm == FrameDamage.NONE) {
      assertEquals(0, tally.refused() + tally.wrong(), what);
      return;
    }
    assertTrue(tally.damaged() > shots / 2, what);
    boolean mayPass =
        (UNCHECKED.contains(wire) && harm != FrameDamage.CUT)
            || (SUMMED.contains(wire) && harm == FrameDamage.BURST);
    if (!mayPass) {
      assertEquals(0, tally.wrong(), what);
    }
  }
}
