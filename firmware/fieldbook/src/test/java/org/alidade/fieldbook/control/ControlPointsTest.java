package org.alidade.fieldbook.control;

import static org.alidade.geodesy.LengthUnit.METRE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints.Order;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlPointsTest {
  private static final List<Mark> MARKS =
      List.of(new Mark("007", 1000.5, 2000.25, 3), new Mark("#2", -4, 5, Double.NaN));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "point,easting,northing,height\n007,1000.5,2000.25,3\n#2,-4,5,\n",
        "Bridge control\n\nP,N,E,Z,D\n007,2000.25,1000.5,3,\"a,\nb\"\n,,,,\n# note\n#2,5,-4",
        "sep=;\nPunkt;Rechts;Hoch;Höhe\n007;1.000,5;2000,25;3\n#2;-4;5;\n007;1000,5;2000,25;3",
        "Name\tEasting (m)\tNorthing (m)\tElevation\n007\t1000.5\t2000.25\t3\n#2\t-4\t5\tN/A",
        "Point ID  Easting (m)  Northing (m)  Height\n007 1000.5 2000.25 3\n#2 -4 5",
        "Pt North East Elev Desc\n-- ----- ---- ====\n007 2000.25 1000.5 3 pin\n#2 5 -4 old nail",
        "Nazwa;X (north);Y (east);H\n007;2000,25;1000,5;3\n#2;5;-4",
        "  PT   Y      X        Z  CODE\n 007 1000.5  2000.25  3 old nail\n#2 -4 5",
        "point,easting,northing,height\n\"007\",\"1000,5\",\"2000,25\",3\n#2, -4, 5"
      })
  void readsTablesAsPeopleSaveThem(String text) throws IOException {
    assertEquals(MARKS, ControlPoints.read(file(text), METRE).marks());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007,2000.25,1000.5,3,nail\n#2,5,-4",
        "Job 12 2024\n007,2000.25,1000.5,3\n#2,5,-4,nail",
        "Title\n007 2000,25 1000,5 3,0\n#2 5 -4",
        "id,X,Y,Z\n007,2000.25,1000.5,3\n#2,5,-4"
      })
  void takesTheOrderFromTheUserWhereTheFileCannotTell(String text) throws IOException {
    assertEquals(MARKS, ControlPoints.read(file(text), METRE, Order.PNEZD).marks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,691203,5334871            | EPSG:25832 | 691203 | column 2 is taken as easting
          A,5334871,691203            | EPSG:25832 | 691203 | column 3 is taken as easting
          id,x,y/A,691203,5334871     | EPSG:25832 | 691203 | X is taken as easting
          id,y,x/A,5334871,691203     | EPSG:25832 | 691203 | fit EPSG:25832 only that way
          nr,X,Y/A,5788000,7500000    | EPSG:2178  | 7500000 | Y is taken as easting
          A,5334871,691203            | +proj=utm +zone=32 | 691203 | column 3 is taken as easting
          id,x,y/A,400000,300000      | EPSG:27700 | 400000 | axes of EPSG:27700 agree
          id,y,x/A,500000,400000      | EPSG:2180  | 500000 | axes of EPSG:2180 agree
          id,y,x/A,100,200            |            | 100    | Y is taken as easting
          """)
  void tellsTheOrderAndSaysWhy(String text, @Nullable String crs, double easting, String words)
      throws IOException {
    ControlPoints control = ControlPoints.read(file(text.replace('/', '\n')), in(crs, null));
    assertEquals(easting, control.marks().get(0).easting());
    assertTrue(control.assumptions().toString().contains(words), control.assumptions()::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,x,y/A,100,200                   |
          A,100,200                          | EPSG:25832
          A,400000,300000                    | EPSG:27700
          id,y,x/A,400000,300000             | EPSG:27700
          id,x,y/A,500000,400000             | EPSG:2180
          A,691203,5334871/B,5334871,691203  | EPSG:25832
          """)
  void asksForAnOrderThatCannotBeTold(String text, @Nullable String crs) throws IOException {
    Path file = file(text.replace('/', '\n'));
    String message =
        assertThrows(InputException.class, () -> ControlPoints.read(file, in(crs, null)))
            .getMessage();
    assertTrue(message.contains("job.control_order = \"PNEZD\""), message);
  }

  @Test
  void warnsOfAGuessedCodePageOnlyWhereANameDependsOnIt() throws IOException {
    Charset polish = TextFile.codePage("1250");
    Path file = Files.writeString(folder.resolve("c"), "Łódź\np,e,n,z\nA,1,2,3", polish);
    assertEquals(List.of(), ControlPoints.read(file, METRE).assumptions());
    Files.writeString(file, "p,e,n,z\nŁąka,1,2,3", polish);
    assertTrue(ControlPoints.read(file, METRE).assumptions().get(0).contains("--encoding"));
    ControlPoints named = ControlPoints.read(file, in(null, polish));
    assertTrue(named.find("Łąka").isPresent() && named.assumptions().isEmpty());
    assertTrue(
        ControlPoints.read(file("p,e,n\nŁąka,1,2"), in(null, polish)).find("Łąka").isPresent());
  }

  @Test
  void namesEveryBadRowUpToALimit() throws IOException {
    Path file = file("p,e,n\nA,1,x\nB,1,2\nC,1,2,3\nB,2,2\n" + "D,,\n".repeat(100));
    List<String> lines =
        assertThrows(InputException.class, () -> ControlPoints.read(file, METRE))
            .getMessage()
            .lines()
            .toList();
    assertTrue(
        lines.get(0).contains(":2: n:") && lines.get(1).contains(":4: 4 cells"), lines::toString);
    assertTrue(lines.get(2).contains(":5: point B has another position on line 3"));
    assertTrue(lines.get(50).endsWith("the rest is not checked"));
  }

  @Test
  void believesAHeadingThatSaysWhichFoot() throws IOException {
    Path file = file("point,easting (ift),northing (US survey feet)\nA,3937000,3937000");
    Mark mark = ControlPoints.read(file, LengthUnit.US_SURVEY_FOOT).marks().get(0);
    assertEquals(1_199_997.6, mark.easting(), 1e-6);
    assertEquals(1_200_000, mark.northing(), 1e-6);
  }

  @Test
  void matchesANameWhoseAccentWasSavedApart() throws IOException {
    assertTrue(ControlPoints.read(file("p,e,n\nSu\u0308d,1,2"), METRE).find("Süd").isPresent());
  }

  @Test
  void keepsTheTwoFeetApart() throws IOException {
    Path file = file("point,easting (ft),northing (m)\nA,3937000,7");
    Mark mark = ControlPoints.read(file, LengthUnit.US_SURVEY_FOOT).marks().get(0);
    assertEquals(1_200_000, mark.easting(), 1e-6);
    assertEquals(7, mark.northing());
    assertEquals(1_199_997.6, ControlPoints.read(file, METRE).marks().get(0).easting(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,1,2,3                             | --control-order
          p,e,n                               | no point below the header
          p,e,n/A,1,2/B,3,4/A,1,2.1           | :4: point A has another position on line 2
          p,e,n,z/A,100,5,200,5,3             | :2: 6 cells under a header of 4
          p,e,n/A,"1,234","5,678"             | :2: e: the mark in 1,234 may
          p;e;n/A;1,5;2.345                   | :2: n: the mark in 2.345 may
          p,e,n/A,1,                          | :2: point A needs
          p,e,n/A,1,2O                        | :2: n:
          p,e,n/"A,1,2/B,3,4                  | :2: a quoted cell
          p,e,n/,[m],[m]/A,1,2                | :2: a row of units
          e,n,z/1,2,3                         | :1: no column is headed point
          id,lat,lon/A,48.1,11.6              | :1: control must be in the grid
          A,100,5,200,5,3,1                   | :1: commas seem to be both
          BM 1 100.00 200.00 3.00             | :1: 1 looks like part of the name
          Pt Old East North Z/A 1 2 3         | :2: 4 cells under a header of 5 words
          p,e,n/A,1,2/B,3,4/Total,4,6         | :4: Total looks like
          p,e,n,e/A,1,2,3                     | :1: two columns are headed e
          """)
  void refusesWhatIsWrongOrAmbiguous(String text, String words) throws IOException {
    Path file = file(text.replace('/', '\n'));
    String message =
        assertThrows(InputException.class, () -> ControlPoints.read(file, METRE)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static ControlPoints.Options in(@Nullable String crs, @Nullable Charset codePage) {
    return new ControlPoints.Options(
        METRE, null, crs == null ? null : Grid.of(crs), codePage, ControlPoints.Asking.BY_SETTING);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("control.csv"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PT E N Z CODE\nA 10.5 20.5 3 old nail",
        "A 10.5 20.5 old nail",
        "A,10.5,20.5,3,old nail",
        "Description;Point;East;North\nold nail;A;10,5;20,5"
      })
  void keepsAPointsCode(String table, @TempDir Path own) throws IOException {
    Path file = Files.writeString(own.resolve("coded.csv"), table);
    assertEquals(
        "old nail",
        ControlPoints.read(file, LengthUnit.METRE, ControlPoints.Order.PENZD).code("A"));
  }

  @Test
  void saysThatACodeMayBeGarbled(@TempDir Path own) throws IOException {
    Path file = own.resolve("coded.csv");
    Files.writeString(
        file, "point,easting,northing,height,code\nA,1,2,3,Straße", StandardCharsets.ISO_8859_1);
    String said =
        ControlPoints.read(file, LengthUnit.METRE, ControlPoints.Order.PENZD)
            .assumptions()
            .toString();
    assertTrue(said.contains("Windows-1252, which gives \"Straße\""), said);
  }
}
