package org.alidade.office.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.alidade.fieldbook.export.Column;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat;
import org.alidade.fieldbook.export.ExportLayout;
import org.alidade.job.export.JobExport;
import org.alidade.office.Messages;
import org.alidade.protocol.Topic;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.protocol.record.Checksum;
import org.alidade.sqlite.Database;
import org.alidade.testkit.Outside;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkLayersTest {
  private static final String SIGMA = ",'sigma':{'easting':0.002,'northing':0.002,'height':0.002}";
  private static final String READINGS =
      ",'raw':{'hz_deg':304.99621699,'v_deg':89.00230905,'slope_m':40.31399,"
          + "'target_height_m':1.3,'tilt_along_arcsec':0.0,'tilt_across_arcsec':0.0,"
          + "'tilt_sigma_arcsec':0.0,'ppm':0.0,'prism_constant_m':0.0},"
          + "'corrected':{'hz_deg':304.99621699,'v_deg':89.00230905,'slope_m':40.31399,"
          + "'ppm':0.0,'prism_constant_m':0.0}";

  @TempDir Path folder;

  private static BrokerMessage record(String kind, long seq, String fields) {
    return Messages.record(kind, "a", seq, Messages.UTM + "," + fields);
  }

  private static String at(String name, double east) {
    return "'point':'%s','code':'KERB','easting':%s,'northing':5334800,'height':500"
        .formatted(name, 691_200 + east);
  }

  private static BrokerMessage shot(long seq, String name, double east, String more) {
    return record("point", seq, at(name, east) + SIGMA + READINGS + more);
  }

  private static BrokerMessage adjusted(
      long seq, String name, double east, long shot, String more) {
    return record(
        "point",
        seq,
        at(name, east)
            + ",'computed':{'method':'adjustment','from':[],'given':'record 18'}"
            + ",'sources':[{'point':'%s','origin':%d}]".formatted(name, shot)
            + more);
  }

  private static BrokerMessage withdrawal(long seq, long of, String name) {
    return record("withdrawal", seq, "'withdraws':%d,'point':'%s'".formatted(of, name));
  }

  /**
   * A is adjusted; B was, and is no longer; C is, again; M is shot twice; K is control, and L was.
   */
  private static List<BrokerMessage> day() {
    return List.of(
        shot(1, "A", 1, ""),
        shot(2, "B", 2, ",'flags':['orientation_in_doubt']"),
        shot(3, "C", 3, ""),
        shot(4, "M", 4, ""),
        shot(5, "M", 4.002, ""),
        adjusted(6, "A", 1.024, 1, ""),
        adjusted(7, "B", 2.024, 2, ""),
        adjusted(8, "C", 3.024, 3, ""),
        withdrawal(9, 7, "B"),
        withdrawal(10, 8, "C"),
        adjusted(11, "C", 3.024, 3, ",'supersedes':8,'origin':8"),
        record(
            "control",
            12,
            "'points':[{%s},{%s},{%s}]".formatted(at("K", 5.01), at("L", 6.01), at("UNUSED", 9))),
        shot(13, "K", 5, ""),
        shot(14, "OLD", 6, ""),
        shot(15, "L", 6, ",'supersedes':14,'origin':14"),
        record("control", 16, "'points':[],'withdrawn':['L']"));
  }

  private static String export(OfficeStore store, ExportFormat format, boolean marksOnly) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    store
        .reader()
        .read(
            store.reader().jobs().get(0),
            source -> {
              JobExport job = new JobExport(source, format, marksOnly);
              var layout =
                  new ExportLayout(
                      job.system().grid(),
                      job.system().unit(),
                      3,
                      Column.parse("point,easting,flags,source"),
                      "",
                      code -> true,
                      job.control());
              try (Export export = new Export(format, layout, out, note -> {})) {
                job.writeTo(export, note -> {});
              }
            });
    return out.toString(UTF_8);
  }

  private static String rows(Path file, String columns, String layer) {
    try (Database database = OfficeFile.open(file, Database.Access.READ)) {
      return String.join(
          "",
          database.query(
              "SELECT printf('%s,%.3f', point, easting) || "
                  + columns
                  + " || char(10) FROM "
                  + layer
                  + " ORDER BY easting",
              row -> row.getString(1)));
    }
  }

  @Test
  void theLayersAndExportsAreTheSameInAnyOrderOfArrival() {
    String marks =
        """
        A,691201.024,,adjusted
        B,691202.000,orientation_in_doubt,measured
        C,691203.024,,adjusted
        M,691204.001,,mean
        K,691205.010,,control
        L,691206.000,,measured
        """;
    String points =
        "A,691201.024\nB,691202.000\nC,691203.024\nM,691204.000\nM,691204.002\nK,691205.000\nL,691206.000\n";
    Random random = new Random(5);
    for (int round = 0; round < 20; round++) {
      List<BrokerMessage> records = new ArrayList<>(day());
      Collections.shuffle(records, random);
      Path file = folder.resolve(round + ".gpkg");
      try (OfficeStore store = OfficeStore.open(file, Map.of())) {
        int size = 1 + round % 6;
        for (int from = 0; from < records.size(); from += size) {
          store.commit(Batches.of(records.subList(from, Math.min(records.size(), from + size))));
        }
        for (String grid : List.of("", "_epsg_25832")) {
          assertEquals(marks, rows(file, "',' || flags || ',' || source", "marks" + grid));
          assertEquals(points, rows(file, "''", "points" + grid));
        }
        assertEquals(7, store.reader().jobs().get(0).points());
        assertEquals("point,easting,flags,source\n" + marks, export(store, ExportFormat.CSV, true));
        assertEquals(
            "point,easting\n" + points,
            export(store, ExportFormat.CSV, false).replaceAll(",\\w*,\\w+\n", "\n"));
      }
    }
  }

  @Test
  void anAdjustedPositionTakesItsShotsIdAndAMeanItsName() {
    try (OfficeStore store = OfficeStore.open(folder.resolve("office.gpkg"), Map.of())) {
      day().forEach(record -> store.commit(Batches.of(List.of(record))));
      List<String> listed = new ArrayList<>();
      store.reader().forEachPoint(1, point -> listed.add(point.name() + point.id()));
      assertEquals(List.of("A1", "B2", "C3", "M4", "M5", "K6", "L7"), listed);
      String xml = export(store, ExportFormat.LANDXML, false);
      assertTrue(
          xml.contains("name=\"M\" code=\"KERB\" desc=\"KERB\">5334800.000 691204.001 "), xml);
    }
  }

  @Test
  void aRestoredStoreHidesNoAbandonedShotAndKeepsTheOrder() {
    BrokerMessage first = sealed(shot(1, "A", 1, ""), null);
    BrokerMessage second = sealed(shot(2, "B", 2, ""), first);
    BrokerMessage abandoned = sealed(shot(3, "C", 3, ""), second);
    BrokerMessage other = sealed(shot(3, "C", 30, ""), second);
    BrokerMessage ofOther = sealed(adjusted(4, "C", 30.024, 3, ""), other);
    BrokerMessage ofShared = sealed(adjusted(5, "B", 2.024, 2, ""), ofOther);
    BrokerMessage corrected = sealed(shot(6, "A", 1.5, ",'supersedes':1,'origin':1"), ofShared);
    try (OfficeStore store = OfficeStore.open(folder.resolve("office.gpkg"), Map.of())) {
      Stream.of(first, second, abandoned, other, ofOther, ofShared, corrected)
          .forEach(record -> store.commit(Batches.of(List.of(record))));
      assertRestored(store);
    }
  }

  /** The sample holds the records of the test above. */
  @Test
  void opensASampleOfFormat2() throws IOException {
    Path file = folder.resolve("office.gpkg");
    try (InputStream sample = MarkLayersTest.class.getResourceAsStream("/office-2.gpkg")) {
      Files.copy(sample, file);
    }
    try (OfficeStore store = OfficeStore.open(file, Map.of())) {
      assertRestored(store);
      store.commit(Batches.of(List.of(Messages.point("b", 1))));
      assertEquals(5, rows(file, "''", "points").lines().count());
      assertEquals(4, rows(file, "''", "marks_epsg_25832").lines().count());
    }
  }

  private static void assertRestored(OfficeStore store) {
    assertEquals(
        """
        point,easting,flags,source
        A,691201.500,,measured
        B,691202.024,,adjusted
        C,691203.000,,measured
        C,691230.024,,adjusted
        """,
        export(store, ExportFormat.CSV, false));
    List<Double> listed = new ArrayList<>();
    store.reader().forEachPoint(1, point -> listed.add(point.position().easting()));
    assertEquals(List.of(691_201.5, 691_202.024, 691_203.0, 691_230.024), listed);
  }

  private static BrokerMessage sealed(BrokerMessage record, @Nullable BrokerMessage before) {
    String after = before == null ? Checksum.START : Checksum.of(before.payload());
    return BrokerMessage.assured(record.topic(), Checksum.seal(record.payload(), after));
  }

  @Test
  void linesFollowTheirMarksEvenIfTheOfficeStoppedBeforeDrawingThem() {
    Path file = folder.resolve("office.gpkg");
    try (OfficeStore store = OfficeStore.open(file, Map.of())) {
      store.commit(
          Batches.of(List.of(shot(1, "A", 1, ""), shot(2, "B", 2, ""), shot(3, "C", 3, ""))));
      store.redrawLines(Duration.ZERO);
      assertEquals(
          List.of("LINESTRING (691201 5334800,691202 5334800,691203 5334800)"),
          lines(file, "lines_epsg_25832"));
      store.commit(Batches.of(List.of(adjusted(4, "A", 1.25, 1, ""), withdrawal(5, 2, "B"))));
    }
    try (OfficeStore store = OfficeStore.open(file, Map.of())) {
      store.redrawLines(Duration.ZERO);
    }
    assertEquals(
        List.of("LINESTRING (691201.25 5334800.0,691203 5334800)"),
        lines(file, "lines_epsg_25832"));
    // GDAL's own projection of the layer on WGS 84 must bring it back.
    String back =
        String.join(
            "",
            Outside.run(
                "",
                "ogr2ogr",
                "-f",
                "GeoJSON",
                "-lco",
                "COORDINATE_PRECISION=3",
                "-t_srs",
                "EPSG:32632",
                "/vsistdout/",
                file.toString(),
                "lines"));
    assertTrue(back.contains("[ [ 691201.25, 5334800.0 ], [ 691203.0, 5334800.0 ] ]"), back);
  }

  private static List<String> lines(Path file, String layer) {
    return Outside.run("", "ogrinfo", "-ro", "-q", file.toString(), layer).stream()
        .map(String::strip)
        .filter(row -> row.startsWith("LINESTRING"))
        .toList();
  }

  @Test
  void aShotIsFlaggedWhileALaterOneContradictsIt() {
    Path file = folder.resolve("office.gpkg");
    try (OfficeStore store = OfficeStore.open(file, Map.of())) {
      store.commit(
          Batches.of(
              List.of(shot(1, "A", 1, ""), shot(2, "A", 2, ",'flags':['differs_from_known']"))));
      String flagged = "A,691201.000,differs_from_known";
      assertTrue(rows(file, "',' || flags", "points").startsWith(flagged));
      assertTrue(export(store, ExportFormat.CSV, false).contains(flagged));
      store.commit(Batches.of(List.of(withdrawal(3, 2, "A"))));
      assertEquals("A,691201.000,\n", rows(file, "',' || flags", "points"));
    }
  }

  @Test
  void aWithdrawnCheckIsCurrentAgainWhenItIsBroughtBack() {
    try (OfficeStore store = OfficeStore.open(folder.resolve("office.gpkg"), Map.of())) {
      store.commit(Batches.of(List.of(withdrawal(2, 1, ""), record("check", 1, "'passed':false"))));
      assertEquals(List.of(), store.reader().latest(1, Topic.CHECK, 9));
      store.commit(
          Batches.of(List.of(record("check", 3, "'passed':false,'supersedes':1,'origin':1"))));
      assertEquals(
          List.of(3L),
          store.reader().latest(1, Topic.CHECK, 9).stream().map(OfficeRecord::seq).toList());
    }
  }
}
