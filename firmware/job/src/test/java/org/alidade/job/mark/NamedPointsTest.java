package org.alidade.job.mark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.CorrectedSight;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.RawReading;
import org.junit.jupiter.api.Test;

/** In feet, where the tolerance of 20 mm is 0.066. The expected values are worked by hand. */
class NamedPointsTest {
  private static final JobUnits FEET = new JobUnits(0.3048);
  private static final Pointing SEEN =
      new Pointing(
          new RawReading(
              0,
              90,
              50,
              1.5,
              new RawReading.Tilt(0, 0, 0),
              new RawReading.Air(12, 1013, 60),
              new RawReading.Applied(0, 0, false)),
          new CorrectedSight(0, 90, 50, 0, 0));

  private static JobRecord<PointEntry> shot(long seq, double east, double sigma, String... flags) {
    var sigmas = new Coordinates(sigma, sigma, sigma);
    return stored(
        seq, new PointEntry("P", "", at(east), sigmas, seq, SEEN, List.of(flags)), List.of());
  }

  private static JobRecord<PointEntry> adjusted(long seq, double east, Source... replaces) {
    var how = new Derivation.Computed("adjustment", List.of(), "record " + (seq - 1), null);
    var entry = new PointEntry("P", "", at(east), Coordinates.UNKNOWN, 0, null, how, List.of());
    return stored(seq, entry, List.of(replaces));
  }

  private static JobRecord<PointEntry> stored(long seq, PointEntry entry, List<Source> sources) {
    return new JobRecord<>("s", seq, seq, entry, new Provenance(null, sources, List.of(), null));
  }

  private static Coordinates at(double east) {
    return new Coordinates(east, 0, 0);
  }

  @Test
  void theMarkIsTheMeanOfTheShotsThatAgreeWithTheNewest() {
    List<JobRecord<PointEntry>> shots =
        List.of(
            shot(1, 10, 0.003, "setup_resumed"),
            shot(2, 10.2, 0.001, "sensor_warning"),
            shot(3, 10.05, 0.004, "clock_unsynchronised"));
    JobMark mark = new NamedPoints(shots, FEET).mark().orElseThrow();
    // 0.05 × 9 / 25.
    assertEquals(10.018, mark.position().easting(), 1e-9);
    assertEquals(0.0024, mark.sigma().easting(), 1e-9);
    assertEquals(List.of("setup_resumed"), mark.flags());
    assertEquals(List.of(new Source("P", 1), new Source("P", 3)), mark.sources());
  }

  @Test
  void anAdjustedPositionReplacesOnlyItsOwnShotsButOutranksLaterOnes() {
    JobRecord<PointEntry> used = shot(2, 10, 0.003);
    JobRecord<PointEntry> position = adjusted(5, 10.01, used.asSource());
    var named =
        new NamedPoints(List.of(shot(1, 90, 0.003), used, position, shot(6, 10.02, 0.003)), FEET);
    assertEquals(List.of(used), named.replacedBy(position));
    assertEquals(10.01, named.mark().orElseThrow().position().easting());
    assertEquals(List.of(used.asSource()), named.mark().orElseThrow().sources());
  }

  @Test
  void oneOfTheFirstReleaseReplacesAllEarlierShots() {
    List<JobRecord<PointEntry>> all =
        List.of(shot(1, 10, 0.003), shot(2, 10, 0.003), adjusted(5, 10.01), shot(6, 10, 0.003));
    assertEquals(all.subList(0, 2), new NamedPoints(all, FEET).replacedBy(all.get(2)));
  }
}
