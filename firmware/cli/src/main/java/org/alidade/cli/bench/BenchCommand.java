package org.alidade.cli.bench;

import java.io.PrintWriter;
import java.time.Duration;
import org.alidade.InputException;
import org.alidade.survey.bench.Workload;
import org.alidade.survey.bench.WorkloadCost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code alidade bench}. */
@Command(
    name = "bench",
    description = {
      "Time the kernels on this machine.",
      "Prints for one point, shot or line, separated by tabs: name nanoseconds bytes"
    })
public final class BenchCommand implements Runnable {
  private static final int MAX_SECONDS = 600;

  @Spec private CommandSpec spec;

  @Option(names = "--seconds", description = "About how long to measure in all. Default: 5.")
  private double seconds = 5;

  @Override
  public void run() {
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new InputException("--seconds must be above 0 and at most " + MAX_SECONDS);
    }
    PrintWriter out = spec.commandLine().getOut();
    for (WorkloadCost cost :
        WorkloadCost.of(Workload.all(), Duration.ofMillis(Math.round(seconds * 1000)))) {
      out.println(cost.row());
    }
  }
}
