package org.alidade.controller.program.correction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.alidade.config.JobSettings;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoreSnapshot;
import org.alidade.controller.store.Transaction;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.LengthUnit;
import org.alidade.job.Job;
import org.alidade.job.JobRecords;
import org.alidade.job.change.ObservationCorrection;
import org.alidade.job.change.Revision;
import org.alidade.job.change.SetupCorrection;
import org.alidade.job.change.Withdrawal;
import org.alidade.job.record.JobRecord;
import org.alidade.job.solve.SetupSolver;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.record.BearingSight;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.CorrectedSight;
import org.alidade.protocol.record.Misclosures;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.RawReading;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupFit;
import org.alidade.protocol.record.SetupSights;
import org.alidade.protocol.record.SetupSolution;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Station;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A long job on a flat plane, whose answers are plain arithmetic. */
class RevisionTest {
  private static final int POINTS = Integer.getInteger("points", 1_500);
  private static final int BATCH = 500;
  private static final Coordinates STATION = new Coordinates(1000, 2000, 10);

  @TempDir Path folder;

  private static final class Idle implements Tracking {
    @Override
    public void startTracking(Station station, double targetHeight) {}

    @Override
    public void stopTracking() {}

    @Override
    public boolean isTracking() {
      return false;
    }
  }

  private static Pointing north(double metres) {
    return new Pointing(
        new RawReading(
            0,
            90,
            metres,
            1.5,
            new RawReading.Tilt(0, 0, 0),
            new RawReading.Air(12, 1013, 60),
            new RawReading.Applied(0, 0, false)),
        new CorrectedSight(0, 90, metres, 0, 0));
  }

  private static SetupSights sights(double instrumentHeight) {
    return SetupSights.of("S", STATION, null, instrumentHeight)
        .withSights(List.of(), new BearingSight(0, false, north(1)), List.of());
  }

  /**
   * Run in a small heap. Prints the records that a recompute wrote, a northing, and its seconds.
   */
  public static void main(String[] arguments) {
    try (JobStore store = JobStore.open(Path.of(arguments[0]))) {
      measured(store);
      OpenJob job = opened(store, new LocalFrame(LengthUnit.METRE, 1.001, false, 0));
      long before = store.newest();
      long start = System.nanoTime();
      Transaction transaction = store.begin();
      job.change(
          transaction,
          revision -> {
            revision.recompute();
            return revision;
          });
      store.commit(transaction);
      System.out.println(store.newest() - before);
      System.out.println(job.mark("point", "P" + (POINTS - 1)).northing());
      System.out.println((System.nanoTime() - start) / 1e9);
    }
  }

  private static OpenJob opened(JobStore store, LocalFrame frame) {
    return OpenJob.resume(
        new JobSettings("flat", frame, ControlPoints.of(List.of()), new Tolerances(1, 1, 1, 1)),
        Precision.DEFAULT,
        store,
        new Idle());
  }

  private static OpenJob measured(JobStore store) {
    OpenJob job = opened(store, new LocalFrame(LengthUnit.METRE, 1, false, 0));
    var blank =
        new SetupEntry(
            sights(1.5),
            STATION,
            0,
            0,
            new SetupFit(STATION, 0, List.of(), List.of()),
            new SetupSolution(STATION, 0, 0, List.of()),
            "",
            List.of(),
            List.of());
    Transaction setup = store.begin();
    SetupEntry solved = new SetupSolver(job.model()).again(blank, sights(1.5), null);
    JobRecord<SetupEntry> stored = job.add(SetupEntry.class, solved, List.of(), setup).result();
    job.setups().occupy(job.model(), stored, north(1), 0, List.of(), setup);
    store.commit(setup);
    var at = new Coordinates(1000, 2100, 10);
    for (int from = 0; from < POINTS; from += BATCH) {
      Transaction batch = store.begin();
      for (int i = from; i < from + BATCH; i++) {
        batch.add(job.header(), new PointEntry("P" + i, "", at, at, 1, north(100), List.of()));
      }
      store.commit(batch);
    }
    return job;
  }

  private static Transaction raise(OpenJob job, JobStore store) {
    Transaction transaction = store.begin();
    var command =
        new Correction.CorrectSetup(1, null, null, 1.75, null, null, Double.NaN, Double.NaN, null);
    job.change(
        transaction,
        revision -> {
          new SetupCorrection(revision, command).apply(1);
          return command;
        });
    return transaction;
  }

