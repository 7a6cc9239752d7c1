package org.alidade.harness;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.testkit.Await;

/** What the packaged firmware costs in memory, time and processor, beside the least it could. */
final class Footprint {
  private static final int STARTS = 7;
  private static final int WARM_SHOTS = 50;
  private static final int SHOTS = 200;
  private static final int TRACKS = 60;
  private static final Duration IDLE = Duration.ofSeconds(6);

  /** A message, and when the instrument had last replied as it arrived. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Arrival(long nanos, long replied, byte[] message) {}

  private final TrialRun bench;
  private final int broker;
  private final TrialDevice device;
  private final ReplyTimer stopwatch;
  private final MqttOperator operator;
  private final OneCoreLauncher core;

  private Footprint(TrialRun bench) throws Exception {
    this.bench = bench;
    broker = bench.broker().port();
    device = new TrialDevice(bench, "ts-01", broker);
    int port = device.instrument().port();
    stopwatch = bench.own(new ReplyTimer(port));
    Files.writeString(
        device.config(),
        Files.readString(device.config())
            .replace(":" + port + "\"", ":" + stopwatch.port() + "\"\ntracking_hz = 20"));
    operator = new MqttOperator(bench, device, broker);
    core = new OneCoreLauncher(bench);
  }

  static void run(TrialRun bench) throws Exception {
    Footprint footprint = new Footprint(bench);
    footprint.size();
    footprint.starts();
    footprint.atWork();
    footprint.allocation();
  }

  private void size() throws IOException {
    try (Stream<Path> files = Files.list(core.share())) {
      long bytes = files.mapToLong(file -> file.toFile().length()).sum();
      report("jars and natives", "%.1f MB (at most 12)", bytes / 1e6);
    }
  }

  private void starts() throws Exception {
    BlockingQueue<Arrival> statuses = hear(device.id(), "status");
    long began = System.nanoTime();
    ChildProcess first = core.firmware(device);
    report("first start to ready to measure", "%.0f ms", (ready(first, began) - began) / 1e6);
    report("first start to online", "%.0f ms", (online(statuses) - began) / 1e6);
    operator.awaitOnline();
    operator.setUp();
    operator.measure();
    stop(first);
    core.awaitArchive();

    double[] ready = new double[STARTS];
    double[] online = new double[STARTS];
    double[] empty = new double[STARTS];
    for (int i = 0; i < STARTS; i++) {
      began = System.nanoTime();
      core.emptyJvm().awaitExit(Duration.ofMinutes(1));
      empty[i] = (System.nanoTime() - began) / 1e6;
      statuses.clear();
      began = System.nanoTime();
      ChildProcess firmware = core.firmware(device);
      ready[i] = (ready(firmware, began) - began) / 1e6;
      online[i] = (online(statuses) - began) / 1e6;
      operator.awaitOnline();
      stop(firmware);
    }
    double toReady = percentile(ready, 50);
    double toOnline = percentile(online, 50);
    compare("start to ready to measure", "ms", toReady, percentile(empty, 50), "at most 8");
    report(
        "start to online",
        "%.0f ms\t%.0f ms after ready (at most 500)",
        toOnline,
        toOnline - toReady);
  }

  /**
   * When the firmware could take a shot, to a millisecond: it says so once its job and instrument
   * are open and it takes commands.
   */
  private long ready(ChildProcess firmware, long began) throws InterruptedException {
    long deadline = began + SECONDS.toNanos(30);
    while (!firmware.log().contains("is measuring job")) {
      if (!firmware.isAlive() || System.nanoTime() - deadline > 0) {
        throw new AssertionError("It never became ready:\n" + firmware.log());
      }
      Thread.sleep(1);
    }
    long ready = System.nanoTime();
    if (stopwatch.lastReply() - began < 0) {
      throw new AssertionError("It was ready before the instrument replied:\n" + firmware.log());
    }
    return ready;
  }

  private void atWork() throws Exception {
    ChildProcess firmware = core.firmware(device);
    operator.awaitOnline();
    operator.setUp();
    latency();

    track();
    long began = System.nanoTime();
    awaitTracks();
    report("tracking", "%.1f Hz", TRACKS * 1e9 / (System.nanoTime() - began));
    double resident = residentMegabytes(firmware);
    MqttOperator.accepted(operator.ask(operator.order("stop", out -> {})));
    try (ChildProcess empty = core.emptyJvm("waiting")) {
      empty.awaitLog("waiting");
      compare("resident while tracking", "MB", resident, residentMegabytes(empty), "at most 2.5");
    }

    Duration before = processorTime(firmware);
    Thread.sleep(IDLE.toMillis());
    long used = processorTime(firmware).minus(before).toNanos();
    report("idle processor", "%.2f %% (under 1)", 100.0 * used / IDLE.toNanos());
    stop(firmware);
  }

