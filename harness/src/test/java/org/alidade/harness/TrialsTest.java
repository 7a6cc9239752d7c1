package org.alidade.harness;

import static org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every trial at its short size; with {@code -Dtrials=a,b} only those. */
class TrialsTest {
  static Stream<String> trials() {
    String chosen = System.getProperty("trials");
    return (chosen == null ? Trials.all().keySet() : List.of(chosen.split(",", -1))).stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("trials")
  void keepsThePromise(String name, @TempDir(cleanup = ON_SUCCESS) Path folder) throws Exception {
    try (TrialRun bench =
        new TrialRun(folder, 1, false, row -> System.out.println(name + "\t" + row))) {
      Trials.all().get(name).run(bench);
    }
  }
}
