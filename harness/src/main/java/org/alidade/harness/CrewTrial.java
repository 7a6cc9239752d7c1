package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.alidade.harness.crew.RandomCrew;

/**
 * The random crew. Day N is the same in every run, and the seed is the first day.
 *
 * @param days 0 for the usual number
 * @param officeEvery one day in so many has a broker and an office
 * @param failures how many failing days to tell before giving up
 * @param shrinks whether they are shortened first
 */
record CrewTrial(int days, int officeEvery, int failures, boolean shrinks) implements Trial {
  static final int OFFICE_EVERY = 5;

  @Override
  public void run(TrialRun bench) throws Exception {
    RandomCrew crew = new RandomCrew(officeEvery, failures, shrinks);
    Duration before = processorTime();
    int count = days == 0 ? bench.size(40, 5_000) : days;
    List<String> stories = crew.live(bench.seed(), count);
    crew.tally().counts().forEach(bench::figure);
    bench.figure(
        "processor time a day, ms",
        processorTime().minus(before).toMillis() / crew.tally().counts().getOrDefault("days", 1L));
    assertTrue(stories.isEmpty(), () -> "\n" + String.join("\n\n", stories) + "\n");
    double share = crew.tally().falseAlarms();
    assertTrue(
        share < 0.01, () -> "On days without a blunder, this share of replies warned: " + share);
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
