package org.alidade.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.alidade.InputException;
import org.alidade.testkit.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged configuration gives settings or an error that names its place, and nothing else. */
class DamagedSettingsTest {
  private static final int ROUNDS = 400;
  private static final Path PROFILES = Path.of("profiles");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"minimal.toml", "local-site.toml", "utm-calibrated.toml"})
  void survivesMutation(String profile) throws IOException {
    Files.copy(PROFILES.resolve("utm-control.csv"), folder.resolve("utm-control.csv"));
    String sample = Files.readString(PROFILES.resolve(profile));
    Random random = new Random(1912);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = Damage.to(sample, random);
      Path file = Files.writeString(folder.resolve("mutant"), text, ISO_8859_1);
      try {
        SampleTypes.read(file, warning -> {});
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(file + ":"), e::getMessage);
        refused++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(refused > 0 && refused < ROUNDS, "both outcomes occur");
  }

  @Test
  void namesEveryBadRowOfTheControl() throws IOException {
    Files.writeString(folder.resolve("utm-control.csv"), "p,e,n\nA,1,\nB,1,2\nC,x,2");
    Path file = Files.copy(PROFILES.resolve("utm-calibrated.toml"), folder.resolve("d.toml"));
    String message =
        assertThrows(InputException.class, () -> SampleTypes.read(file, warning -> {}))
            .getMessage();
    assertEquals(
        List.of("2", "4"),
        message.lines().map(line -> line.replaceAll(".*job.control: .*csv:(.):.*", "$1")).toList());
  }
}
