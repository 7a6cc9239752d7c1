package org.alidade.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.config.toml.ConfigTable;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Precision;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Path PROFILES = Outside.root().resolve("device-config/profiles");
  private static final double ARCSECOND = 4.848_136_811_095_36e-6;
  private static final String MINIMAL =
      """
      [device]
      id = "ts-01"
      [job]
      name = "Brücke"
      crs = "EPSG:25832"
      [instrument]
      type = "sensor-head"
      [mqtt]
      url = "tcp://127.0.0.1:1883"
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Settings read(String text) throws IOException {
    return SampleTypes.read(Files.writeString(folder.resolve("device.toml"), text), warnings::add);
  }

  private List<String> problems(String text) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    return message.replace(folder + "/", "").lines().toList();
  }

  private static String withJob(String lines) {
    return MINIMAL.replace("crs = \"EPSG:25832\"", lines);
  }

  static List<Path> profiles() throws IOException {
    try (Stream<Path> files = Files.list(PROFILES)) {
      return files.filter(file -> file.toString().endsWith(".toml")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void everyProfileIsValidWithoutAWarning(Path profile) {
    SampleTypes.read(profile, warnings::add);
    assertEquals(List.of(), warnings);
  }

  @Test
  void noPrismIsNotPrismZero() throws IOException {
    assertEquals(Double.NaN, read(MINIMAL).instrument().corrections().prismConstant());
    assertEquals(0, read(leicaWithPrism(0)).instrument().corrections().prismConstant());
    assertEquals(List.of(), warnings);
  }

  @Test
  void warnsOfAnotherMakersPrismConstantOnALeica() throws IOException {
    read(leicaWithPrism(-30));
    assertTrue(warnings.get(0).contains("Add 34.4"), warnings.toString());
  }

  private static String leicaWithPrism(int millimetres) {
    return MINIMAL.replace(
        "\"sensor-head\"", "'geocom'\nport = '/dev/ttyUSB0'\nprism_constant_mm = " + millimetres);
  }

  @Test
  void aMinimalFileGetsTheDefaults() throws IOException {
    Settings settings = read(MINIMAL);
    assertEquals(new DeviceSettings("ts-01", folder.resolve("data")), settings.device());
    assertEquals(new GridFrame(Grid.of("EPSG:25832"), 0.13, 0), settings.job().frame());
    assertEquals(SensorHeadSettings.DEFAULT, settings.instrument().driver());
    assertEquals(Precision.DEFAULT, settings.instrument().precision());
    assertEquals(Corrections.NONE, settings.instrument().corrections());
    assertNull(settings.instrument().atmosphere());
  }

  @Test
  void turnsEachUnitIntoMetresAndRadians() {
    Settings settings = SampleTypes.read(PROFILES.resolve("utm-calibrated.toml"));
    InstrumentSettings instrument = settings.instrument();
    assertEquals(-0.030, instrument.prismConstant());
    assertEquals(12.5 * ARCSECOND, instrument.axisErrors().collimation(), 1e-18);
    assertEquals(-8 * ARCSECOND, instrument.axisErrors().index(), 1e-18);
    assertEquals(6 * ARCSECOND, instrument.axisErrors().tiltingAxis(), 1e-18);
    assertEquals(0.0035, instrument.precision().distance(1000), 1e-15);
    assertEquals(0.0005, instrument.precision().instrumentCentring());
    // Leica's 658 nm meters need no correction at 12 °C, 1013.25 hPa and 60 %.
    assertEquals(0, instrument.atmosphere().ppm(12, 1013.25, 60), 0.05);
    assertEquals(40 * ARCSECOND, settings.job().tolerances().direction(), 1e-18);
    assertEquals(0.015, settings.job().tolerances().distance());
    assertEquals(0.020, settings.job().tolerances().height());
  }

  @Test
  void readsALocalJobAndItsControlInTheJobsUnit() throws IOException {
    Files.writeString(folder.resolve("c.csv"), "A,2000,1000,100\n");
    JobSettings job =
        read(withJob(
                """
                crs = "Local"
                unit = "FT"
                control = "c.csv"
                control_order = "pnezd"
                [reduction]
                scale = 0.9996
                curvature = false
                refraction = 0"""))
            .job();
    assertEquals(new LocalFrame(LengthUnit.FOOT, 0.9996, false, 0), job.frame());
    assertEquals(304.8, job.control().find("A").orElseThrow().easting(), 1e-12);
  }

  @Test
  void listsEveryProblemInTheOrderOfTheFile() throws IOException {
    Files.writeString(folder.resolve("c.csv"), "point,easting,northing,height\nA,1,oops,3\n");
    List<String> problems =
        problems(
            """
            [device]
            id = "a/b"
            [job]
            crs = "EPSG:4326"
            control = "c.csv"
            [reduction]
            refraction = 0,13
            [instrument]
            type = "sensor-head"
            prism_constant = -30
            [mqtt]
            url = "localhost"
            [pannel]
            """);
    assertEquals(
        List.of(
            "device.toml:2: device.id",
            "device.toml:3: job.name",
            "device.toml:4: job.crs",
            "device.toml:5: job.control",
            "device.toml:7: refraction",
            "device.toml:10: instrument.prism_constant",
            "device.toml:12: mqtt.url",
            "device.toml:13: pannel"),
        problems.stream().map(line -> line.replaceFirst("^(\\S+ [^:]+):.*", "$1")).toList());
    assertTrue(problems.get(3).contains("c.csv:2"), problems.get(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EPSG:25832 | unit = "ft"                         | job.unit: this grid is in m
          EPSG:25832 | [reduction];scale = 0.9996          | reduction.scale: is for crs = "local"
          EPSG:25832 | [reduction];curvature = false       | reduction.curvature: is for crs = "local"
          local      | [reduction];geoid_separation = 45   | a local job has no ellipsoid
          local      | [reduction];geoid = "g.gtx"         | a local job has no ellipsoid
          EPSG:25832 | [reduction];geoid = "g.gtx"         | g.gtx: no such file
          EPSG:25832 | [reduction];geoid = "g.gtx";geoid_separation = 0 | conflicts with geoid_separation
          local      | control = "none.csv"                | none.csv: there is no such file
          local      | control = "~/c.csv"                 | Write the path in full
          local      | refraction = 0.1                    | It belongs under [reduction]
          local      | [precision]                         | It belongs as [instrument.precision]
          local      | [instrument.atmosphere];wavelength_nm = 658 | reference_index: is missing
          """)
  void refusesWhatWouldBeIgnoredOrGuessed(String crs, String lines, String message) {
    List<String> problems = problems(withJob("crs = \"" + crs + "\"\n" + lines.replace(';', '\n')));
    assertEquals(1, problems.size(), problems::toString);
    assertTrue(problems.get(0).contains(message), problems.get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/b", "+", "a#", "$SYS", "..", "a b", "a\\u0000", "", "gerät"})
  void refusesAnIdThatIsNotOnePlainTopicLevel(String id) {
    assertTrue(
        problems(MINIMAL.replace("ts-01", id)).get(0).startsWith("device.toml:2: device.id"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ws://h:8883",
        "h:1883",
        "tcp://",
        "tcp://h:0",
        "tcp://h:70000",
        "tcp://h:x",
        "tcp://h/topic",
        "tcp://a b",
        "tcp://me:secret@h",
        "mqtts://me:secret@h"
      })
  void refusesABrokerThatCannotBeReachedAsWritten(String url) {
    String problem = problems(MINIMAL.replace("tcp://127.0.0.1:1883", url)).get(0);
    assertTrue(problem.startsWith("device.toml:9: mqtt.url"), problem);
    assertFalse(problem.contains("secret"), problem);
  }

  @ParameterizedTest
  @CsvSource({"TCP://localhost/, tcp://localhost:1883", "tcp://[::1]:2000, tcp://[::1]:2000"})
  void spellsTheBrokerOut(String typed, URI expected) throws IOException {
    assertEquals(expected, read(MINIMAL.replace("tcp://127.0.0.1:1883", typed)).mqtt().url());
  }

  @Test
  void anUnknownTypeIsOneProblemWhateverKeysItHas() {
    List<String> problems = problems(MINIMAL.replace("\"sensor-head\"", "\"sextant\"\nbaud = 1"));
    assertEquals(1, problems.size(), problems::toString);
    assertTrue(problems.get(0).contains("sensor-head"));
  }

  @Test
  void refusesADataFolderInsideAFile() {
    String text = MINIMAL.replace("[job]", "data_dir = \"device.toml/data\"\n[job]");
    assertEquals(
        List.of("device.toml:3: device.data_dir: device.toml is a file. Name a folder"),
        problems(text));
  }

  @Test
  void warnsOfSwappedControlAndOfAPortThatIsNotUsed() throws IOException {
    Files.writeString(
        folder.resolve("c.csv"), "point,easting,northing,height\nA,5334850,691200,5\n");
    read(
        withJob("crs = \"EPSG:25832\"\ncontrol = \"c.csv\"")
            .replace("[mqtt]", "port = \"/dev/ttyUSB0\"\n[mqtt]"));
    assertEquals(2, warnings.size());
    assertTrue(warnings.get(0).contains(":6: warning: job.control: point A lies outside"));
    assertTrue(warnings.get(0).contains("Likely cause: swapped axes"));
    assertTrue(warnings.get(1).contains(":9: warning: instrument.port: is not used"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void readsWhatWindowsSaves(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + MINIMAL.replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("device.toml"), text, charset);
    assertEquals("Brücke", SampleTypes.read(file, warnings::add).job().name());
    assertEquals(marked ? 0 : 1, warnings.size());
    warnings.forEach(warning -> assertTrue(warning.contains("read as Windows-1252"), warning));
  }

  @Test
  void refusesAFileOverTheLimit() {
    assertTrue(problems(MINIMAL + "#".repeat(ConfigTable.MAX_BYTES)).get(0).contains("limit"));
  }
}
