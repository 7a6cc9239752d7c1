package org.alidade.job.record;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.Differences;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Provenance;
import org.jspecify.annotations.Nullable;

/** What one record shows of the setup that it was measured in. */
public enum Verdict {
  /** Nothing. */
  NONE,
  /** A check has passed. */
  PASSED,
  /** A check has passed on a point of the same setup, which proves nothing of the time before. */
  PASSED_ON_OWN_POINT,
  /** A check has failed. */
  FAILED,
  /** A check that ended a doubt has been withdrawn. */
  DOUBT_RETURNED,
  /** A shot has hit a control point far enough away to show the orientation. */
  CONTROL_HIT,
  /** A shot has missed a control point, or its setup's backsight, widely. */
  CONTROL_MISSED;

  /** That of a record's fields. */
  public static Verdict of(Topic topic, JsonIn in) {
    if (topic == Topic.CHECK) {
      return of(CheckEntry.read(in), Provenance.read(in));
    }
    return of(in.has("differences") ? Differences.read(in.object("differences")) : null);
  }

  /** That of a check, which says nothing once its setup or its target has been withdrawn. */
  public static Verdict of(CheckEntry check, Provenance provenance) {
    List<String> causes = provenance.causes();
    if (causes != null && causes.contains(Flag.SOURCE_CORRECTED.text())) {
      return NONE;
    }
    Verdict passed = check.onOwnPoint() ? PASSED_ON_OWN_POINT : PASSED;
    return check.passed() ? passed : FAILED;
  }

  /** That of a shot with these differences from a known point. */
  public static Verdict of(@Nullable Differences differences) {
    return switch (differences == null ? Differences.Finding.UNTESTED : differences.setup()) {
      case UNTESTED -> NONE;
      case CONFIRMED -> CONTROL_HIT;
      case REFUTED -> CONTROL_MISSED;
    };
  }
}
