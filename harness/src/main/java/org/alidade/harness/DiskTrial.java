package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.harness.FailingDisk.Fault;
import org.alidade.protocol.json.JsonIn;
import org.alidade.testkit.Await;

/** A disk that fills up, turns read-only and fails to sync under a firmware that is measuring. */
final class DiskTrial implements Trial {
  private static final List<Fault> REFUSALS =
      List.of(Fault.FULL, Fault.READ_ONLY, Fault.SYNC_FAILS);

  @Override
  public void run(TrialRun bench) throws Exception {
    int broker = bench.broker().port();
    TrialOffice office = new TrialOffice(bench, broker);
    office.start();
    TrialDevice device = new TrialDevice(bench, "ts-01", broker);
    FailingDisk disk = new FailingDisk(bench, device);
    MqttOperator operator = new MqttOperator(bench, device, broker);
    ChildProcess firmware = device.start();
    operator.awaitOnline();
    operator.setUp();

    ChildProcess second = device.start();
    assertEquals(1, second.awaitExit());
    second.awaitLog("another Alidade is using this data folder");

    disk.set(Fault.LOW_SPACE);
    Await.until("the status warns", () -> complaint(operator).contains("only 42 MB"));
    assertTrue(operator.measure().text("warning").contains("only 42 MB"));
    firmware.awaitLog("only 42 MB");

    int rounds = bench.size(3, 30);
    for (int i = 0; i < rounds; i++) {
      refuseAndResume(REFUSALS.get(i % REFUSALS.size()), disk, operator);
    }
    firmware.awaitLog("Shots are refused");
    firmware.awaitLog("the disk is full");
    firmware.awaitLog("The disk takes records again");
    assertEquals(
        operator.ledger().confirmed() + 1, device.records().size(), "Only the setup besides");
    bench.figure("faults refused and recovered from", rounds);

    dieAfterAFailedSync(firmware, disk, device, operator);
    track(bench, device, operator);
    operator.ledger().audit(device, office);
    bench.figure("confirmed shots", operator.ledger().confirmed());
  }

  private static void refuseAndResume(Fault fault, FailingDisk disk, MqttOperator operator)
      throws Exception {
    disk.set(fault);
    assertFalse(operator.ask(operator.aimAtNext()).bool("ok", true), fault.name());
    Await.until("the status tells of " + fault, () -> complaint(operator).contains("refused"));
    disk.set(Fault.NONE);
    Await.until("the status clears by itself", () -> complaint(operator).isEmpty());
    assertFalse(operator.measure().has("warning"));
  }

  /** The commit is whole in the log, and cannot be annulled. Its id must still do nothing twice. */
  private static void dieAfterAFailedSync(
      ChildProcess firmware, FailingDisk disk, TrialDevice device, MqttOperator operator)
      throws Exception {
    awaitRest(device);
    long stored = device.records().size();
    disk.set(Fault.ONE_SYNC_FAILS_AND_THEN_ALL_WRITES);
    MqttOperator.Order order = operator.aimAtNext();
    String error = operator.ask(order).text("error");
    assertTrue(error.startsWith("not confirmed"), error);
    firmware.kill();
    Await.until("the will arrives", () -> !operator.isOnline());
    disk.set(Fault.NONE);
    device.start();
    operator.awaitOnline();
    assertEquals(stored + 1, MqttOperator.accepted(operator.ask(order)).integer("seq"));
    assertEquals(stored + 1, device.records().size());
  }

  private static void track(TrialRun bench, TrialDevice device, MqttOperator operator)
      throws Exception {
    operator.aimAtNext();
    MqttOperator.accepted(
        operator.ask(operator.order("track", out -> out.integer("target_height", 2))));
    awaitRest(device);
    Path folder = bench.folder(device.id());
    List<String> before = files(folder);
    int samples = bench.size(10, 200);
    for (int i = 0; i < samples; i++) {
      long heard = operator.tracks();
      Await.until("a live position", () -> operator.tracks() > heard);
    }
    assertEquals(before, files(folder), "Tracking has written to the store, the log or tmp");
    bench.figure("live positions with no file changed", samples);
  }

  /** Until the firmware has noted that all is delivered, which is the last it writes unasked. */
  private static void awaitRest(TrialDevice device) {
    String behind = "SELECT max(seq) - (SELECT delivered FROM store) FROM record";
    Await.until(
        "the store is at rest", () -> StoreReader.texts(device.store(), behind).contains("0"));
  }

  /** SQLite's shared memory is left out: the harness's own reading touches it. */
  private static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.map(Path::toFile)
          .filter(file -> !file.getName().endsWith("-shm"))
          .map(file -> file + " " + file.length() + " " + file.lastModified())
          .sorted()
          .toList();
    }
  }

  private static String complaint(MqttOperator operator) {
    JsonIn status = operator.status();
    return status.object("sensors").objects("faults").stream()
        .filter(fault -> fault.text("sensor").equals("disk"))
        .map(fault -> fault.text("error"))
        .collect(Collectors.joining());
  }
}
