package org.alidade.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harness/run}. */
@Command(name = "harness/run", description = "Run fault trials, and print their figures.")
final class Harness implements Callable<Integer> {
  @Parameters(paramLabel = "TRIAL", description = "Which to run (default: all).")
  private List<String> names = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "S", description = "Fixes the faults (default: 1).")
  private long seed = 1;

  @Option(names = "--short", description = "Run at the sizes of CI.")
  private boolean brief;

  @Option(names = "--days", paramLabel = "N", description = "Of the crew (default: 5000).")
  private int days;

  @Option(
      names = "--office-every",
      paramLabel = "N",
      description = "One of the crew's days in N has an office (default: 5).")
  private int officeEvery = CrewTrial.OFFICE_EVERY;

  @Option(
      names = "--failures",
      paramLabel = "N",
      description = "The crew stop after N failing days (default: 1).")
  private int failures = 1;

  @Option(
      names = "--whole-days",
      description = "Tell the crew's failing days without shortening them.")
  private boolean wholeDays;

  public static void main(String[] arguments) {
    // An interrupted run leaves no broker and no firmware behind.
    Runnable clearUp =
        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(new Thread(clearUp));
    System.exit(new CommandLine(new Harness()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Map<String, Trial> trials = Trials.all();
    trials.put("crew", new CrewTrial(days, officeEvery, failures, !wholeDays));
    if (names.contains("footprint")) {
      // Only when named: it is a measurement, and needs the package and a quiet machine.
      trials.put("footprint", Footprint::run);
    }
    if (!trials.keySet().containsAll(names)) {
      System.err.println("No such trial. Give any of: " + String.join(", ", trials.keySet()));
      return 2;
    }
    boolean passed = true;
    for (Map.Entry<String, Trial> trial : trials.entrySet()) {
      if (names.isEmpty() || names.contains(trial.getKey())) {
        passed &= passes(trial.getKey(), trial.getValue());
      }
    }
    return passed ? 0 : 1;
  }

  private boolean passes(String name, Trial trial) throws IOException {
    Path folder = Files.createTempDirectory("alidade-" + name + "-");
    long start = System.nanoTime();
    try (TrialRun bench =
        new TrialRun(folder, seed, !brief, figure -> System.out.println(name + "\t" + figure))) {
      trial.run(bench);
      bench.figure("passed, seconds", (System.nanoTime() - start) / 1_000_000_000);
    } catch (Exception | AssertionError e) {
      System.out.println(name + "\tFAILED, see\t" + folder);
      e.printStackTrace();
      return false;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    return true;
  }
}
