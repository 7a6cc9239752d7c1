package org.alidade.simulator.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.alidade.controller.store.StoredRecords;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.simulator.crew.Crew;
import org.jspecify.annotations.Nullable;

/** A crew at work on one outing, on a thread of their own. Thread-safe. */
public final class WorkingCrew implements AutoCloseable {
  private static final int REPORT_LINES = 200;
  private static final int RECENT_RECORDS = 20;

  private final int number;
  private final CrewPlan outing;
  private final Crew crew;
  private final StoredRecords records;
  private final long firstSeq;
  private final Deque<String> report = new ArrayDeque<>();
  private volatile boolean finished;
  private volatile @Nullable String failure;
  private boolean closed;

  /** Takes charge of the crew. */
  WorkingCrew(int number, CrewPlan outing, Crew crew) {
    this.number = number;
    this.outing = outing;
    this.crew = crew;
    records = crew.firmware().openRecords();
    firstSeq = crew.firmware().status().seq() + 1;
  }

  /** Sets them to work. Unless it is closed first, it completes {@code done} when they stop. */
  void begin(Consumer<String> lines, CompletableFuture<Void> done) {
    Thread thread = new Thread(() -> work(lines, done), "alidade-crew");
    thread.setDaemon(true);
    thread.start();
  }

  /** Counts the shifts of a stage. */
  public int number() {
    return number;
  }

  /** What they were sent to do. */
  public CrewPlan outing() {
    return outing;
  }

  /** The crew, with their firmware and their visitor. */
  public Crew crew() {
    return crew;
  }

  /** Whether they have done it all. */
  public boolean isFinished() {
    return finished;
  }

  /** Why they gave up, if they have. */
  public @Nullable String failure() {
    return failure;
  }

  /** The last lines of a field program's report. */
  public synchronized List<String> report() {
    return List.copyOf(report);
  }

  /** The points among the last records that the device has stored in this shift, oldest first. */
  public synchronized List<StoredRecord> recentPoints() {
    if (closed) {
      return List.of();
    }
    long newest = crew.firmware().status().seq();
    return records.between(Math.max(firstSeq, newest - RECENT_RECORDS + 1), newest).stream()
        .filter(record -> record.topic() == Topic.POINT)
        .toList();
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      records.close();
    }
    crew.close();
  }

  private void work(Consumer<String> lines, CompletableFuture<Void> done) {
    try {
      outing.work().accept(crew, lines.andThen(this::note));
      finished = true;
      crew.awaitDelivery();
      if (isOpen()) {
        done.complete(null);
      }
    } catch (RuntimeException e) {
      failure = String.valueOf(e.getMessage());
      if (isOpen()) {
        done.completeExceptionally(e);
      }
    }
  }

  private synchronized boolean isOpen() {
    return !closed;
  }

  private synchronized void note(String line) {
    if (report.size() == REPORT_LINES) {
      report.removeFirst();
    }
    report.add(line);
  }
}
