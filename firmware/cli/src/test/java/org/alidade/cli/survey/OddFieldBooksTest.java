package org.alidade.cli.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.cli.Run;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Field books as crews really keep them. The made-up ones have results that need no calculator. */
class OddFieldBooksTest {
  private static final Path BOOKS =
      Outside.root().resolve("firmware/cli/src/test/resources/field-books");
  private static final String RW5 =
      "MO,AD0,UN1,SF1,EC0,AU0\nOC,OP1,N 200,E 100,EL10\nBK,OP1,BP2,BS0,BC0\nLS,HI1.5,HR1.5\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      offsets.m5 | | 11,100.000,220.080,10.000 12,99.920,230.000,10.000 13,100.080,240.000,10.000 | axes
      feature-code-2.gsi | | 12,120.000,200.000,9.700 13,100.000,180.000,9.700 | code blocks
      setup-by-code-1.gsi | | 12,-10.000,50.000,0.000,,B | code block 1 is read as a setup
      setup-by-code-1.gsi | --gsi-codes=none | 12,10.000,0.000 | skipped code blocks
      setup-by-word-88.gsi | | 12,-10.000,50.000,0.000,,B | begins a setup
      height-in-comment.raw | | 1,20.000,0.000,-0.250 2,0.000,30.000,-0.370 | circle was zeroed
      stations-on-one-spot.sdr | --columns=point,flags | 12,setup_in_doubt | same coordinates as station A, its backsight
      position-shots.sdr | | 11,110.000,200.000 12,111.000,205.000,10.100,KERB 13,112.000 |
      short-word-head.gsi | | 11,120.000,200.000,10.000 | unusual width
      decimal-point.gsi | --decimals=4 | 11,120.0004,200.0000,10.0000 | unusual width
      one-bad-shot.rw5 | | 11,120.000,200.000,10.000 12,100.000,180.000,10.000 | rw5:7:
      backsight-without-bkb.gt7 | | 11,110.000,200.000,10.000 | warning: station A has no known backsight
      second-quick-station.raw | --unlinked=local | 101,10.000,0.000,0.000,,100,main 201,12.000,0.000,0.000,,200,local-1 202,0.000,-14.000 | local-1
      coordinates-only.gsi | | A,100.000,200.000,10.000 B,100.000,250.000,10.500 |
      """)
  void givesTheRightRowsAndSaysWhatItAssumed(String book, String option, String rows, String note) {
    String file = BOOKS.resolve(book).toString();
    Run run =
        option == null
            ? Run.of("reduce", file, "--decimals=3")
            : option.startsWith("--decimals")
                ? Run.of("reduce", file, option)
                : Run.of("reduce", file, "--decimals=3", option);
    for (String row : rows.split(" ", -1)) {
      assertTrue(run.out().contains("\n" + row), run::toString);
    }
    assertTrue(note == null ? run.err().isEmpty() : run.err().contains(note), run::toString);
  }

  @ParameterizedTest
  @CsvSource({"short-word-head.gsi", "decimal-point.gsi", "one-bad-shot.rw5"})
  void refusesWhatIsOffTheSpecificationIfStrict(String book) {
    Run run = Run.of("reduce", BOOKS.resolve(book).toString(), "--strict");
    assertEquals(2, run.exit(), run::toString);
    assertEquals("", run.out());
  }

  /** Each is a straight line: 100 m from A to B, and 50 m on to C. */
  @ParameterizedTest
  @CsvSource({
    "90, 270, 'C,150,0,', the file's azimuth",
    "0, 0, 'C,0,150,setup_in_doubt', 'B is oriented on A, not by'"
  })
  void keepsATraverseWithNoCoordinatesStraight(int first, int second, String row, String note)
      throws IOException {
    String book =
        "CO,Angle Units: DDDMMSS\nST,A,,R,,1,%s,0\nSS,B,1,100,0,90,,\nST,B,,A,,1,%s,0\nSS,C,1,50,180,90,,\n";
    Run run =
        reduce(
            book.formatted(first, second),
            "--decimals=0",
            "--columns=point,easting,northing,flags");
    assertTrue(run.out().endsWith(row + "\n"), run::toString);
    assertTrue(run.err().contains(note), run::toString);
  }

  @ParameterizedTest
  @CsvSource({"NEZ 1 500 500 0, 'b,490,500'", "NEZ 2 0 100 0, 'b,10,0'"})
  void keepsShotsWhereTheyWereWhenAPointIsStoredAgain(String again, String row) throws IOException {
    String setup = "STN 1 1\nBS 2\nAD VA %s 0 10 90\n";
    String book = "UNITS METER DMS\nNEZ 1 0 0 0\nNEZ 2 500 0 0\n";
    Run run =
        reduce(
            book + setup.formatted("a") + again + "\n" + setup.formatted("b"),
            "--decimals=0",
            "--columns=point,easting,northing");
    assertEquals("point,easting,northing\na,0,10\n" + row + "\n", run.out(), run::toString);
  }

  @Test
  void warnsOfALaterQuickStationWithNoAzimuth() throws IOException {
    String setup = "CO,HA set in Quick Station\nST,%s,,,,1,0,0\nSS,%s,1,100,90,90,,\n";
    String first = "CO,Angle Units: DDDMMSS\n" + setup.formatted("A", "B");
    assertFalse(reduce(first).err().contains("warning"));
    Run run = reduce(first + setup.formatted("B", "C"));
    assertTrue(run.err().contains(":6: warning: a Quick Station"), run::toString);
  }

  @ParameterizedTest
  @CsvSource({"'', true", "UNKNOWN, true", "A, false"})
  void flagsALaterQuickStationUnlessItsBacksightIsKnown(String backsight, boolean flagged)
      throws IOException {
    String setup = "CO,HA set in Quick Station\nST,%s,,%s,,1,0,0\nSS,%s,1,100,90,90,,\n";
    String book =
        "CO,Angle Units: DDDMMSS\n"
            + setup.formatted("A", "", "B")
            + setup.formatted("B", backsight, "C");
    Path file = Files.writeString(folder.resolve("quick.raw"), book);
    Run run = Run.of("reduce", file.toString(), "--columns=point,flags");
    assertTrue(run.out().contains("\nB,\nC,"), run::toString);
    assertEquals(flagged, run.out().contains("orientation_in_doubt"), run::toString);
  }

  @Test
  void takesAFieldBookAsControl() {
    Run run =
        Run.of(
            "reduce",
            BOOKS.resolve("observations.csv").toString(),
            "--control=" + BOOKS.resolve("coordinates-only.gsi"),
            "--final",
            "--columns=point,easting,source");
    assertEquals(
        "point,easting,source\nA,100.0000,control\nB,100.0000,control\n11,110.0000,measured\n",
        run.out(),
        run::toString);
  }

  @Test
  void leavesOutAllThatRestsOnABadRecordAndListsIt() throws IOException {
    String book =
        RW5
            + """
        SS,OP1,FPa,AR90,ZE90,SD10
        LS,HR1.x
        SS,OP1,FPb,AR90,ZE90,SD10
        LS,HR1.5
        SS,OP1,FPc,AR90,ZE90,SD10
        OC,OP3,N 2oo,E 100,EL10
        BK,OP3,BP1,BS0,BC0
        SS,OP3,FPd,AR90,ZE90,SD10
        OC,OP4,N 300,E 100,EL10
        BK,OP4,BP9,BS0,BC0
        SS,OP4,FPe,AR90,ZE90,SD10
        """;
    Run run = reduce(book, "--columns=point");
    assertEquals("point\na\nc\ne\n", run.out(), run::toString);
    for (String words :
        List.of(
            ":6: HR",
            ":7: the sight needs the target height of line 6",
            ":10: N",
            ":12: the sight needs the station of line 10")) {
      assertTrue(run.err().contains(words), run::toString);
    }
    Run strict = reduce(book, "--strict");
    assertEquals(2, strict.exit());
    assertEquals("", strict.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      110001+0000000S 84..10+00000000 85..10+00000000 88..10+00001500~110002+0000000a 21.322+0 22.322+10000000 31..00+00020000 87..10+00001500~110003+0000000T 84..10+000x0000 85..10+00000000~110004+0000000b 21.322+00000000 22.322+10000000 31..00+00020000 | a,odd_record
      CO,Angle Units: Gons~ST,S,,,,1.5,0,0~CO,TI  INPUT   th   2.000 m~SS,a,2,10,0,100,,~ST,T,,,,x,0,0~SS,b,2,10,0,100,, | a,
      UNITS   M,G~STN     S,1.5,~SS      a,1.5,~SD      0,100,10~SS      b,1.5,~SD      0,100,10~OFFSET  1,x,0~SS      c,x,~SD      0,100,10 | a,
      station,ih,target,th,hz,v,sd~S,1,a,1,0,90,10~T,x,b,1,0,90,10~,,c,1,0,90,10 | a,
      23=2111~2=S~3=1.5~5=a~6=1~7=0~8=100~9=20~5=b~6=x~7=0~8=100~9=5~5=c~7=0~8=100~9=5 | a,
      """)
  void keepsTheGoodShotOfADamagedBook(String lines, String row) throws IOException {
    Run run = reduce(lines.replace('~', '\n') + "\n", "--columns=point,flags");
    assertEquals("point,flags\n" + row + "\n", run.out(), run::toString);
    assertTrue(run.err().contains("records left out as bad"), run::toString);
  }

  @Test
  void refusesAFileWhoseAnglesAreInAnotherUnit() throws IOException {
    Run run =
        reduce(RW5 + "SS,OP1,FPa,AR10,ZE100,SD10\n" + "SS,OP1,FPb,AR390,ZE100,SD10\n".repeat(3));
    assertEquals(2, run.exit(), run::toString);
  }

  @Test
  void listsEachNameOnceWithTheMeanOfItsFaces() throws IOException {
    Run run =
        reduce(
            RW5
                + """
        SP,PNk,N 1,E 2,EL3,--nail
        FD,OP1,FPa,AR90,ZE90,SD10.002
        FR,OP1,FPa,AR270,ZE270,SD9.998
        SS,OP1,FPb,AR90,ZE90,SD20
        SS,OP1,FPb,AR90,ZE90,SD21
        """,
            "--final",
            "--decimals=3",
            "--columns=point,easting,code,source,flags");
    assertEquals(
        """
        point,easting,code,source,flags
        1,100.000,,station,
        k,2.000,nail,stored,
        a,110.000,,mean,
        b,121.000,,measured,differs_from_known
        """,
        run.out(),
        run::toString);
  }

  /** On the central meridian of UTM zone 32, where 48° has the northing 5316300.2245 (PROJ). */
  @Test
  void projectsAGnssPointOnlyAsTheFileShows() throws IOException {
    String alone = "GPS,PN2,LA48,LN9,EL50,--nail\n";
    String pair = "GPS,PN1,LA45,LN9,EL50\n--GS,PN1,N 4982950.4002,E 500000,EL3\n";
    Run run = reduce(RW5 + pair + alone, "--final", "--decimals=2");
    assertTrue(run.out().contains("\n2,500000.00,5316300.22,,nail"), run::toString);
    run = reduce(RW5 + alone + "SP,PN3,N 1,E 2\n", "--final");
    assertFalse(run.out().contains("nail"), run::toString);
    assertTrue(run.err().contains("nothing shows their datum"), run::toString);
  }

  @Test
  void readsAnObservationInRec500() throws IOException {
    String line =
        "   0001 %19s%8s D %12s Hz%13s V1%9s \n"
            .formatted("7", "", "20.000", "100.0000", "100.0000");
    Run run = reduce(line, "--angles=gon");
    assertTrue(run.out().contains("\n7,20.0000,0.0000,0.0000"), run::toString);
  }

  @Test
  void takesNoSerialNumberForASetting() throws IOException {
    String book =
        "00NMSDR33V04-01     000001-Jan-20 10:00:113121\n01KI1%1$s%1$s11     0.000     0.000     0.000\n"
                .formatted("Seventeen letters123452")
            + "02KI%16s%-16s%-16s%-16s%-16s\n".formatted("S", "0", "0", "0", "0")
            + "09F1%16s%16s%-16s%-16s%-16s\n".formatted("S", "7", "20", "90", "90");
    Run run = reduce(book);
    assertTrue(run.out().contains("\n7,20.0000,0.0000,0.0000"), run::toString);
    assertFalse(run.err().contains("prism constant"), run::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "END SETUP, EN, 'a,S b,T', ''",
    "' Hz', '\u00A0Hz', 'a,S b,T', ''",
    "' RefHt', ' Ref Ht', 'a,S b,T', blank",
    "' SDist', ' S Dist', 'a,S', no distance",
    "SLOPE(, SL OPE(, 'a,S', the row is in no table"
  })
  void neverGivesIdxSightsToTheStationBefore(String from, String to, String rows, String note)
      throws IOException {
    String setup =
        "SETUP\nSTN_ID %s\nINST_HT 1;\nEND SETUP\nSLOPE(TgtID, Hz, Vz, SDist, RefHt)\n%s,0,100,10,1;\nEND SLOPE\n";
    Run run =
        reduce(
            "ANGULAR GRADS\n"
                + setup.formatted("S", "a")
                + setup.formatted("T", "b").replace(from, to),
            "--unlinked=local",
            "--columns=point,station");
    assertEquals(
        List.of(rows.split(" ", -1)),
        run.out().lines().skip(1).map(row -> row.substring(0, 3)).toList(),
        run::toString);
    assertTrue(run.err().contains(note), run::toString);
  }

  @Test
  void keepsLinkedSetupsInOneLocalFrame() throws IOException {
    Run run =
        reduce(
            """
        station,instrument_height,target,target_height,hz,v,slope_distance
        A,0,a,0,0,90,10
        B,0,C,0,0,90,50
        X,0,x,0,0,90,5
        C,0,B,0,0,90,50
        C,0,c,0,90,90,10
        """,
            "--unlinked=local",
            "--decimals=0",
            "--columns=point,easting,northing");
    assertTrue(
        run.out().endsWith("x,0,5,local-2\nB,0,0,local-1\nc,-10,50,local-1\n"), run::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UNITS METER DMS~NEZ 1 200 100 10~AZ 1 2 90~STN 1 1.5~BS 2 10~PRISM 1~AD VA 3 100 20 90 "kerb" | 3,100.000,180.000,10.500,kerb
      UNITS METER GRADS~NEZ 1 200 100 10~STN 1 1.5~PRISM 1.5~BD 3 100 4 20 | 3,80.000,200.000,,
      UNITS METER DMS~NEZ 1 200 100 10~AZ 1 2 0~STN 1 1.5~BS 2~PRISM 1~AD VD 3 90 20 2 | 3,120.000,200.000,12.500
      UNITS METER DMS~NEZ 1 200 100 10~AZ 1 2 0~STN 1 1.5~BS 2~PRISM 1~DD VA 3 -90 20 90 | 3,120.000,200.000,10.500
      UNITS METER DMS~NEZ 1 200 100 10~STN 1 1.5~PRISM 1~ZD VA 3 270 20 90 | 3,80.000,200.000,10.500
      23=2111~2=S~3=1.5~5=3~6=1~24=99.99~25=100~17=300.01~18=300~9=20 | 3,20.000,0.000,0.500
      23=2111~2=S~3=1.5~5=3~6=1~7=100~11=20~49=2 | 3,20.000,0.000,2.500
      MO,AD0,UN1 SF1.0001,EC0,AUO~OC,OP1,N 200,E 100,EL10~BK,OP1,BP2,BS0,BC0~LS,HI1,HR1~SS,OP1,FP3,AR90,ZE90,SD100 | 3,200.010,200.000,10.000
      For R4¦KR       7¦SD      20.000 m   ¦Hz    100.0000 gon ¦V1    100.0000 gon ¦ | 7,20.000,0.000,0.000
      For R5¦Adr 0001¦KR       7¦SD      20.000 m   ¦Hz     90.0000 DMS ¦V1     90.0000 DMS ¦ | 7,20.000,0.000,0.000
      For M5¦Adr 00001¦TI                             ¦Th          0.500 m   ¦                      ¦                      ¦~For M5¦Adr 00002¦PI1                           7¦SD         20.000 m   ¦Hz        90.0000 DMS ¦V1        90.0000 DMS ¦ | 7,19.500,0.000,0.000
      23=2111~2=S~3=1.5~4=kerb~5=3~6=1~7=100~8=100~9=20~4=wall~5=4~7=200~8=100~9=5 | 4,0.000,-5.000,0.500,wall
      For R4¦KR NTR1100¦X       21.259 m   ¦Y       59.620 m   ¦Z       11.256 m   ¦ | 1100,59.620,21.259,11.256,NTR
      """)
  void readsOtherFormats(String lines, String row) throws IOException {
    Run run = reduce(lines.replace('~', '\n').replace('¦', '|') + "\n", "--decimals=3");
    assertTrue(run.out().contains("\n" + row), run::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "trimble-m3-offsets.m5, 280, 0.002",
    "geodimeter-bsg.are, 105, 0.002",
    "foif-0407.mes, 200, 0.001",
    "leica-maga.idx, 33, 0.001"
  })
  void meetsTheInstrumentsOwnResults(String book, int atLeast, double tolerance) {
    Run run = Run.of("reduce", Outside.shared("field-data/" + book).toString(), "--compare");
    List<String> rows = run.out().lines().skip(1).toList();
    assertTrue(rows.size() >= atLeast, run::toString);
    for (String row : rows) {
      for (int axis = 1; axis <= 3; axis++) {
        assertEquals(0, Double.parseDouble(row.split(",", -1)[axis]), tolerance, row);
      }
    }
  }

  @Test
  void meetsTheCollectorsCoordinatesOfAnAutodeskBook() throws IOException {
    Run run =
        Run.of("reduce", Outside.shared("field-data/survpc-site13.fbk").toString(), "--final");
    for (String line : Files.readAllLines(Outside.shared("field-data/survpc-site13.txt"))) {
      String[] theirs = line.split(",", -1);
      String[] ours =
          run.out()
              .lines()
              .filter(row -> row.startsWith(theirs[0] + ","))
              .findFirst()
              .orElseThrow()
              .split(",", -1);
      for (int axis = 1; axis <= 3; axis++) {
        // By hand, the one shot to 1306 gives 397.5367, which is not what the collector lists.
        double expected =
            theirs[0].equals("1306") && axis == 3 ? 397.5367 : Double.parseDouble(theirs[axis]);
        assertEquals(expected, Double.parseDouble(ours[axis]), 0.001, line);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "zeiss-elta.r4, '1100,59.6200,21.2590,11.2560,NTR'",
    "zeiss-elta.r5, '1100,59.6200,21.2590,11.2560,NTR'",
    "zeiss-elta.rec500, '508,-91.4840,77.6880,156.2610,0863'",
    "leica-coordinates.gsi, '9001,698460.3320,173419.6410,-0.0920'"
  })
  void listsAFileOfCoordinates(String book, String row) {
    Run run = Run.of("reduce", Outside.shared("field-data/" + book).toString());
    assertTrue(run.out().contains("\n" + row), run::toString);
    assertFalse(run.err().contains("left out"), run::toString);
  }

  private Run reduce(String book, String... options) throws IOException {
    String file = Files.writeString(folder.resolve("book"), book).toString();
    return Run.of(
        Stream.concat(Stream.of("reduce", file), Stream.of(options)).toArray(String[]::new));
  }
}
