package org.alidade.harness;

import java.nio.file.Path;

/** Class-data archives from one calm run, which shorten each of a long trial's many starts. */
record ClassArchive(Path firmware, Path office) {
  /** At CI's size they would cost more than they save: none is made, and the JVM does without. */
  static ClassArchive of(TrialRun bench) throws Exception {
    Path folder = bench.folder("classes");
    var archive = new ClassArchive(folder.resolve("firmware.jsa"), folder.resolve("office.jsa"));
    if (bench.isFull()) {
      try (TrialRun calm = bench.part("classes")) {
        archive.record(calm);
      }
    }
    return archive;
  }

  void speedUp(TrialDevice device) {
    device.launcher().flags("-XX:SharedArchiveFile=" + firmware);
  }

  void speedUp(TrialOffice collector) {
    collector.launcher().flags("-XX:SharedArchiveFile=" + office);
  }

  private void record(TrialRun bench) throws Exception {
    int broker = bench.broker().port();
    TrialOffice collector = new TrialOffice(bench, broker);
    collector.launcher().flags("-XX:ArchiveClassesAtExit=" + office);
    ChildProcess collecting = collector.start();
    TrialDevice device = new TrialDevice(bench, "ts-01", broker);
    device.launcher().flags("-XX:ArchiveClassesAtExit=" + firmware);
    MqttOperator operator = new MqttOperator(bench, device, broker);
    ChildProcess measuring = device.start();
    operator.awaitOnline();
    operator.setUp();
    operator.measure();
    operator.ledger().audit(device, collector);
    measuring.stop();
    collecting.stop();
  }
}
