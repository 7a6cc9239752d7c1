package org.alidade.job.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.alidade.fieldbook.export.ExportPoint;
import org.alidade.protocol.record.Flag;

/**
 * Names an export's flagged points under each flag, with its reason. Past a bound it only counts.
 */
final class FlaggedNames {
  private static final int MOST_NAMES = 200;

  /** Later releases add flags, but not so many. */
  private static final int MOST_FLAGS = 100;

  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, List<String>> names = new HashMap<>();

  void add(ExportPoint point) {
    for (String text : point.flags()) {
      String flag = counts.size() < MOST_FLAGS || counts.containsKey(text) ? text : "otherwise";
      if (counts.merge(flag, 1L, Long::sum) <= MOST_NAMES) {
        names.computeIfAbsent(flag, any -> new ArrayList<>()).add(point.name());
      }
    }
  }

  void say(Consumer<String> notes) {
    counts.forEach(
        (flag, count) ->
            notes.accept(
                "Points flagged %s: %s (%s): %s%s"
                    .formatted(
                        flag,
                        count,
                        Flag.explain(flag),
                        String.join(", ", names.getOrDefault(flag, List.of())),
                        count > MOST_NAMES ? " and " + (count - MOST_NAMES) + " more" : "")));
  }
}
