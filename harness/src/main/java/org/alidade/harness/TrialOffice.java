package org.alidade.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.alidade.simulator.cli.Desktop;

/** The office's folder and store, and its process, which may die many times. */
final class TrialOffice {
  private final Path store;
  private final int brokerPort;
  private final JvmLauncher launcher;

  TrialOffice(TrialRun bench, int brokerPort) throws IOException {
    this.brokerPort = brokerPort;
    Path folder = bench.folder("office");
    store = folder.resolve("office.gpkg");
    launcher = new JvmLauncher(bench, folder, Desktop.class.getName()).flags("-Xmx256m");
  }

  Path store() {
    return store;
  }

  JvmLauncher launcher() {
    return launcher;
  }

  /** Starts {@code alidade office}. */
  ChildProcess start() throws IOException {
    return launcher.start(
        "office", "--broker", "tcp://127.0.0.1:" + brokerPort, "--store", store.toString());
  }

  /** Starts it with the optimising compiler that a device does without, and waits for its link. */
  ChildProcess startAsOnADesktop() throws IOException {
    launcher.flags("-XX:TieredStopAtLevel=4");
    ChildProcess child = start();
    child.awaitLog("Collecting from");
    return child;
  }

  /** How many records it holds of that device; 0 before it has made its store. */
  long count(String device) {
    if (!StoreReader.hasTable(store, "records")) {
      return 0;
    }
    return Long.parseLong(
        StoreReader.texts(store, "SELECT count(*) FROM records WHERE device = ?", device).get(0));
  }

  /** How many records it holds of all devices. None is ever deleted, so none need be read. */
  long count() {
    return Long.parseLong(
        StoreReader.texts(store, "SELECT ifnull(max(id), 0) FROM records").get(0));
  }

  /** The text of each of a device's records, by {@code seq}. */
  List<String> records(String device) {
    return StoreReader.texts(
        store, "SELECT body FROM records WHERE device = ? ORDER BY seq", device);
  }
}
