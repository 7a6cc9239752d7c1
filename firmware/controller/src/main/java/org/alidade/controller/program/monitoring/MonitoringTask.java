package org.alidade.controller.program.monitoring;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.alidade.InputException;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Drives;
import org.alidade.controller.program.Task;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.CycleEntry;
import org.alidade.protocol.record.DisplacementEntry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.survey.monitoring.Cycle;
import org.alidade.survey.monitoring.MonitoredPrism;
import org.alidade.survey.station.Horizon;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Keeps the schedule of monitoring, and stores each cycle whole or not at all. */
final class MonitoringTask implements Task {
  static final String NAME = "monitoring";

  /** After a failed cycle; it doubles with each, and never passes the next scheduled cycle. */
  private static final Duration FIRST_RETRY = Duration.ofMinutes(1);

  private static final String UNREFERENCED =
      "too few references were found, or too few agree, so no target was judged."
          + " Check the reference prisms and the lines of sight";

  private final OpenJob job;
  private final JobHeader header;
  private final Drives instrument;
  private final LongSupplier clock;
  private final long origin;
  private MonitoringState state;
  private @Nullable CycleFieldwork fieldwork;
  private boolean confirming;
  private @Nullable CycleEntry lastCycle;
  private List<DisplacementEntry> lastFindings = List.of();

  MonitoringTask(OpenJob job, Drives instrument, LongSupplier clock, MonitoringState state) {
    this.job = job;
    this.instrument = instrument;
    this.clock = clock;
    this.state = state;
    header = job.header();
    origin = clock.getAsLong();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String progress() {
    if (fieldwork != null) {
      return "cycle " + (state.cycles() + 1) + ": " + fieldwork.progress();
    }
    List<String> alarms = MonitoringRecords.alarms(state);
    return "waiting after cycle "
        + state.cycles()
        + (state.failures() > 0 ? ", which failed" : "")
        + (alarms.isEmpty() ? "" : ", with " + alarms.size() + " in alarm");
  }

  @Override
  public Optional<Duration> step(Transaction transaction) {
    if (!isOfCurrentJob()) {
      throw new InputException("the job was changed. Switch back, and send monitor again");
    }
    if (fieldwork == null) {
      fieldwork = new CycleFieldwork(instrument, state);
    }
    if (fieldwork.isOver()) {
      return Optional.of(conclude(fieldwork, transaction));
    }
    fieldwork.step();
    return Optional.of(Duration.ZERO);
  }

  boolean isOfCurrentJob() {
    return job.header().equals(header);
  }

  void report(JsonOut out) {
    out.text("progress", progress())
        .integer("cycles", state.cycles())
        .objects("prisms", lastFindings, DisplacementEntry::writeSummary);
    CycleEntry cycle = lastCycle;
    if (cycle != null) {
      out.object(
          "last",
          fields -> {
            cycle.writeSummary(fields);
            cycle.writeDetails(fields);
          });
    }
  }

  private Duration conclude(CycleFieldwork done, Transaction transaction) {
    Optional<Cycle.Result> result = done.failure() == null ? judge(done) : Optional.empty();
    MonitoringState next =
        result
            .map(found -> state.after(found.prisms(), found.drift()))
            .orElse(state.afterFailure());
    MonitoringRecords records = new MonitoringRecords(job.units(), next);
    List<DisplacementEntry> findings =
        result.map(found -> records.findings(found, done)).orElse(List.of());
    String why = Optional.ofNullable(done.failure()).orElse(UNREFERENCED);
    CycleEntry cycle = result.map(records::cycle).orElseGet(() -> records.failure(why));
    findings.forEach(finding -> transaction.add(header, finding));
    transaction.add(header, cycle);
    transaction.put(MonitoringState.key(header.name()), next.text());
    // The whole cycle is repeated, since a knock after the references would move every target.
    boolean confirm =
        result.isPresent() && !confirming && next.prisms().stream().anyMatch(this::needsConfirming);
    transaction.afterCommit(
        () -> {
          state = next;
          fieldwork = null;
          confirming = confirm;
          lastCycle = cycle;
          lastFindings = findings;
          log(cycle);
        });
    return confirm ? Duration.ZERO : sleep(next);
  }

  private boolean needsConfirming(MonitoredPrism prism) {
    return prism.role() != MonitoredPrism.Role.NEIGHBOUR
        && prism.isSuspect()
        && prism.misses() == 0;
  }

  private Optional<Cycle.Result> judge(CycleFieldwork done) {
    Horizon horizon = Horizon.at(job.settings().frame(), state.axis(), 0);
    return new Cycle(horizon, job.precision(), state.rules(), state.prisms(), state.drift())
        .judge(done.seen(), done.beside());
  }

  /** Cycles start on whole intervals from the first; one that has been overrun is dropped. */
  private Duration sleep(MonitoringState next) {
    long interval = next.interval().toNanos();
    long untilNext = interval - (clock.getAsLong() - origin) % interval;
    long retry =
        next.failures() == 0
            ? untilNext
            : FIRST_RETRY.toNanos() << Math.min(next.failures() - 1, 20);
    return Duration.ofNanos(Math.min(untilNext, retry));
  }

  private static void log(CycleEntry cycle) {
    if (cycle.error() != null) {
      Logger.warn("Cycle {} failed: {}", cycle.cycle(), cycle.error());
    } else if (cycle.alarm()) {
      Logger.warn("Cycle {}: alarm for {}", cycle.cycle(), String.join(", ", cycle.alarms()));
    }
  }
}
