package org.alidade.fieldbook.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;
import org.junit.jupiter.api.Test;

class ExportTest {
  private final List<String> notes = new ArrayList<>();

  private String write(ExportFormat format, ExportPoint... points) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (var export =
        new Export(format, new ExportLayout(null, LengthUnit.METRE, 3), out, notes::add)) {
      List.of(points).forEach(export::write);
      export.finish();
    }
    return out.toString(UTF_8);
  }

  private static ExportPoint point(String name, String code, double height) {
    return new ExportPoint(name, code, 1, -2, height, "");
  }

  @Test
  void everyFormatMarksAFlaggedPointAndNoOther() {
    ExportPoint sound = new ExportPoint("101", "KERB", 691_200, 5_334_800, 500, "A");
    ExportPoint flagged =
        new ExportPoint(
            "102",
            "KERB",
            691_201,
            5_334_800,
            500,
            "A",
            List.of("orientation_in_doubt"),
            MarkSource.MEASURED,
            false);
    var layout =
        new ExportLayout(
            Grid.of("EPSG:25832"),
            LengthUnit.METRE,
            3,
            Column.parse("point,flags,source"),
            "",
            code -> true,
            ControlPoints.of(List.of()));
    Map.of(
            ExportFormat.CSV, "102,orientation_in_doubt,measured\n",
            ExportFormat.GEOJSON, "\"flags\":\"orientation_in_doubt\"}}",
            ExportFormat.DXF, "CIRCLE\n  8\nFLAGGED\n 10\n691201.000\n",
            ExportFormat.LANDXML, "code=\"KERB\" desc=\"KERB FLAGGED orientation_in_doubt\">",
            ExportFormat.GSI, "71....+000000000000KERB 72....+!orientation_in_ \r\n")
        .forEach(
            (format, mark) -> {
              ByteArrayOutputStream file = new ByteArrayOutputStream();
              try (Export export = new Export(format, layout, file, note -> {})) {
                export.write(sound);
                export.write(flagged);
                export.finish();
              }
              String text = file.toString(format.charset());
              assertTrue(text.contains(mark), text);
              assertEquals(text.indexOf("orientation"), text.lastIndexOf("orientation"), text);
            });
  }

  @Test
  void gsiSaysWhatItCouldNotKeep() {
    assertEquals(
        "*110001+0000000000000007 81..10+0000000000001000 82..10-0000000000002000"
            + " 71....+top_of_the_bank_ 72....+000000000000east \r\n",
        write(ExportFormat.GSI, point("007", "top of the bank east", Double.NaN)));
    assertEquals(3, notes.size(), notes::toString);
    assertThrows(InputException.class, () -> write(ExportFormat.GSI, point("A 1", "", 0)));
  }

  @Test
  void aLineWithAnUnknownHeightIsFlat() {
    String dxf = write(ExportFormat.DXF, point("1", "K", 7), point("2", "K", Double.NaN));
    assertFalse(dxf.substring(dxf.indexOf("POLYLINE")).contains("7.000"), dxf);
    assertEquals(1, notes.size());
  }

  @Test
  void aLongLineGoesOnFromItsLastVertex() {
    ExportPoint[] points =
        IntStream.range(0, 100_001).mapToObj(i -> point("", "K", i)).toArray(ExportPoint[]::new);
    assertEquals(100_002, write(ExportFormat.DXF, points).lines().filter("VERTEX"::equals).count());
  }

  @Test
  void refusesADocumentWithNoPosition() {
    ExportPoint nowhere = new ExportPoint("1", "", Double.NaN, Double.NaN, Double.NaN, "");
    assertThrows(InputException.class, () -> write(ExportFormat.LANDXML, nowhere));
    assertEquals(List.of("Points left out for want of a position: 1, first \"1\""), notes);
  }

  /** Those formats that keep something of each point. */
  @Test
  void writesAMillionPointsIn64Megabytes() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    var child =
        new ProcessBuilder(
            java, "-Xmx64m", "-XX:+UseSerialGC", "-cp", classes, Million.class.getName());
    Process process = child.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), printed);
  }

  static final class Million {
    private Million() {}

    public static void main(String[] arguments) {
      var layout = new ExportLayout(null, LengthUnit.METRE, 3);
      var frame = new LocalFrame(LengthUnit.METRE, 1, false, 0);
      var setup = new Setup(new Mark("S", 0, 0, 0), 0, 0, SetupSigma.NONE);
      for (ExportFormat format :
          List.of(ExportFormat.DXF, ExportFormat.LANDXML, ExportFormat.GAMA)) {
        try (var export = new Export(format, layout, OutputStream.nullOutputStream(), note -> {})) {
          export.setUp(new ExportSetup(frame, setup, List.of(), true));
          for (int i = 0; i < 1_000_000; i++) {
            export.write(point("P" + i, "C" + (i % 40), 1));
          }
          export.finish();
        }
      }
    }
  }

  @Test
  void tellsAMillionNamesApart() {
    NameFingerprints names = new NameFingerprints();
    assertTrue(IntStream.range(0, 1_000_000).allMatch(i -> names.add("P" + i)));
    assertTrue(IntStream.range(0, 1_000).noneMatch(i -> names.add("P" + i)));
    assertFalse(names.contains("P"));
  }
}
