package org.alidade.controller.measuring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.alidade.geodesy.grid.Grid;
import org.alidade.instruments.AirSensor;
import org.alidade.instruments.Capability;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.Keypad;
import org.alidade.instruments.KeypadRecord;
import org.alidade.instruments.MissingBusException;
import org.alidade.instruments.RestartDetector;
import org.alidade.instruments.TargetMode;
import org.alidade.instruments.TargetSelector;
import org.alidade.instruments.Tracker;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;
import org.alidade.survey.station.Station;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuringThreadTest {
  private static final Station STATION =
      Station.of(
          new GridFrame(Grid.of("EPSG:25832"), 0.13, 0),
          new Setup(new Mark("S", 691_000, 5_334_000, 520), 1.5, 0, SetupSigma.NONE),
          Precision.DEFAULT);

  private static final class Sensors
      implements Instrument, Tracker, TargetSelector, RestartDetector, Keypad {
    final AtomicInteger openings = new AtomicInteger();
    final List<String> told = new CopyOnWriteArrayList<>();
    final AtomicBoolean restarted = new AtomicBoolean();
    volatile Fault distanceFault;
    volatile IOException absence;
    volatile Runnable onListen;
    volatile Runnable onRead = () -> {};

    @Override
    public void open() throws IOException {
      if (absence != null) {
        throw absence;
      }
      openings.incrementAndGet();
    }

    @Override
    public Fault select(TargetMode mode) {
      told.add(mode.name());
      return null;
    }

    @Override
    public Fault endTracking() {
      told.add("end");
      return null;
    }

    @Override
    public boolean hasRestarted() {
      return restarted.getAndSet(false);
    }

    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
      return type == Keypad.class && onListen == null
          ? Optional.empty()
          : Instrument.super.capability(type);
    }

    @Override
    public String name() {
      return "instrument";
    }

    @Override
    public boolean canBePolled() {
      return true;
    }

    @Override
    public Fault listen(Consumer<KeypadRecord> records) {
      onListen.run();
      return null;
    }

    @Override
    public Fault measure(Reading out) {
      onRead.run();
      out.setAngles(1, 1.5);
      out.setSlope(50);
      return distanceFault;
    }

    @Override
    public Fault track(Reading out) {
      return measure(out);
    }

    @Override
    public Fault readAngles(Reading out) {
      onRead.run();
      out.setAngles(1, 1.5);
      out.setSlope(Double.NaN);
      return null;
    }

    @Override
    public void close() {}
  }

  private final Sensors sensors = new Sensors();
  private final CompletableFuture<Throwable> death = new CompletableFuture<>();

  private MeasuringThread start(Runnable onNews) throws IOException {
    MeasuringThread thread =
        new MeasuringThread(
            sensors,
            AirSensor.NONE,
            Corrections.NONE,
            5_000,
            new MeasuringThread.Wakeups(onNews, () -> {}),
            death::complete);
    thread.start();
    return thread;
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void reportsADriverThatHangsOrDiesWithNobodyWaiting(boolean tracking, boolean hangs)
      throws Exception {
    Semaphore never = new Semaphore(0);
    Runnable dying =
        () -> {
          throw new OutOfMemoryError("in the driver");
        };
    Duration limit = Duration.ofMillis(hangs ? 300 : 30_000);
    try (MeasuringThread thread =
        new MeasuringThread(
            sensors,
            AirSensor.NONE,
            Corrections.NONE,
            20,
            new MeasuringThread.Wakeups(() -> {}, () -> {}),
            limit,
            death::complete)) {
      sensors.onRead = hangs ? never::acquireUninterruptibly : dying;
      if (tracking) {
        thread.startTracking(STATION, 2);
      }
      thread.start();
      String cause = death.get(20, TimeUnit.SECONDS).getMessage();
      never.release(Integer.MAX_VALUE);
      assertTrue(cause.contains(hangs ? "alidade-measuring has been stuck" : "driver"), cause);
    }
  }

  /** Counts the calls in a row between which the calling thread has allocated nothing. */
  private static Runnable countingInto(AtomicInteger clean) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    AtomicLong allocated = new AtomicLong();
    return () -> {
      long bytes = threads.getCurrentThreadAllocatedBytes();
      clean.set(allocated.getAndSet(bytes) == bytes ? clean.get() + 1 : 0);
    };
  }

  @Test
  void idlesAndListensForOverASecondWithoutAllocating() throws IOException {
    AtomicInteger clean = new AtomicInteger();
    AtomicInteger samples = new AtomicInteger();
    sensors.onListen = countingInto(clean);
    try (MeasuringThread thread = start(samples::incrementAndGet)) {
      Await.until(
          "a sample lies among 25 clean rounds", () -> clean.get() >= 25 && samples.get() >= 2);
      assertEquals(1.5, thread.live().angles().vertical());
      assertEquals(Double.NaN, thread.live().angles().tiltAlong(), "no sensor is not level");
    }
  }

  @Test
  void readsFasterOnlyWhileWatchedAndWithoutAllocating() throws IOException {
    AtomicInteger clean = new AtomicInteger();
    AtomicInteger samples = new AtomicInteger();
    Runnable count = countingInto(clean);
    long began = System.nanoTime();
    try (MeasuringThread thread =
        start(
            () -> {
              count.run();
              samples.incrementAndGet();
            })) {
      Await.until(
          "8 samples in a row have allocated nothing",
          () -> {
            thread.glance();
            return clean.get() >= 8;
          });
      assertTrue(samples.get() > 2 + (System.nanoTime() - began) / 1e9, "more than one a second");
      Await.until("it idles again", () -> thread.live().angles().age().toMillis() > 600);
    }
  }

  @Test
  void waitsForAnAbsentInstrumentButNotForAMissingBus() throws IOException {
    sensors.absence = new IOException("tilt", new MissingBusException("no SPI", null));
    assertThrows(IOException.class, () -> start(() -> {}));
    sensors.absence = new IOException("switched off");
    try (MeasuringThread thread = start(() -> {})) {
      assertFalse(thread.health().isConnected());
      assertEquals(
          "instrument: switched off",
          assertThrows(FaultException.class, thread::measure).getMessage());
      sensors.absence = null;
      Await.until("it is connected", thread.health()::isConnected);
      assertNull(thread.health().ailment());
    }
  }

  @Test
  void endsTrackingOnceAndChoosesTheTargetAgainAfterARestart() throws IOException {
    try (MeasuringThread thread = start(() -> {})) {
      thread.startTracking(STATION, 1.3);
      Await.until("it tracks", () -> thread.live().fixAfter(0) != null);
      thread.stopTracking();
      thread.select(TargetMode.REFLECTORLESS);
      long before = thread.measure().interruptions();
      sensors.restarted.set(true);
      Await.until("the restart is seen", () -> thread.health().interruptions() > before);
      assertEquals(before + 1, thread.measure().interruptions());
      assertEquals(List.of("end", "REFLECTORLESS", "REFLECTORLESS"), sensors.told);
    }
  }

  @Test
  void tracksAThousandSamplesInARowWithoutAllocating() throws IOException {
    AtomicInteger clean = new AtomicInteger();
    Runnable count = countingInto(clean);
    try (MeasuringThread thread = start(count)) {
      thread.startTracking(STATION, 1.3);
      Await.until("1000 samples in a row have allocated nothing", () -> clean.get() >= 1000);
      Position measured = new Position();
      STATION.reduce(thread.measure().sight(), 1.3, measured);
      assertEquals(measured.easting(), thread.live().fixAfter(999).easting());
    }
  }

  @Test
  void goodAnglesDoNotHideAFailedDistanceMeter() throws IOException {
    try (MeasuringThread thread = start(() -> {})) {
      Fault fault = new Fault("distance", Fault.Kind.SENSOR, "too hot");
      sensors.distanceFault = fault;
      assertEquals(
          "distance: too hot", assertThrows(FaultException.class, thread::measure).getMessage());
      thread.readAngles();
      assertEquals(fault, thread.health().ailment());
      sensors.distanceFault = null;
      thread.measure();
      assertNull(thread.health().ailment());
    }
  }

  @Test
  void opensTheInstrumentAgainAfterItsLinkFails() throws IOException {
    try (MeasuringThread thread = start(() -> {})) {
      sensors.distanceFault = new Fault("distance", Fault.Kind.LINK, "unplugged");
      assertThrows(FaultException.class, thread::measure);
      sensors.distanceFault = null;
      assertEquals(50, thread.measure().sight().slope());
      assertEquals(2, sensors.openings.get());
    }
  }
}
