package org.alidade.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.alidade.survey.bench.WorkloadCost;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures each side of {@link PassBenchmark} once, in JVMs of its own. */
final class Jmh {
  /** As in time-proj.c: so short that some iterations run undisturbed on a busy machine. */
  private static final TimeValue ITERATION = TimeValue.milliseconds(3);

  private final int forks;
  private final TimeValue warmup;
  private final int iterations;
  private final Map<String, WorkloadCost> measured = new HashMap<>();

  Jmh(int forks, long warmupMillis, int iterations) {
    this.forks = forks;
    warmup = TimeValue.milliseconds(warmupMillis);
    this.iterations = iterations;
  }

  WorkloadCost cost(String side, int warmups) {
    return measured.computeIfAbsent(side, unused -> measure(side, warmups));
  }

  private WorkloadCost measure(String side, int warmups) {
    Options options =
        new OptionsBuilder()
            .include(PassBenchmark.class.getName())
            .param("side", side)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(forks)
            .warmupIterations(warmups)
            .warmupTime(warmup)
            .measurementIterations(iterations)
            .measurementTime(ITERATION)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      RunResult result = new Runner(options).runSingle();
      var allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
      // The fastest, since other work on the machine only ever adds time.
      return new WorkloadCost(
          side,
          result.getPrimaryResult().getStatistics().getMin(),
          Objects.requireNonNull(allocated, "the count of bytes").getScore());
    } catch (RunnerException e) {
      throw new IllegalStateException(side + " could not be measured", e);
    }
  }
}
