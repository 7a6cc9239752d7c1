package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.setup.Backsight;

/** A setup's sights to known points. When they are very many, like sights merge into their mean. */
final class Backsights {
  private static final int KEPT_SINGLY = 1000;
  private static final int MAX_KINDS = 20_000;

  private record Kind(String target, double targetHeight, boolean zenith, boolean slope) {}

  /** A backsight that stands for {@code count} sights. */
  record Mean(Backsight sight, long count) {
    Mean plus(Mean one) {
      double share = 1.0 / (count + 1);

      return new Mean(
          new Backsight(
              sight.target(),
              sight.targetHeight(),
              new LineOfSight(
                  Angles.towards(sight.direction(), one.sight.direction(), share),
                  sight.zenith() + share * (one.sight.zenith() - sight.zenith()),
                  sight.slope() + share * (one.sight.slope() - sight.slope()),
                  sight.tiltSigma())),
          count + 1);
    }
  }

  private final List<Mean> single = new ArrayList<>();
  private final Map<Kind, Mean> merged = new LinkedHashMap<>();
  private long count;
  private boolean overflowed;

  void add(Backsight sight) {
    Mean one = new Mean(sight, 1);
    if (++count <= KEPT_SINGLY) {
      single.add(one);
    }
    Kind kind =
        new Kind(
            sight.target().name(),
            sight.targetHeight(),
            !Double.isNaN(sight.zenith()),
            !Double.isNaN(sight.slope()));
    if (merged.size() < MAX_KINDS || merged.containsKey(kind)) {
      merged.merge(kind, one, Mean::plus);
    } else {
      overflowed = true;
    }
  }

  List<Mean> means() {
    return count <= KEPT_SINGLY ? single : List.copyOf(merged.values());
  }

  List<Backsight> list() {
    return means().stream().map(Mean::sight).toList();
  }

  /** Why these cannot orient a setup, or empty if they can. */
  String excess() {
    return overflowed ? "more than the limit of " + MAX_KINDS + " different backsights" : "";
  }

  boolean isEmpty() {
    return count == 0;
  }

  boolean isMerged() {
    return count > KEPT_SINGLY;
  }
}
