package org.alidade.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.cli.Alidade;
import org.alidade.config.Settings;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.protocol.MessageFormat;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Loopback;

/** One device: its folder, its instrument on a site, and the firmware, which may die many times. */
final class TrialDevice {
  static final String JOB = "bridge";

  private static final String CONFIG =
      """
      [device]
      id = "%s"
      data_dir = "data"
      [job]
      name = "%s"
      crs = "EPSG:25832"
      control = "control.csv"
      [instrument]
      type = "geocom"
      port = "tcp://127.0.0.1:%d"
      [mqtt]
      url = "tcp://127.0.0.1:%d"
      """;

  private final String id;
  private final Path folder;
  private final SimulatedSite site;
  private final TrialInstrument instrument;
  private final JvmLauncher launcher;

  /** Writes its files and serves its instrument. The broker's port may be a proxy's. */
  TrialDevice(TrialRun bench, String id, int brokerPort) throws IOException {
    this.id = id;
    folder = bench.folder(id);
    int port = Loopback.freePort();
    String config = CONFIG.formatted(id, JOB, port, brokerPort);
    Files.writeString(config(), config.replace("control = \"control.csv\"\n", ""));
    Settings settings = SettingsFile.read(config(), warning -> {});
    site = SimulatedSite.of(Scenario.standard(), settings, bench.seed());
    PointCsv csv = new PointCsv(settings.job().frame().unit(), MessageFormat.LENGTH);
    StringBuilder control = new StringBuilder(PointCsv.HEADER);
    for (Mark mark : site.control()) {
      control.append(csv.row(mark.name(), mark.easting(), mark.northing(), mark.height(), "", ""));
    }
    Files.writeString(folder.resolve("control.csv"), control);
    Files.writeString(config(), config);
    site.tripod().setUp(site.stand(0).station(), site.stand(0).instrumentHeight());
    instrument = bench.own(new TrialInstrument(site, port));
    launcher = new JvmLauncher(bench, folder, Alidade.class.getName());
  }

  String id() {
    return id;
  }

  /** Its file. The last table is {@code [mqtt]}, so that keys of that can be appended. */
  Path config() {
    return folder.resolve("device.toml");
  }

  Path store() {
    return folder.resolve("data/jobs.sqlite");
  }

  SimulatedSite site() {
    return site;
  }

  TrialInstrument instrument() {
    return instrument;
  }

  JvmLauncher launcher() {
    return launcher;
  }

  /** Starts {@code alidade run}. */
  ChildProcess start() throws IOException {
    return launcher.start("run", "--config", config().toString());
  }

  /** The text of each record in its store, by {@code seq}. */
  List<String> records() {
    return StoreReader.texts(store(), "SELECT body FROM record ORDER BY seq");
  }
}
