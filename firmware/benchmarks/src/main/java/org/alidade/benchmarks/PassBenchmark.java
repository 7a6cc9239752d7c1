package org.alidade.benchmarks;

import java.util.function.Consumer;
import org.alidade.survey.bench.Workload;
import org.alidade.survey.bench.WorkloadResults;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass over a workload's cases, by our kernel or by a peer. */
@State(Scope.Thread)
public class PassBenchmark {
  /** The name of a {@link Workload} or of a {@link JavaPeer}. */
  @Param("tm-forward")
  public String side = "";

  private final WorkloadResults results = new WorkloadResults();
  private Consumer<WorkloadResults> pass = out -> {};

  @Setup
  public void prepare() {
    pass =
        Workload.all().stream()
            .filter(ours -> ours.name().equals(side))
            .findAny()
            .map(Workload::pass)
            .orElseGet(() -> JavaPeer.valueOf(side).pass());
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public WorkloadResults pass() {
    pass.accept(results);
    return results;
  }
}