  /** Shots and bare deliveries take turns, so that both meet the same disk and the same load. */
  private void latency() throws Exception {
    BlockingQueue<Arrival> points = hear(device.id(), "point");
    BlockingQueue<Arrival> copies = hear("bare", "copy");
    BareDelivery baseline = new BareDelivery(bench, broker);
    double[] ours = new double[SHOTS];
    double[] bare = new double[SHOTS];
    for (int i = -WARM_SHOTS; i < SHOTS; i++) {
      operator.measure();
      Arrival point = next(points);
      long began = System.nanoTime();
      baseline.deliver("alidade/bare/copy", point.message());
      Arrival copy = next(copies);
      if (i >= 0) {
        ours[i] = (point.nanos() - point.replied()) / 1e6;
        bare[i] = (copy.nanos() - began) / 1e6;
      }
    }
    String name = "reply to subscriber, ";
    compare(name + "median", "ms", percentile(ours, 50), percentile(bare, 50), "no limit");
    compare(name + "99 %", "ms", percentile(ours, 99), percentile(bare, 99), "at most 2");
  }

  /** In a life of its own, since the counters cost memory. */
  private void allocation() throws Exception {
    Path folder = bench.folder("probe");
    ChildProcess probe =
        new JvmLauncher(bench, folder, AllocationProbe.class.getName())
            .flags("@" + core.share().resolve("jvm.options"))
            .start("run", "--config", device.config().toString());
    operator.awaitOnline();
    operator.setUp();
    track();
    awaitTracks();
    Map<String, Long> before = AllocationProbe.ask(probe, folder);
    long first = operator.tracks();
    awaitTracks();
    Map<String, Long> after = AllocationProbe.ask(probe, folder);
    double samples = operator.tracks() - first;
    after.forEach(
        (threads, bytes) ->
            report(
                "allocated a sample by " + threads,
                "%.1f B",
                (bytes - before.getOrDefault(threads, 0L)) / samples));
  }

  private void track() throws Exception {
    MqttOperator.accepted(
        operator.ask(
            operator.order("track", out -> out.number("target_height", 2, MessageFormat.LENGTH))));
  }

  private void awaitTracks() {
    long enough = operator.tracks() + TRACKS;
    Await.until(TRACKS + " positions have come", () -> operator.tracks() >= enough);
  }

  private void stop(ChildProcess firmware) {
    firmware.stop();
    Await.until("it is offline", () -> !operator.isOnline());
  }

  private BlockingQueue<Arrival> hear(String deviceId, String topic) throws Exception {
    BlockingQueue<Arrival> heard = new LinkedBlockingQueue<>();
    bench.own(
        new TopicListener(
            broker,
            deviceId,
            topic,
            message -> heard.add(new Arrival(System.nanoTime(), stopwatch.lastReply(), message))));
    return heard;
  }

  private static long online(BlockingQueue<Arrival> statuses) throws InterruptedException {
    Arrival status;
    do {
      status = next(statuses);
    } while (!JsonIn.parse(status.message()).bool("online", false));
    return status.nanos();
  }

  private static Arrival next(BlockingQueue<Arrival> heard) throws InterruptedException {
    return Objects.requireNonNull(heard.poll(30, SECONDS), "No message has come");
  }

  private static double percentile(double[] values, int percent) {
    return Arrays.stream(values).sorted().toArray()[(values.length * percent + 99) / 100 - 1];
  }

  private static double residentMegabytes(ChildProcess child) throws IOException {
    String status = Files.readString(Path.of("/proc/" + child.pid() + "/status"));
    return Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) * 1024 / 1e6;
  }

  private static Duration processorTime(ChildProcess child) {
    return ProcessHandle.of(child.pid()).flatMap(it -> it.info().totalCpuDuration()).orElseThrow();
  }

  private void compare(String name, String unit, double ours, double baseline, String limit) {
    report(
        name,
        "%.2f %s\tbaseline %.2f %2$s\tratio %.2f (%s)",
        ours,
        unit,
        baseline,
        ours / baseline,
        limit);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void report(String name, String format, Object... values) {
    bench.figure(name, String.format(Locale.ROOT, format, values));
  }
}
