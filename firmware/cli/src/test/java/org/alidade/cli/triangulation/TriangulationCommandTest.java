package org.alidade.cli.triangulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.alidade.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The answers are the Württemberg survey's examples as recomputed, GRS80's published constants, and
 * closed forms such as the 3-4-5 triangle.
 */
class TriangulationCommandTest {
  private static final String SPHERE = " --radius 6388335.3659 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      triangle @ 48.39 96.2927777777778 35.3288888888889 111437.358817 | 144089.8242 191567.1621 40.3361 1.6639
      excess @ 57284.523208 45827.618566 75.3833333333333              | 6.4195
      excess @ --method bohnenberger 57284.523208 45827.618566 75.3833333333333 | 6.4194
      soldner @ 0 0 169.2123055555555 18697.74941                      | 3499.6593 -18367.3148 349.212350678
      soldner @ --method bohnenberger --decimals 2 0 0 169.2123055555555 18697.74941 | 3499.66 -18367.31 349.2123507
      rotate 0 100000 169.2166333333333 169.2123055555555              | 7.5534 99999.9997 15.5800
      radius --ellipsoid GRS80 0 90                                    | 6378137.0000 6356752.3141
      direct --ellipsoid GRS80 0 -1 90 111319.490793                   | 0.000000000 0.000000000 270.000000000
      horizon --ellipsoid GRS80 --lat 0 1000 0 0 633.5439327           | 1000.1000 1.000100000
      horizon --ellipsoid GRS80 --lat 0 --method bohnenberger 1000 0 0 637.8137 | 1000.1000 1.000100000
      centre --distance-from eccentric 350 90 3 4                      | 26.869897646 132731.6315 5.0000
      centre --distance-from centre 10 -90 1 2                         | 340.000000000 -108000.0000 2.0000
      centre --distance-from centre --method bohnenberger 0 90 1 2     | 28.647889757 103132.4031 2.0000
      """)
  void answers(String arguments, String answer) {
    assertEquals(new Run(0, answer + "\n", ""), run("", arguments));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      triangle @ 60 70 70 1000                   | Give decimal degrees, not gon
      triangle @ 90 90 0 1000                    | no triangle
      triangle @ --method gauss 60 60 60 1000    | LEGENDRE
      triangle --ellipsoid GRS80 60 60 60 1000   | Give either --ellipsoid and --lat
      excess --radius 6380 1 1 1                 | --radius must be from 6000000 to 7000000 metres
      excess --ellipsoid GRS80 --lat NaN 1 1 1   | --lat must be from -90 to 90
      soldner @ 3500000 0 0 10                   | easting must be from -1000000 to 1000000
      direct --ellipsoid GRS80 0 0 0 -5          | length must be from 0
      centre --distance-from eccentric 0 90 50 2 | Give the eccentricity first
      centre 0 90 2 50                           | --distance-from
      """)
  void refuses(String arguments, String cause) {
    Run run = run("", arguments);
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void answersLinesUntilTheFirstBadOne() {
    Run run = run("# A B C c\n60 60 60.001 10\n60 60 190 10\n", "triangle @ --method legendre");
    assertEquals("9.9999 9.9999 0.0000 3.6000\n", run.out());
    assertTrue(run.err().startsWith("stdin, line 3: angle_c"), run.err());
  }

  private static Run run(String input, String arguments) {
    return Run.withInput(
        input, ("triangulation " + arguments.replace(" @ ", SPHERE)).split(" ", -1));
  }
}
