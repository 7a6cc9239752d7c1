package org.alidade.fieldbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.alidade.InputException;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Damage;

/** Seeded damage to a sample: each mutant gives a result or an error that names its place. */
public final class Mutants {
  private static final int ROUNDS = 800;

  private Mutants() {}

  /** For a field book of any format, written as ISO 8859-1. */
  public static void ofFieldBook(Path folder, String sample, Mark... control) throws IOException {
    of(folder, sample, file -> Reduced.of(file, Reduced.PLAIN, control).rows());
  }

  /** For any reader; what it returns must not be empty. */
  public static void of(Path folder, String sample, Function<Path, List<?>> reader)
      throws IOException {
    Random random = new Random(1912);
    Path file = folder.resolve("mutant");
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = Damage.to(sample, random);
      Files.writeString(file, text, ISO_8859_1);
      try {
        assertFalse(reader.apply(file).isEmpty(), text);
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(file + ":"), e::getMessage);
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(refused > 0 && refused < ROUNDS, "both outcomes occur");
  }
}
