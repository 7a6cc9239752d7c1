package org.alidade.job;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.Decimals;
import org.alidade.job.mark.MarkIndex;
import org.alidade.job.mark.Marks;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Precision;

/**
 * One job on a device: its settings and its records. For one thread and one command.
 *
 * @param controlFile counts for each name that no control was sent for
 */
public record Job(
    JobHeader header,
    Frame frame,
    Precision precision,
    Tolerances tolerances,
    ControlPoints controlFile,
    JobRecords records)
    implements MarkIndex {
  /** The conversions to and from the job's unit. */
  public JobUnits units() {
    return new JobUnits(frame.unit().metres());
  }

  /** Its points by name. */
  public Marks marks() {
    return new Marks(this, units());
  }

  /** What its records point at. */
  public References references() {
    return new References(this);
  }

  @Override
  public Optional<ControlEntry.Point> given(Kind kind, String name) {
    return records
        .given(kind, name)
        .or(() -> kind == Kind.CONTROL ? inFile(name) : Optional.empty());
  }

  @Override
  public List<JobRecord<PointEntry>> points(String name) {
    return records.points(name);
  }

  @Override
  public List<JobRecord<SetupEntry>> setups(String name) {
    return records.setups(name);
  }

  /** Whether the name is that of a control point. */
  public boolean isControl(String name) {
    return given(Kind.CONTROL, name).isPresent();
  }

  /**
   * Whether the control file, which can be edited without a record, gives this name its meaning.
   */
  public boolean isFromFile(String name) {
    return controlFile.find(name).isPresent() && records.given(Kind.CONTROL, name).isEmpty();
  }

  /** The setup that stands in the place of record {@code seq}. */
  public Optional<JobRecord<SetupEntry>> setup(long seq) {
    return records.current(seq).flatMap(record -> record.as(SetupEntry.class));
  }

  /**
   * The setups of one placing of the tripod, in order. A height transfer makes a second setup of
   * the first one's sights, which is how they are known to belong together.
   */
  public List<JobRecord<SetupEntry>> occupation(JobRecord<SetupEntry> setup) {
    List<List<Long>> readings = readings(setup);
    List<JobRecord<SetupEntry>> sharing =
        Stream.concat(
                setups(setup.name()).stream()
                    .filter(
                        other ->
                            other.origin() != setup.origin()
                                && !Collections.disjoint(readings, readings(other))),
                Stream.of(setup))
            .sorted(Comparator.comparingLong(JobRecord::origin))
            .toList();
    return sharing.stream().allMatch(one -> one.entry().basis().benchmarks().isEmpty())
        ? List.of(setup)
        : sharing;
  }

  /** A length in metres, in words. */
  public String words(double metres) {
    return Decimals.of(units().length(metres), 4) + " " + header.unit();
  }

  private Optional<ControlEntry.Point> inFile(String name) {
    return controlFile
        .find(name)
        .map(mark -> new ControlEntry.Point(name, "", units().coordinates(mark)));
  }

  /**
   * The circles alone, to a tenth of a second: a record has rounded them, and a height may be
   * corrected.
   */
  private static List<List<Long>> readings(JobRecord<SetupEntry> setup) {
    return setup.entry().basis().pointings().stream()
        .map(Pointing::raw)
        .map(raw -> List.of(Math.round(raw.hzDeg() * 36_000), Math.round(raw.vDeg() * 36_000)))
        .toList();
  }
}
