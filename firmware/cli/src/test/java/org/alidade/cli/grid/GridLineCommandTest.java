package org.alidade.cli.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.alidade.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected lines are Krüger's examples of 1912 as recomputed, rounded. */
class GridLineCommandTest {
  private static final String STRIP = "+proj=tmerc +ellps=bessel";
  private static final String LINE = "596724.11 5348940.146 630446.6 5418141.733";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      line LINE                                   | 76626.2125 76980.9455 106.3046 108.2716
      line --method krueger --decimals 2 LINE     | 76626.21 76980.95 106.30 108.27
      line --azimuths --decimals 2 LINE           | 76626.21 76980.95 106.30 108.27 25.9803465 31.9725114 32.3831159
      line 1 2 1 2                                | 0.0000 0.0000 0.0000 0.0000
      direct 596724.11 5348940.146 31.972511417377 76626.212538 | 630446.6000 5418141.7330 32.383115922
      convergence 596724.11 5348940.146           | 5.962635813 5.962531555 0.3753
      curve --at 0 --decimals 2 -92000 5540265.872585 108000 5540293.211327 | 0.00 0.00 0.12
      forward --method power-series --decimals 0 48 8 | 596724 5348940 5.96264 1.00438
      inverse --method krueger --decimals 1 596724.11 5348940.146 | 48.000000 8.000000 5.962636 1.004377
      """)
  void answers(String arguments, String answer) {
    Run run = run(STRIP, arguments);
    String err = run.err().replaceFirst("^Note: .* not on WGS 84.*\\R", "");
    assertEquals(new Run(0, answer + "\n", ""), new Run(run.exit(), run.out(), err));
  }

  @ParameterizedTest
  @CsvSource({"wsu, -1, -1", "wnu, -1, 1", "enu, 1, 1"})
  void reducesAlikeWhateverTheUnitAndAxes(String axes, int east, int north) {
    String crs = STRIP + " +units=km +axis=" + axes;
    String ends =
        east * 596.72411
            + " "
            + north * 5348.940146
            + " "
            + east * 630.4466
            + " "
            + north * 5418.141733;
    assertEquals(new Run(0, "76.6262 76.9809 106.3046 108.2716\n", ""), run(crs, "line " + ends));
    assertEquals(
        run(STRIP + " +units=km", "curve 596.72411 5348.940146 630.4466 5418.141733"),
        run(crs, "curve " + ends));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EPSG:25832 | line 32693566 5330684 693566 5330684      | zone number in front
      EPSG:25832 | line --method simpson 5e5 5e6 5e5 6e6     | up to 300 km
      EPSG:25832 | line --method gauss 1 2 3 4               | krueger-short
      EPSG:2056  | line --method krueger 1 2 3 4             | needs a transverse Mercator
      EPSG:25832 | direct 5e5 5e6 1000 45                    | before the length
      EPSG:25832 | direct 5e5 5e6 45 -1                      | from 0 to 20000 km
      EPSG:25832 | curve --at 50 1 2 3 4                     | --at must be
      EPSG:25832 | convergence 32693566 5330684              | zone number in front
      EPSG:25832 | forward --method krueger 48 30            | within 12 degrees
      """)
  void refuses(String crs, String arguments, String cause) {
    Run run = run(crs, arguments);
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void designsAGridWhoseScaleIsThatOfTheHeight() {
    // Ground a ten-thousandth of the radius up is longer by 100 ppm.
    Run run = Run.of("grid design --ellipsoid sphere 48 11 48 11 637.0997 637.0997".split(" ", -1));
    String crs =
        "+proj=tmerc +lat_0=48 +lon_0=11 +k_0=1.0001 +x_0=10000 +y_0=30000 +R=6370997 +units=m";
    assertEquals(new Run(0, "0.00 0.00 " + crs + "\n", ""), run);
    Run swapped = Run.of("grid design 48.4 11 48 12 0 0".split(" ", -1));
    assertEquals(2, swapped.exit());
    assertTrue(swapped.err().contains("north of south"), swapped.err());
  }

  private static Run run(String crs, String arguments) {
    String line = "grid " + arguments.replace("LINE", LINE) + " --crs";
    return Run.of((line.replace(' ', '\t') + '\t' + crs).split("\t", -1));
  }
}
