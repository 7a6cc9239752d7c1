package org.alidade.cli.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.cli.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Positions and systems as they come from GNSS software. PROJ gave the figures. */
class GnssPositionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      forward --crs EPSG:27700 | 52 -1 | 468643.1 234025.8 | Ordnance Survey
      forward --crs EPSG:7405 | 52 -1 | 468643.1 234025.8 | horizontal part
      forward --crs EPSG:27700+5701 | 52N 1W | 468643.1 234025.8 | ODN height
      forward --crs EPSG:2192 | 46.8 2.337229 | 600000.0 2200000.0 | deprecated
      forward --crs 25832 | 48d06'N 11°36'00"E | 693566.1 5330684.9 | ``
      forward --crs +proj=utm~+zone=32~+vunits=m | 48.1 11.6 | 693566.1 5330684.9 | +vunits=m
      forward --crs +proj=utm~+zone=32 | 48.1 11.6 | 693566.1 5330684.9 | ``
      forward --crs 25832 | P1,48.1,11.6,400 | P1,693566.1,5330684.9,400 | ``
      forward --crs 25832 --names | 7;48.1;11.6 | 7;693566.1;5330684.9 | ``
      inverse --crs 25832 | A 693566.0883 5330684.8966 4 | A 48.100000 11.600000 4 | ``
      convert --from 4326 --to 27700 --shift EPSG:1314 | 52 -1 | 468748.6 233978.3 | EPSG:1314
      convert --from 25832 --to 4258 | A,693566.0883,5330684.8966,4 | A,48.100000,11.600000,4 | copied
      """)
  void answers(String command, String line, String answer, String note) {
    Run run = run(command, line);
    assertTrue(run.exit() == 0 && run.out().startsWith(answer), run.toString());
    assertTrue(note.isEmpty() ? run.err().isEmpty() : run.err().contains(note), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      convert --from 4326 --to 27700 | 52 -1 | Choose a shift
      convert --from 4807 --to 27572 | 52 0 | not in degrees from Greenwich
      forward --crs 27700+4326 | 52 -1 | not a height system
      forward --crs 25832 | 9d15'E 48d30'N | latitude comes first
      forward --crs 25832 | 48d60'N 9 | under 60
      forward --crs 25832 | P1;48,5;9 | is not a number
      forward --crs 25832 | 1,48.5,9.25,400 | --names
      """)
  void refuses(String command, String line, String cause) {
    Run run = run(command, line);
    assertEquals(2, run.exit());
    assertTrue(run.out().isEmpty() && run.err().contains(cause), run.toString());
  }

  @ParameterizedTest
  @CsvSource({"500000, 693566.1, UTF-8", "400000, 593566.1, UTF-16"})
  void readsAPrjFileByItsParameters(
      int offset, String easting, String encoding, @TempDir Path folder) throws IOException {
    String wkt =
        """
        PROJCS["Site",GEOGCS["ETRS89",DATUM["ETRS89",SPHEROID["GRS 1980",6378137,298.257222101]],
        PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
        PARAMETER["False_Easting",%s],PARAMETER["Central_Meridian",9],
        PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1],AUTHORITY["EPSG","25832"]]
        """
            .formatted(offset);
    Path file = Files.writeString(folder.resolve("site.PRJ"), wkt, Charset.forName(encoding));
    Run run = run("forward --crs " + file, "48.1 11.6");
    assertTrue(run.out().startsWith(easting + " 5330684.9 "), run.toString());
    assertEquals(offset != 500_000, run.err().contains("not the catalogue's EPSG:25832"));
  }

  /** A tilde stands for a space within an argument. */
  private static Run run(String command, String line) {
    String words = "grid " + command + " --decimals 1";
    return Run.withInput(line + "\n", words.replace(' ', '|').replace('~', ' ').split("\\|", -1));
  }
}
