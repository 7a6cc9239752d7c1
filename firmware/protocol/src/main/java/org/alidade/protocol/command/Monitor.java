package org.alidade.protocol.command;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;

/**
 * Starts monitoring, or takes it up again on the job's baseline. Lengths are in the job's unit.
 *
 * @param targetHeight of every prism over its point
 * @param maxStep the longest believable step between two cycles; NaN for the usual one
 * @param newBaseline forgets the job's baseline
 */
public record Monitor(
    List<String> references,
    List<String> targets,
    double targetHeight,
    double intervalS,
    double threshold,
    double maxStep,
    int baselineCycles,
    boolean newBaseline)
    implements Command.Moving {

  private static final int MOST_REFERENCES = 30;
  private static final int MOST_TARGETS = 1_000;
  private static final int MONTH_S = 31 * 86_400;
  private static final int USUAL_BASELINE_CYCLES = 4;

  /** Asks how monitoring stands, and for the last cycle's findings. */
  public record Report() implements Command.Reading {}

  /** Copies the lists, and refuses a name that is listed twice. */
  public Monitor {
    references = List.copyOf(references);
    targets = List.copyOf(targets);
    Set<String> names = new HashSet<>();
    check("references", references, 3, MOST_REFERENCES, names);
    check("targets", targets, 1, MOST_TARGETS, names);
  }

  static Monitor read(JsonIn in) {
    long cycles = in.has("baseline_cycles") ? in.integer("baseline_cycles") : USUAL_BASELINE_CYCLES;
    if (cycles < 1 || cycles > 100) {
      throw new InputException("baseline_cycles: must be from 1 to 100");
    }
    return new Monitor(
        in.texts("references"),
        in.texts("targets"),
        in.has("target_height") ? CommandFields.height(in, "target_height") : 0,
        CommandFields.within(in, "interval_s", 1, MONTH_S),
        length(in, "threshold"),
        in.has("max_step") ? length(in, "max_step") : Double.NaN,
        (int) cycles,
        in.bool("new_baseline", false));
  }

  private static double length(JsonIn in, String field) {
    double length = in.number(field);
    if (!(length > 0 && length <= 10)) {
      throw new InputException(field + ": must be above 0 and at most 10, in the job's unit");
    }
    return length;
  }

  private static void check(
      String field, List<String> names, int least, int most, Set<String> all) {
    if (names.size() < least || names.size() > most) {
      throw new InputException(field + ": must name from " + least + " to " + most + " points");
    }
    for (String name : names) {
      if (!all.add(name)) {
        throw new InputException(field + ": " + name + " is listed twice. List each prism once");
      }
    }
  }
}
