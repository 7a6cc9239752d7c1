package org.alidade.controller.job;

import java.util.List;
import java.util.stream.Stream;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.Station;

/**
 * The setup in force.
 *
 * @param seq its record
 * @param since what has happened to it since it was made or last checked
 * @param interruptions the instrument's count of them at that time
 */
public record ActiveSetup(
    long seq, SetupEntry entry, Station kernel, List<Flag> since, long interruptions) {
  /** Copies the list. */
  public ActiveSetup {
    since = List.copyOf(since);
  }

  /** Its place and orientation. */
  public Setup setup() {
    return JobUnits.setup(entry);
  }

  /** Whether the circle may have lost its zero, by a time with this count of interruptions. */
  public boolean isInDoubt(long interruptionsThen) {
    return interruptionsThen != interruptions || since.contains(Flag.ORIENTATION_IN_DOUBT);
  }

  /** What a point carries that is measured from it at such a time. */
  public List<String> flags(long interruptionsThen) {
    ActiveSetup then = isInDoubt(interruptionsThen) ? with(Flag.ORIENTATION_IN_DOUBT) : this;
    return Stream.concat(entry.flags().stream(), then.since.stream().map(Flag::text))
        // The time of the setup's record says nothing of the point's.
        .filter(flag -> !flag.equals(Flag.CLOCK_UNSYNCHRONISED.text()))
        .toList();
  }

  ActiveSetup with(Flag flag) {
    List<Flag> more = Stream.concat(since.stream(), Stream.of(flag)).distinct().toList();
    return new ActiveSetup(seq, entry, kernel, more, interruptions);
  }

  ActiveSetup checked(long interruptionsThen) {
    return new ActiveSetup(seq, entry, kernel, List.of(), interruptionsThen);
  }
}
