package org.alidade.cli.survey;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.alidade.cli.survey.OutputFormatsTest.assertHas;
import static org.alidade.cli.survey.OutputFormatsTest.xpath;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.cli.Run;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.CorrectedSight;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.LocalPlane;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.RawReading;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupFit;
import org.alidade.protocol.record.SetupSights;
import org.alidade.protocol.record.SetupSolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final JobHeader BRIDGE = new JobHeader("bridge", "local", "m");
  private static final Coordinates STATION = new Coordinates(1000, 2000, 10);
  private static final Pointing NORTH =
      new Pointing(
          new RawReading(
              0,
              90,
              100,
              1.5,
              new RawReading.Tilt(0, 0, 0),
              new RawReading.Air(12, 1013, 60),
              new RawReading.Applied(0, 0, false)),
          new CorrectedSight(0, 90, 100, 0, 0));

  @TempDir Path folder;

  private static void measure(JobStore store, JobHeader job, int points) {
    var sights = List.of(new ControlSight("B", new Coordinates(1000, 2100, 10), NORTH));
    var solution = new SetupSolution(STATION, 1.5, 0, Collections.nCopies(10, 0.0));
    Transaction all = store.begin();
    long setup =
        all.add(
            job,
            new Provenance(new LocalPlane(1, true), List.of(), List.of(), null)
                .under(
                    new SetupEntry(
                        SetupSights.of("S", STATION, null, 1.5).withSights(sights, null, List.of()),
                        STATION,
                        0,
                        0,
                        new SetupFit(new Coordinates(0, 0, 0), 0, List.of(), List.of()),
                        solution,
                        "",
                        List.of(),
                        List.of())));
    for (int i = 1; i <= points; i++) {
      var at = new Coordinates(1000, 2000 + i, 10);
      List<String> flags = i == 2 ? List.of("orientation_in_doubt") : List.of();
      all.add(job, new PointEntry("P" + i, "KERB", at, at, setup, NORTH, flags));
    }
    store.commit(all);
  }

  private static void assertRefused(String cause, String... arguments) {
    Run run = Run.of(arguments);
    assertEquals(2, run.exit(), run.err());
    assertHas(run.err(), cause);
  }

  @Test
  void exportsBesideARunningFirmwareAndNamesFlags() {
    try (JobStore store = JobStore.open(folder)) {
      measure(store, BRIDGE, 2_001);
      Run run = Run.of("export", folder.toString());
      assertEquals(2_002, run.out().lines().count(), run.err());
      assertHas(run.out(), "\nP2001,1000.0000,4001.0000,10.0000,KERB,S\n");
      assertEquals(
"""
Points flagged orientation_in_doubt: 1 (the circle may have turned since the setup): P2
Warning: flagged points that look like any other without the column flags: 1, first "P2"
""",
          run.err());
    }
  }

  @Test
  void salvagesThePointsOfASetupThatIsLost() throws IOException {
    try (JobStore store = JobStore.open(folder)) {
      measure(store, BRIDGE, 50);
    }
    Path file = folder.resolve("jobs.sqlite");
    byte[] bytes = Files.readAllBytes(file);
    int page = new String(bytes, ISO_8859_1).lastIndexOf("\"seq\":1,") / 4096 * 4096;
    Arrays.fill(bytes, page, page + 4096, (byte) 0);
    Files.write(file, bytes);
    assertHas(Run.of("export", folder.toString()).err(), "--salvage");
    Run run = Run.of("export", "--salvage", folder.toString());
    assertHas(run.out(), "\nP50,1000.0000,2050.0000,10.0000,KERB,\n");
    long saved = run.out().lines().count() - 1;
    assertHas(
        run.err(), "Salvaged " + saved + " of 51 records; " + (51 - saved) + " are lost: seq 1");
  }

  @Test
  void refusesACoordinateThatChangedOnTheCard() throws IOException {
    try (JobStore store = JobStore.open(folder)) {
      measure(store, BRIDGE, 50);
    }
    Path file = folder.resolve("jobs.sqlite");
    String bytes = Files.readString(file, ISO_8859_1);
    Files.writeString(file, bytes.replace("\"northing\":2020.", "\"northing\":2920."), ISO_8859_1);
    for (String options : List.of("--format=csv", "--final", "--format=gama")) {
      Run run = Run.of("export", folder.toString(), options);
      assertHas(run.err(), "record 21 fails its checksum");
      assertEquals(-1, run.out().indexOf("2920."));
    }
    assertHas(Run.of("export", "--salvage", folder.toString()).err(), "Salvaged 50 of 51");
  }

  @Test
  void leavesAStoreAtRestAsItWas() throws IOException {
    try (JobStore store = JobStore.open(folder)) {
      measure(store, new JobHeader("bridge", "local", "ft"), 1);
    }
    Path file = folder.resolve("jobs.sqlite");
    byte[] before = Files.readAllBytes(file);
    List<Path> files = files();
    assertHas(Run.of("export", folder.toString()).out(), "\nP1,1000.0000,");
    assertHas(Run.of("export", folder.toString(), "--unit", "m").out(), "\nP1,304.8000,");
    assertRefused("is an input", "export", folder.toString(), "--format=csv", "-o", "" + file);
    assertRefused("there is no jobs.sqlite", "export", folder.resolve("none").toString());
    assertArrayEquals(before, Files.readAllBytes(file));
    assertEquals(files, files());
  }

  @Test
  void neverMixesJobsOrGrids() {
    try (JobStore store = JobStore.open(folder)) {
      assertRefused("empty", "export", folder.toString());
      measure(store, BRIDGE, 1);
      measure(store, new JobHeader("dam", "local", "m"), 2);
      measure(store, new JobHeader("dam", "EPSG:27700", "m"), 3);
    }
    assertRefused("bridge, dam", "export", folder.toString());
    assertRefused("local and in EPSG:27700", "export", folder.toString(), "--job=dam");
    Run run = Run.of("export", folder.toString(), "--job=dam", "--crs=epsg:27700");
    assertEquals(4, run.out().lines().count(), run.err());
  }

  @Test
  void takesTheFolderAndTheJobFromTheConfiguration() throws Exception {
    Path control = Files.writeString(folder.resolve("c.csv"), "point,easting,northing\nS,1,2\n");
    Path config =
        Files.writeString(
            folder.resolve("device.toml"),
            """
            device = { id = "ts", data_dir = "data" }
            job = { name = "bridge", crs = "local", control = "c.csv" }
            instrument = { type = "geocom", port = "/dev/ttyUSB0" }
            mqtt = { url = "tcp://127.0.0.1:1883" }
            """);
    try (JobStore store = JobStore.open(folder.resolve("data"))) {
      measure(store, BRIDGE, 3);
    }
    Run run = Run.of("export", "--config", config.toString(), "--format", "gama");
    assertEquals(0, run.exit(), run.err());
    assertEquals("100.00000", xpath(run.out(), "//distance[@to='B']/@val"));
    assertEquals("4 2", xpath(run.out(), "concat(count(//direction), ' ', count(//@fix))"));
    assertEquals(run.out(), Run.of("export", "" + folder.resolve("data"), "--format=gama").out());
    assertRefused("is an input", "export", "--config", config.toString(), "-o", "" + control);

    String[] dxf = {"export", "--config", config.toString(), "--format", "dxf"};
    assertEquals(-1, Run.of(dxf).out().indexOf("Plot at 1:250"));
    String plain = Files.readString(config);
    Files.writeString(config, plain.replace("crs =", "codes = 'standard', crs ="));
    OutputFormatsTest.assertHas(Run.of(dxf).out(), "Plot at 1:250");
    Files.writeString(config, plain.replace("crs =", "codes = 'carlson', crs ="));
    assertRefused("can only be", dxf);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
