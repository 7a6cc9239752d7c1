package org.alidade.harness.crew;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Lives many days, and tells the first that break a promise in as few steps as it can. */
public final class RandomCrew {
  /** A day spends most of its time waiting for its threads, and for the office's rounds. */
  private static final int AT_ONCE = 6;

  private record Failure(Plan plan, Breach breach, List<String> diary) {}

  private final Tally tally = new Tally();
  private final int officeEvery;
  private final int mostFailures;
  private final boolean shrinks;

  /**
   * Prepares a run.
   *
   * @param officeEvery one day in so many has a broker and an office
   * @param mostFailures after so many, no more days are begun
   * @param shrinks whether a failing day is shortened, which lives it some tens of times
   */
  public RandomCrew(int officeEvery, int mostFailures, boolean shrinks) {
    this.shrinks = shrinks;
    this.officeEvery = officeEvery;
    this.mostFailures = mostFailures;
  }

  /** What the days so far have come to. */
  public Tally tally() {
    return tally;
  }

  /** Lives the days with the seeds from {@code first} on, and returns the story of each failure. */
  public List<String> live(long first, int days) throws InterruptedException, ExecutionException {
    AtomicLong next = new AtomicLong(first);
    List<Failure> failures = Collections.synchronizedList(new ArrayList<>());
    Callable<Boolean> worker =
        () -> {
          long seed;
          while (failures.size() < mostFailures && (seed = next.getAndIncrement()) < first + days) {
            live(Plan.of(seed, seed % officeEvery == 0), tally).ifPresent(failures::add);
            tally.add("days", 1);
          }
          return true;
        };
    ExecutorService pool = Executors.newFixedThreadPool(AT_ONCE);
    try {
      for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(AT_ONCE, worker))) {
        done.get();
      }
      List<Callable<String>> telling =
          failures.stream()
              .sorted(Comparator.comparingLong(failure -> failure.plan.seed()))
              .limit(mostFailures)
              .<Callable<String>>map(failure -> () -> story(shrinks ? shrunk(failure) : failure))
              .toList();
      List<String> stories = new ArrayList<>();
      for (Future<String> story : pool.invokeAll(telling)) {
        stories.add(story.get());
      }
      return stories;
    } finally {
      pool.shutdownNow();
    }
  }

  private static Optional<Failure> live(Plan plan, Tally tally) throws IOException {
    Path folder = Folders.scratch();
    List<String> diary = new ArrayList<>();
    int begun = 0;
    try (Day day = new Day(folder, plan, tally, diary)) {
      for (Plan.Step step : plan.steps()) {
        begun++;
        day.begin(step.seed());
        step.deed().doOn(day);
        day.end();
      }
      return Optional.empty();
    } catch (Breach breach) {
      return Optional.of(new Failure(plan.without(begun, plan.steps().size()), breach, diary));
    } catch (RuntimeException e) {
      String where = Stream.of(e.getStackTrace()).limit(5).toList().toString();
      Breach flaw = new Breach(Breach.Promise.NO_FLAW, e + " at " + where);
      return Optional.of(new Failure(plan.without(begun, plan.steps().size()), flaw, diary));
    } finally {
      Folders.delete(folder);
    }
  }

  /** Leaves out the office, and then ever shorter runs of steps, while the same promise breaks. */
  private static Failure shrunk(Failure whole) throws IOException {
    Failure least = alike(whole, whole.plan.withoutOffice()).orElse(whole);
    for (int run : List.of(8, 4, 2, 1, 1)) {
      int at = 0;
      while (at + run < least.plan.steps().size()) {
        Optional<Failure> shorter = alike(least, least.plan.without(at, at + run));
        least = shorter.orElse(least);
        at += shorter.isPresent() ? 0 : run;
      }
    }
    return least;
  }

  private static Optional<Failure> alike(Failure failure, Plan plan) throws IOException {
    return live(plan, new Tally())
        .filter(other -> other.breach.promise() == failure.breach.promise());
  }

  private static String story(Failure failure) {
    return "Day %d breaks the promise %s%n  %s"
        .formatted(
            failure.plan.seed(), failure.breach.getMessage(), String.join("\n  ", failure.diary));
  }
}
