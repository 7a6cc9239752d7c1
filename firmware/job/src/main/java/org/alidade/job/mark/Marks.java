package org.alidade.job.mark;

import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.mark.MarkSource;

/**
 * Looks a name up: in the control, the design points, the stored points and the stations, in that
 * order.
 */
public record Marks(MarkIndex index, JobUnits units) {
  /** The mark of exactly this name. */
  public Optional<JobMark> find(String name) {
    return given(Kind.CONTROL, name).or(() -> given(Kind.DESIGN, name)).or(() -> stored(name));
  }

  /** Likewise, passing over design points, which mark nothing on the ground. */
  public Optional<JobMark> onTheGround(String name) {
    return given(Kind.CONTROL, name).or(() -> stored(name));
  }

  /** The mark that a command's {@code field} names. */
  public JobMark require(String field, String name) {
    return find(name).orElseThrow(() -> unknown(field, name, "control, design or stored points"));
  }

  /** Likewise one to stand on or sight. */
  public JobMark requireOnTheGround(String field, String name) {
    return onTheGround(name)
        .orElseThrow(() -> unknown(field, name, "control, stored points or stations"));
  }

  /** The control or design point of this name. */
  public Optional<JobMark> given(Kind kind, String name) {
    return index.given(kind, name).map(point -> JobMark.given(kind, point));
  }

  /** The stored points of this name. */
  public NamedPoints points(String name) {
    return new NamedPoints(index.points(name), units);
  }

  private Optional<JobMark> stored(String name) {
    NamedPoints points = points(name);
    Optional<JobMark> mark = points.mark();
    if (mark.isPresent()
        && (mark.get().source() != MarkSource.ADJUSTED || points.all().size() > 1)) {
      return mark;
    }
    List<JobRecord<SetupEntry>> setups = index.setups(name);
    if (mark.isEmpty()) {
      return setups.stream().reduce((older, newer) -> newer).map(JobMark::station);
    }
    // An adjusted station that was never shot is pointed at through its setup.
    return setups.stream()
        .filter(setup -> points.inPlaceOf(setup).isPresent())
        .findFirst()
        .map(setup -> mark.get().through(List.of(setup.asSource())))
        .or(() -> mark);
  }

  private static InputException unknown(String field, String name, String kinds) {
    return new InputException("%s: \"%s\" is not among the job's %s".formatted(field, name, kinds));
  }
}