  private static void assertAllAt(double height, StoreSnapshot snapshot) {
    int[] seen = {0};
    snapshot
        .job("flat", null)
        .forEachCurrent(
            Topic.POINT,
            record -> {
              assertEquals("P" + seen[0]++, record.fields().text("point"));
              assertEquals(height, record.fields().number("height"));
            });
    assertEquals(POINTS, seen[0]);
  }

  @Test
  void anExportThatHasBegunSeesNothingOfIt() {
    try (JobStore store = JobStore.open(folder)) {
      OpenJob job = measured(store);
      try (StoreSnapshot before = new StoreSnapshot(folder)) {
        store.commit(raise(job, store));
        assertAllAt(10, before);
      }
      try (StoreSnapshot after = new StoreSnapshot(folder)) {
        assertAllAt(10.25, after);
      }
      assertEquals(2L * (POINTS + 1), store.newest());
      assertEquals(POINTS + 2, job.setups().require().seq());
    }
  }

  /** How many questions a change puts to the job's records. */
  private static int questions(OpenJob job, JobStore store, Consumer<Revision> change) {
    Job model = job.model();
    int[] asked = {0};
    var counting =
        (JobRecords)
            Proxy.newProxyInstance(
                JobRecords.class.getClassLoader(),
                new Class<?>[] {JobRecords.class},
                (proxy, method, arguments) -> {
                  asked[0]++;
                  return method.invoke(model.records(), arguments);
                });
    Transaction transaction = store.begin();
    var revision =
        new Revision(
            new Job(
                model.header(),
                model.frame(),
                model.precision(),
                model.tolerances(),
                model.controlFile(),
                counting),
            transaction.next(),
            entry -> transaction.add(model.header(), entry));
    store.stream(
        transaction,
        () -> {
          change.accept(revision);
          revision.finish();
        });
    store.commit(transaction);
    return asked[0];
  }

  private static Consumer<Revision> check(double arcseconds) {
    var miss = new Misclosures("", arcseconds, Double.NaN, Double.NaN);
    var entry = new CheckEntry(1, arcseconds == 0, miss, north(1), false, false, List.of());
    return revision -> revision.add(CheckEntry.class, entry, List.of());
  }

  @Test
  void aSmallChangeReadsLittleOfALongJob() {
    try (JobStore store = JobStore.open(folder)) {
      OpenJob job = measured(store);
      var seventh = new Correction.Which("P7", 0);
      var lowered = new Correction.Correct(seventh, null, null, null, 1.8, Double.NaN, 0);
      var withdrawn = new Correction.Withdraw(seventh, "", false);
      List<Consumer<Revision>> changes =
          List.of(
              revision -> new ObservationCorrection(revision, lowered).apply(),
              revision -> Withdrawal.make(revision, withdrawn),
              check(0),
              check(300_000));
      for (Consumer<Revision> change : changes) {
        int asked = questions(job, store, change);
        assertTrue(asked < 100, asked + " questions");
      }
      assertEquals(POINTS + 1 + changes.size(), store.newest());
    }
  }

  @Test
  void fiftyThousandShotsAreRecomputedInTheHeapOfADevice() {
    List<String> lines =
        Outside.run(
            "",
            "java",
            "-Xmx32m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Dtinylog.level=off",
            "-Dpoints=50000",
            "-cp",
            System.getProperty("java.class.path"),
            getClass().getName(),
            folder.toString());
    assertEquals(50_001, Long.parseLong(lines.get(0)));
    assertEquals(2100.1, Double.parseDouble(lines.get(1)), 1e-5);
    System.out.println("Recomputed in " + lines.get(2) + " s");
  }

  @Test
  void oneThatIsNotCommittedLeavesNoTrace() {
    try (JobStore store = JobStore.open(folder)) {
      OpenJob job = measured(store);
      Transaction abandoned = raise(job, store);
      store.commit(store.begin());
      assertThrows(IllegalStateException.class, () -> store.commit(abandoned));
      assertEquals(10, job.mark("point", "P7").height());
      assertEquals(1, job.setups().require().seq());
      assertEquals(Optional.empty(), store.records().numbered(POINTS + 2));
    }
  }
}
