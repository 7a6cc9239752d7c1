package org.alidade.cli.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alidade.cli.Run;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code grid convert}, {@code grid geoid} and {@code reduce --geoid}. PROJ gave the figures. */
class DatumCommandsTest {
  private static String installed(String name) {
    return Outside.file(Path.of("/usr/share/proj", name)).toString();
  }

  private static Run convert(String from, String to, String shift, String position) {
    List<String> words = new ArrayList<>(List.of("grid", "convert", "--from", crs(from)));
    words.addAll(List.of("--to", crs(to)));
    if (shift != null) {
      int name = shift.indexOf(':') + 1;
      boolean file = shift.endsWith(".gsb");
      words.add("--shift");
      words.add(file ? shift.substring(0, name) + installed(shift.substring(name)) : shift);
    }
    return Run.withInput(position, words.toArray(String[]::new));
  }

  /** A code, or what to add to a PROJ string of the third Gauss-Krüger strip. */
  private static String crs(String text) {
    return text.startsWith("+") ? "+proj=tmerc +lon_0=9 +x_0=3500000 " + text : "EPSG:" + text;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          31467 | 31468 |  | 3500000 5500000 | 4283343.5236 5504323.7358 |
          2236 | 26917 |  | 700000 900000 | 513355.8681 2965358.9330 |
          31281 | 31254 |  | 1000 5200000 | 1000.0000 200000.0000 |
          +datum=potsdam | 31468 |  | 3500000 5500000 | 4283343.5236 5504323.7358 |
          +ellps=bessel | 31468 |  | 3500000 5500000 | 4283343.5236 5504323.7358 | No shift: taking
          +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7 | 31468 |  | 3500000 5500000 | 4283343.5236 5504323.7358 | No shift
          +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7 | 32632 | towgs84 | 3500000 5500000 | 499925.1635 5498239.8037 |
          31467 | 25832 | EPSG:1776 | 3500000 5500000 | 499925.1635 5498239.8037 | accuracy 3 m
          25832 | 31467 | epsg:1776 | 500000 5500000 | 3500074.8519 5501760.9038 | in reverse
          31467 | 25832 | EPSG:1777 | 3500000 5500000 | 499925.1635 5498239.8037 | Taking WGS 84 for ETRS89
          +ellps=bessel | 25832 | EPSG:1776 | 3500000 5500000 | 499925.1635 5498239.8037 | for DHDN, since the ellipsoid fits
          31467 | 25832 | EPSG:1776 | 3500000 4500000 | 499917.4444 4498642.0049 | outside the area
          31467 | 25832 | 598.1,73.7,418.2 | 3500000 5500000 | 499979.2375 5498240.3401 |
          31467 | 25832 | coordinate-frame:598.1,73.7,418.2,-0.202,-0.045,2.455,6.7 | 3500000 5500000 | 499925.1635 5498239.8037 |
          25832 | 31467 | reverse:position-vector:598.1,73.7,418.2,0.202,0.045,-2.455,6.7 | 500000 5500000 | 3500074.8519 5501760.9038 |
          31468 | 31258 | EPSG:1776,EPSG:1619 | 4570000 5290000 | 419957.8956 289621.4294 | MGI to ETRS89 (1), accuracy 1.5 m) in reverse
          31467 | 25832 | BETA2007.gsb | 3500000 5500000 | 499924.8316 5498239.5389 | DHDN90 to ETRS89
          21781 | 2056 | CHENYX06a.gsb | 600000 200000 | 2600000.0831 1200000.0661 | CH1903 to CH1903+
          2056 | 21781 | CHENYX06.gsb | 2700000 1150000 | 699999.6561 150000.4078 | in reverse
          27572 | 2154 | ntf_r93.gsb | 600000 2400000 | 651078.0272 6833369.0183 | NTF to RGF93
          32632 | 31467 | BETA2007.gsb | 500000 5500000 | 3500075.1865 5501761.1622 | in reverse
          +ellps=bessel | +ellps=bessel | forward:CHENYX06.gsb | 3450000 5200000 | 3450000.6956 5199999.9044 | Taking the file's CH1903+
          """)
  void converts(String from, String to, String shift, String given, String wanted, String note) {
    Run run = convert(from, to, shift, given);
    assertEquals(wanted + "\n", run.out(), run.err());
    assertTrue(note == null ? run.err().isEmpty() : run.err().contains(note), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          31467 | 25832 |                      | EPSG:1776       3 m  DHDN to ETRS89 (2)
          31467 | 25832 |                      | give the file BETA2007.gsb
          25832 | 32632 |                      | EPSG:1149
          31467 | 31258 |                      | can be chained
          +ellps=bessel | 25832 |              | The datum changes
          +ellps=bessel +towgs84=598,73,418 | 32632 | | towgs84  applies
          +ellps=bessel +towgs84=577,90,463 | 31468 | | The datum changes
          +ellps=bessel +towgs84=1,2,3 | +ellps=bessel +towgs84=1,2,4 | | The datum changes
          +datum=hermannskogel | 31468 |       | from MGI to DHDN
          31467 | 25832 | EPSG:1314            | does not lead from DHDN to ETRS89
          31467 | 31468 | EPSG:1776            | does not lead
          31467 | 25832 | reverse:EPSG:1776    | does not lead
          31467 | 25832 | EPSG:15948           | needs the NTv2 file BETA2007.gsb
          26710 | 26910 | EPSG:1241            | NADCON, which is not supported
          31467 | 25832 | EPSG:4326            | not a datum shift
          31467 | 25832 | towgs84              | No +towgs84
          31467 | 25832 | 598,73,418,0,0,-2,6  | need their convention
          31467 | 25832 | 598,1,73,7,418,2     | cannot have 6 parameters
          31467 | 25832 | ntf_r93.gsb          | its ellipsoids are others
          31467 | 25832 | reverse:BETA2007.gsb | runs the other way
          31258 | 25832 | BETA2007.gsb         | is not for MGI
          2056  | 25832 | CHENYX06_etrs.gsb    | is not for CH1903+
          31468 | 25832 | BETA2007.gsb         | is outside what
          +ellps=bessel | +ellps=bessel | CHENYX06.gsb | Nothing tells which way
          """)
  void refuses(String from, String to, String shift, String cause) {
    Run run = convert(from, to, shift, "3500000 5500000");
    assertEquals(2, run.exit(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void printsAGeoidHeight() {
    Run run = Run.of("grid", "geoid", "--geoid", installed("egm96_15.gtx"), "48.1", "11.6");
    assertEquals(new Run(0, "45.4977\n", ""), run);
  }

  @Test
  void reducesWithTheSeparationAtTheStation(@TempDir Path folder) throws IOException {
    String shot =
        "station,instrument_height,target,target_height,hz,v,slope_distance\nS,0,T,0,180,90,3000\n";
    String station = "point,easting,northing,height\nS,693566.0883,5330684.8966,500\n";
    String book = Files.writeString(folder.resolve("book.csv"), shot).toString();
    String control = "--control=" + Files.writeString(folder.resolve("control.csv"), station);
    String geoid = "--geoid=" + installed("egm96_15.gtx");
    // Leaving 45 m of separation out would lengthen this sight by 21 mm.
    Run constant =
        Run.of(
            "reduce",
            book,
            control,
            "--crs=EPSG:25832",
            "--oriented",
            "--geoid-separation=45.4977");
    assertEquals(0, constant.exit(), constant.err());
    assertEquals(
        constant.out(),
        Run.of("reduce", book, control, "--crs=EPSG:25832", "--oriented", geoid).out());
    assertEquals(
        2, Run.of("reduce", book, "--crs=EPSG:25832", geoid, "--geoid-separation=0").exit());
    assertEquals(2, Run.of("reduce", book, geoid).exit());
  }
}
