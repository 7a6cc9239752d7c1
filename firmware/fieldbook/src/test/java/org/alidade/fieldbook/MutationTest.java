package org.alidade.fieldbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a result or an error that names its place, and nothing else. */
class MutationTest {
  @TempDir Path folder;

  @Test
  void gsi() throws IOException {
    Mutants.of(
        folder,
        """
        110001+0000000A 84..10+00100000 85..10+00200000 86..10+00010000 88..10+00001500
        110002+0000000K 81..00+00100000 82..00+00300000
        110003+0000000B 21.324+09000000 22.324+09000000 31..00+00050000 87..10+00001500
        *410004+0000000000000021 42....+000000000000000B 43....+0000000000001538
        110005+0000000A 21.322+00000000 22.322+10000000 31..01+00164042
        110006+0000000C 21.323+09000000 32..06+00100000 33..06+00001000 71....+0000KERB
        """,
        file -> Reduced.of(file, Reduced.PLAIN).rows());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UNITS METER DMS\nNEZ 1 200 100 10\nAZ 1 2 90\nSTN 1 1.5\nBS 2 10\nPRISM 1\nAD VA 3 100 20 90 \"kerb\"\nBD 4 10 4 20\n",
        "23=2111\n2=S\n37=1\n38=2\n3=1.5\n62=R\n21=0\n5=3\n6=1\n7=100\n8=100\n9=20\n5=4\n17=200\n24=0\n11=5\n",
        "A,S,2.0,1.0,0.0,1.5,1,9,1,2,3,4,5,\nF,P,648000,648000,5.0,5.0,0.0,1.5,2.0,6.0,0.0,0,1,9,1,2,3,4,5,K,\n",
        "ANGULAR DMS\nPOINTS(PointNo, PointID, East, North)\n1, \"S\", 0, 0;\n2, \"P\", 5, 0;\nEND POINTS\nSETUP\nSTN_NO 1\nSTN_ID \"S\"\nEND SETUP\nSLOPE(TgtNo, TgtID, Hz, Vz, SDist)\n2, \"P\", 90, 90, 5;\nEND SLOPE\n",
        "For R4|KR S     1|X  1.0 m|Y  2.0 m|Z  3.0 m|\nFor R4|KR       2|SD 5.0 m|Hz 10 grd|V1 100 grd|\n",
        "   0001                 508 0863    X       77.688 Y       -91.484 Z   156.261 \n"
      })
  void otherLogs(String sample) throws IOException {
    Mutants.ofFieldBook(folder, sample);
  }

  @Test
  void observationCsv() throws IOException {
    Mark[] control = {new Mark("A", 0, 100, 0), new Mark("B", 100, 0, 0)};
    Mutants.of(
        folder,
        """
        station,instrument_height,target,target_height,hz,v,slope_distance
        F,1.5,A,1.5,0,90,100
        F,1.5,B,1.5,270,270,100
        F,1.5,"T",1.5,45.5,88.25,30.125
        T,1.4,F,1.5,0,,
        T,1.4,P,1.5,10,91,20
        """,
        file -> Reduced.of(file, Reduced.PLAIN, control).shots);
  }

  @Test
  void controlWhoseOrderTheGridTells() throws IOException {
    var options =
        new ControlPoints.Options(
            LengthUnit.METRE, null, Grid.of("EPSG:25832"), null, ControlPoints.Asking.BY_OPTION);
    for (String header : List.of("", "Point ID X (m) Y (m) Z Code\n")) {
      Mutants.of(
          folder,
          header + "007 5334871.093 691203.442 519.3 pin\nB2 5334939.985 691251.870 old nail\n",
          file -> ControlPoints.read(file, options).marks());
    }
  }

  @Test
  void controlCsv() throws IOException {
    Mutants.of(
        folder,
        "Site\nPunkt;Rechts (m);Hoch;Höhe\n007;1.000,5;2000,25;3\n\"B;2\";4,0;5,0;\n",
        file -> ControlPoints.read(file, LengthUnit.METRE, ControlPoints.Order.PENZD).marks());
  }
}
