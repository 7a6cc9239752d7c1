package org.alidade.harness.crew;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.config.Settings;
import org.alidade.controller.Firmware;
import org.alidade.controller.store.StoreSnapshot;
import org.alidade.controller.store.StoredRecords;
import org.alidade.fieldbook.export.Column;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat;
import org.alidade.fieldbook.export.ExportLayout;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.job.export.JobExport;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.simulator.site.Scenario;
import org.alidade.survey.station.Mark;

/** The real firmware on a day's site, with its files. */
final class CrewDevice implements AutoCloseable {
  static final String ID = "crew";

  /** By how much the heights of an old issue of the control file are too low. */
  private static final double OLD_DATUM = 0.15;

  private static final String CONFIGURATION =
      """
      [device]
      id = "%s"
      data_dir = "data"
      [instrument]
      type = "geocom"
      port = "/dev/emulated"
      prism_constant_mm = 0
      [instrument.precision]
      %s
      [job]
      name = "day"
      crs = "%s"
      control = "control.csv"
      [mqtt]
      url = "%s"
      """;

  private static final String SCENARIO =
      """
      version = 1
      [instrument]
      levelling_arcsec = 5
      [instrument.geocom]
      keeps_orientation = false
      """;

  private final Path folder;
  private final Ground ground;
  private final Site site;
  private Settings settings;
  private Firmware firmware;
  private StoredRecords records;
  private Ledger ledger = new Ledger();

  CrewDevice(Path folder, Ground ground, URI broker, long seed) throws IOException {
    this.folder = folder;
    this.ground = ground;
    // Each export looks its grid up afresh, so most days are local.
    String crs = seed % 4 == 0 ? "EPSG:25832" : "local";
    Files.writeString(
        folder.resolve("device.toml"), CONFIGURATION.formatted(ID, Spread.DATA_SHEET, crs, broker));
    writeControl(false);
    settings = SettingsFile.read(folder.resolve("device.toml"));
    Scenario scenario = Scenario.read(Files.writeString(folder.resolve("site.toml"), SCENARIO));
    site = new Site(settings, scenario, seed, ground.control().get(0));
    firmware = Firmware.start(settings, site.board(), command -> {});
    records = firmware.openRecords();
  }

  Site site() {
    return site;
  }

  Ledger ledger() {
    return ledger;
  }

  boolean hasSetup() {
    return firmware.status().setup() != 0;
  }

  Reply execute(String json) {
    return firmware.execute(Request.parse(json.getBytes(StandardCharsets.UTF_8)));
  }

  /** Enters new records in the ledger, and says whether there were any. */
  boolean readRecords() {
    List<StoredRecord> news = records.between(ledger.newest() + 1, Long.MAX_VALUE);
    news.forEach(record -> ledger.add(record.topic(), record.fields()));
    return !news.isEmpty();
  }

  StoredRecord record(long seq) {
    return records.numbered(seq).orElseThrow();
  }

  /** The rows that {@code alidade export} would write. */
  List<String> export(boolean marksOnly) {
    if (ledger.newest() == 0) {
      return List.of();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (StoreSnapshot store = new StoreSnapshot(folder.resolve("data"))) {
      JobExport job = new JobExport(store.job("day", null), ExportFormat.CSV, marksOnly);
      ExportLayout layout =
          new ExportLayout(
              job.system().grid(),
              job.system().unit(),
              4,
              Column.parse(PublishedPoint.COLUMNS),
              "",
              code -> true,
              job.control());
      try (Export export = new Export(ExportFormat.CSV, layout, out, note -> {})) {
        job.writeTo(export, note -> {});
      }
    } catch (InputException refusal) {
      // A job with nothing in it is not exported.
      Breach.unless(ledger.listed().isEmpty(), Breach.Promise.ALL_AGREE, refusal::toString);
      return List.of();
    }
    return out.toString(StandardCharsets.UTF_8).lines().skip(1).toList();
  }

  void writeControl(boolean oldIssue) throws IOException {
    StringBuilder text = new StringBuilder("point,easting,northing,height\n");
    for (Mark mark : ground.control()) {
      double height = mark.height() - (oldIssue ? OLD_DATUM : 0);
      text.append(
          String.format(
              Locale.ROOT,
              "%s,%.3f,%.3f,%.3f\n",
              mark.name(),
              mark.easting(),
              mark.northing(),
              height));
    }
    Files.writeString(folder.resolve("control.csv"), text);
  }

  void restart() throws IOException {
    close();
    start();
  }

  void copyFolder() throws IOException {
    close();
    Folders.copy(folder.resolve("data"), folder.resolve("copy"));
    start();
  }

  void restoreFolder() throws IOException {
    close();
    Folders.copy(folder.resolve("copy"), folder.resolve("data"));
    ledger = new Ledger();
    start();
  }

  private void start() throws IOException {
    settings = SettingsFile.read(folder.resolve("device.toml"));
    firmware = Firmware.start(settings, site.board(), command -> {});
    records = firmware.openRecords();
    // Its answer shows that whatever a start stores has been stored.
    firmware.execute(
        Request.parse(
            "{\"id\":\"%s\",\"op\":\"jobs\"}"
                .formatted(System.nanoTime())
                .getBytes(StandardCharsets.UTF_8)));
  }

  @Override
  public void close() {
    records.close();
    firmware.close();
  }
}
