package org.alidade.simulator.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.alidade.cli.Alidade;
import org.alidade.controller.store.StoreSnapshot;
import org.alidade.job.export.JobPlan;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;

/** What the files of a day's work hold, in every format. */
class ExportDaysTest extends SerialSession {
  private static final List<String> FORMATS =
      List.of("csv", "geojson", "dxf", "landxml", "gsi", "gama");

  private void shoot(String name, double east) {
    site.tripod().aim(new Mark(name, S.easting() + east, S.northing() - 20, 520), 2, false);
    done("'op':'measure','point':'%s','code':'KERB','target_height':2".formatted(name));
  }

  private void setUp() {
    site.tripod().setUp(S, 1.6);
    site.tripod().aim(B, 1.3, false);
    done(SETUP);
  }

  private record Exported(String out, String err) {}

  private Exported export(String format) {
    return export(folder.resolve("data").toString(), format);
  }

  private Exported export(String source, String format) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exit =
        Alidade.run(
            Desktop.COMMANDS,
            InputStream.nullInputStream(),
            out,
            err,
            "export",
            source,
            "--format",
            format);
    assertEquals(0, exit, err.toString(ISO_8859_1));
    return new Exported(out.toString(ISO_8859_1), err.toString(ISO_8859_1));
  }

  private static long count(String text, String part) {
    return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
  }

  @Test
  void anAdjustedPointIsInEachFileOnce() throws IOException {
    startDevice("EPSG:25832");
    for (int round = 0; round < 2; round++) {
      setUp();
      shoot("KA", 10);
      shoot("KB", 20);
    }
    assertEquals(2, count(export("csv").out(), "KA"));
    done("'op':'adjust','apply':true");
    for (String format : FORMATS) {
      String name = format.equals("gama") ? "id=\"KA\"" : "KA";
      assertEquals(1, count(export(format).out(), name), format);
    }
    assertEquals(
        List.of("point,source", "KA,adjusted", "KB,adjusted"),
        Run.lines("export", folder.resolve("data"), "--columns", "point,source"));
  }

  @Test
  void everyExportNamesAShotInDoubt() throws IOException {
    startDevice("EPSG:25832");
    setUp();
    shoot("101", 10);
    // The head may lose its zero with the power.
    crew.close();
    startDevice("EPSG:25832");
    shoot("102", 20);
    setUp();
    shoot("103", 30);
    for (String format : FORMATS) {
      String notes = export(format).err();
      assertTrue(notes.contains("and the backsight not checked): 102"), format + notes);
    }
    assertEquals(1, count(export("geojson").out(), "setup_resumed"));
    assertEquals(
        List.of("point,flags", "101,", "102,setup_resumed", "103,"),
        Run.lines("export", folder.resolve("data"), "--columns", "point,flags"));
  }

  @Test
  void anExportSaysThatTheControlFileWasEdited() throws IOException {
    startDevice("EPSG:25832");
    setUp();
    shoot("101", 10);
    String config = folder.resolve("device.toml").toString();
    assertFalse(export("--config=" + config, "csv").err().contains("recompute"));
    Path control = folder.resolve("control.csv");
    Files.writeString(
        control,
        Files.readString(control).replaceFirst("(?m)^B,[^,]*", "B," + (B.easting() + 0.05)));
    String notes = export("--config=" + config, "csv").err();
    assertTrue(notes.contains("other values of control point B. Send recompute"), notes);
  }

  @Test
  void aJobIsDrawnByTheLibraryThatItKeeps() throws IOException {
    startDevice("EPSG:25832");
    String create =
        "'op':'create_job','job':'yard','crs':'EPSG:25832','code_library':[{'code':'kb','kind':'line','layer':'BORDSTEIN'}]";
    done(create);
    for (Mark at : List.of(S, B)) {
      done(
          "'op':'control','point':'%s','easting':%s,'northing':%s,'height':%s"
              .formatted(at.name(), at.easting(), at.northing(), at.height()));
    }
    setUp();
    for (int i = 1; i <= 3; i++) {
      site.tripod().aim(new Mark("K", S.easting() + 5 * i, S.northing() - 20, 520), 2, false);
      done("'op':'measure','point':'K%s','code':'KB','target_height':2".formatted(i));
    }
    assertEquals(3, count(export("dxf").out(), "VERTEX\n  8\nBORDSTEIN"));
    done("'op':'withdraw','point':'K2'");
    assertEquals(2, count(export("dxf").out(), "VERTEX\n  8\nBORDSTEIN"));
    assertEquals(1, count(export("landxml").out(), "<Line>"));
  }

  @Test
  void aJobThatWantsNoLibraryHasNoLinesOnItsPlan() throws IOException {
    startDevice("EPSG:25832");
    for (String codes : List.of("standard", "none")) {
      done("'op':'create_job','job':'%1$s','crs':'EPSG:25832','codes':'%1$s'".formatted(codes));
      for (Mark at : List.of(S, B)) {
        done(
            "'op':'control','point':'%s','easting':%s,'northing':%s,'height':%s"
                .formatted(at.name(), at.easting(), at.northing(), at.height()));
      }
      setUp();
      for (int i = 1; i <= 2; i++) {
        site.tripod().aim(new Mark("K", S.easting() + 5 * i, S.northing() - 20, 520), 2, false);
        done("'op':'measure','point':'K%s','code':'KERB','target_height':2".formatted(i));
      }
      try (StoreSnapshot store = new StoreSnapshot(folder.resolve("data"))) {
        assertEquals(
            codes.equals("none") ? 0 : 1, JobPlan.lines(store.job(codes, null), note -> {}).size());
      }
    }
  }
}
