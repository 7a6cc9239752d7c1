package org.alidade.job.record;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.protocol.record.Flag;

/** Which flags pass from a record to what rests on it, and how a record's own doubts show. */
public final class Flags {
  /** A cause that shows as {@link Flag#ORIENTATION_IN_DOUBT}, and ends if its check is mended. */
  public static final String CHECK_FAILED = "check_failed";

  /** These say nothing of the record's coordinates. */
  private static final Set<String> KEPT_TO_ITSELF =
      texts(Flag.CLOCK_UNSYNCHRONISED, Flag.STAKE_OUT_OF_TOLERANCE);

  private static final Set<String> OF_A_SOLUTION =
      texts(Flag.SETUP_OUT_OF_TOLERANCE, Flag.OUTSIDE_GRID_AREA, Flag.NO_STATION_HEIGHT);

  /** These are decided afresh whenever a record is worked out. */
  private static final Set<String> DECIDED =
      texts(
          Flag.CONTROL_MISSED,
          Flag.DIFFERS_FROM_KNOWN,
          Flag.SOURCE_CORRECTED,
          Flag.OUTDATED,
          Flag.STAKE_OUT_OF_TOLERANCE);

  /** These belong to a whole job or day, and a warning of them at each shot would go unread. */
  private static final Set<String> QUIET =
      texts(Flag.CLOCK_UNSYNCHRONISED, Flag.NO_STATION_HEIGHT, Flag.OUTSIDE_GRID_AREA);

  private Flags() {}

  /** The texts of these flags. */
  public static Set<String> texts(Flag... flags) {
    return Arrays.stream(flags).map(Flag::text).collect(Collectors.toUnmodifiableSet());
  }

  /** Each once, in order. */
  public static List<String> union(Collection<String> some, Collection<String> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }

  /** All but the {@code others}. */
  public static List<String> without(Collection<String> flags, Collection<String> others) {
    return flags.stream().filter(flag -> !others.contains(flag)).toList();
  }

  /** Those that whatever rests on the record gets too. */
  public static List<String> handedOn(Collection<String> flags) {
    return without(flags, KEPT_TO_ITSELF);
  }

  /** The causes that no later change of the job can end. */
  public static List<String> ofItsTime(Collection<String> causes) {
    return without(without(causes, DECIDED), union(OF_A_SOLUTION, List.of(CHECK_FAILED)));
  }

  /** Those of a setup's causes that last until it is solved again. */
  public static List<String> ofItsSolution(Collection<String> causes) {
    return causes.stream().filter(OF_A_SOLUTION::contains).toList();
  }

  /** The flags that show these causes. */
  public static List<String> showing(Collection<String> causes) {
    return causes.stream()
        .map(cause -> cause.equals(CHECK_FAILED) ? Flag.ORIENTATION_IN_DOUBT.text() : cause)
        .distinct()
        .toList();
  }

  /** A warning of the flags of {@code what}, if any deserves one. */
  public static List<String> warnings(String what, Collection<String> flags) {
    List<String> loud = without(flags, QUIET);
    return loud.isEmpty()
        ? List.of()
        : List.of(
            what
                + " is flagged "
                + loud.stream()
                    .map(flag -> flag + " (" + Flag.explain(flag) + ")")
                    .collect(Collectors.joining(", ")));
  }
}
