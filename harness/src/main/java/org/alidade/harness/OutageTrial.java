package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.simulator.network.Proxy;
import org.alidade.testkit.Await;
import org.alidade.testkit.Mosquitto;

/** The link fails in one way after another, while the operator goes on at the field panel. */
final class OutageTrial {
  private static final int SHOTS = 5;

  /** Paho's sender, receiver and callback. */
  private static final int THREADS_OF_A_LINK = 3;

  private final TrialRun bench;
  private final Proxy field;
  private final Proxy town;
  private final TrialDevice device;
  private final TrialOffice office;
  private final MqttOperator operator;
  private final PanelClient handset;
  private final Delays linkless = new Delays();
  private Mosquitto broker;

  private OutageTrial(TrialRun bench) throws Exception {
    this.bench = bench;
    broker = bench.broker();
    field = bench.proxy(broker.port());
    town = bench.proxy(broker.port());
    device = new TrialDevice(bench, "ts-01", field.url().getPort());
    Files.writeString(
        device.config(), "keep_alive_s = " + bench.size(2, 20) + "\n", StandardOpenOption.APPEND);
    office = new TrialOffice(bench, town.url().getPort());
    operator = new MqttOperator(bench, device, broker.port());
    handset = new PanelClient(device, operator);
  }

  static void run(TrialRun bench) throws Exception {
    new OutageTrial(bench).inTurn();
  }

  private void inTurn() throws Exception {
    broker.close();
    List<ChildProcess> processes = List.of(device.start(), office.start());
    handset.setUp();
    handset.measure(bench.size(SHOTS, 100), linkless);
    startBroker();
    audit("no broker at start");
    Delays linked = new Delays();
    handset.measure(bench.size(SHOTS, 100), linked);
    audit("no fault");
    List<Long> sockets = processes.stream().map(OutageTrial::sockets).toList();
    forgetfulBroker();
    halfOpen();
    cutsInPackets();
    for (int i = 0; i < processes.size(); i++) {
      ChildProcess process = processes.get(i);
      long before = sockets.get(i);
      Await.until(
          "only one link's threads and socket are left",
          () -> linkThreads(process) == THREADS_OF_A_LINK && sockets(process) <= before);
    }
    bench.figure("connections of device, office", field.calls() + ", " + town.calls());
    bench.figure("a shot with a sound link", linked);
    bench.figure("a shot with a failed link", linkless);
    bench.figure("confirmed shots", operator.ledger().confirmed());
  }

  /** The device has its acknowledgements, but the office has nothing, when the broker dies. */
  private void forgetfulBroker() throws Exception {
    town.strand();
    long newest = (long) device.records().size() + SHOTS;
    Delays heard = new Delays();
    bench.own(new TopicListener(broker.port(), device, "point", heard::ageOf));
    handset.measure(SHOTS, new Delays());
    Await.until("the broker has had the shots", () -> heard.count() >= SHOTS);
    broker.close();
    town.cut();
    town.restore();
    assertEquals(newest - SHOTS, office.count(device.id()), "What the office had");
    handset.measure(SHOTS, linkless);
    startBroker();
    audit("the broker forgot");
  }

  private void halfOpen() throws Exception {
    field.strand();
    handset.measure(bench.size(SHOTS, 100), linkless);
    audit("the device's link half-open");
    if (bench.isFull()) {
      town.strand();
      handset.measure(SHOTS, new Delays());
      audit("the office's link half-open");
    }
  }

  private void cutsInPackets() throws Exception {
    int cuts = bench.size(2, 40);
    for (int i = 0; i < cuts; i++) {
      Proxy proxy = i % 2 == 0 ? field : town;
      int calls = proxy.calls();
      // Less than the shots make, so each of these does break.
      proxy.breakAfter(bench.random().nextInt(2_000));
      handset.measure(SHOTS, linkless);
      Await.until("it calls again", () -> proxy.calls() > calls);
    }
    audit(cuts + " cuts in packets");
  }

  private void startBroker() throws IOException {
    broker = bench.own(new Mosquitto(bench.folder("broker"), broker.port()));
  }

  private void audit(String fault) {
    long start = System.nanoTime();
    operator.ledger().audit(device, office);
    bench.figure(fault + ": ms until complete", (System.nanoTime() - start) / 1_000_000);
  }

  private static long linkThreads(ChildProcess process) {
    return count(process, "task", task -> Files.readString(task.resolve("comm")), "MQTT");
  }

  private static long sockets(ChildProcess process) {
    return count(process, "fd", fd -> Files.readSymbolicLink(fd).toString(), "socket:");
  }

  private static long count(ChildProcess process, String folder, Naming naming, String prefix) {
    try (Stream<Path> entries = Files.list(Path.of("/proc/" + process.pid(), folder))) {
      return entries.filter(entry -> naming.startsWith(entry, prefix)).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Naming {
    String of(Path entry) throws IOException;

    default boolean startsWith(Path entry, String prefix) {
      try {
        return of(entry).startsWith(prefix);
      } catch (IOException justGone) {
        return false;
      }
    }
  }
}
