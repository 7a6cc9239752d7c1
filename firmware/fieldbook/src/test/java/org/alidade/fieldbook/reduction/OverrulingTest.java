package org.alidade.fieldbook.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A traverse with the collector's coordinates, under the user's control or frame. */
class OverrulingTest {
  private static final String TRAVERSE =
      """
      MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0
      SP,PN2,N 1100,E 1000,EL10
      OC,OP1,N 1000,E 1000,EL10
      LS,HI1,HR1
      BK,OP1,BP2,BS0,BC0
      TR,OP1,FP3,AR90,ZE90,SD100
      OC,OP3,N 1000,E 1100,EL10
      BK,OP3,BP1,BS270,BC0
      SS,OP3,FP4,AR90,ZE90,SD10
      """;

  @TempDir Path folder;

  @Test
  void carriesAShiftAndATurnThroughTheTraverse() throws IOException {
    Reduced reduced =
        Reduced.of(folder, TRAVERSE, new Mark("1", 0, 0, 70), new Mark("2", 100, 0, 70));
    reduced.assertLast(10, -100, 70);
    reduced.assertNoted(
        "station 3 is taken as measured from an earlier setup, not from its record");
  }

  @Test
  void carriesATurnAlone() throws IOException {
    Reduced.of(folder, TRAVERSE, new Mark("2", 1100, 1000, 10), new Mark("1", 1000, 1000, 10))
        .assertLast(1010, 900, 10);
  }

  @Test
  void keepsTheFilesBearingWhereOnlyTheStationIsGiven() throws IOException {
    Reduced.of(folder, TRAVERSE, new Mark("1", 0, 0, 70)).assertLast(100, 10, 70);
  }

  @Test
  void carriesEvenAFewMillimetresToAStationThatTheCollectorComputed() throws IOException {
    Reduced.of(
            folder, TRAVERSE, new Mark("1", 1000.008, 1000, 10), new Mark("2", 1000.008, 1100, 10))
        .assertLast(1100.008, 1010, 10);
  }

  @Test
  void leavesOutASetupThatWouldBeInTheFilesSystem() throws IOException {
    String elsewhere = "OC,OP8,N 500,E 500,EL0\nBK,OP8,BP9,BS0,BC0\nSS,OP8,FP10,AR0,ZE90,SD1";
    Reduced reduced = Reduced.of(folder, TRAVERSE + elsewhere, new Mark("1", 0, 0, 70));
    assertEquals(2, reduced.shots.size());
    reduced.assertNoted(":10: warning: this setup is left out: the file's own coordinates are not");
  }

  @Test
  void recomputesATraverseInTheUsersFrameButKeepsAKeyedInStation() throws IOException {
    inFrame(TRAVERSE).assertLast(1099, 1009.9, 10);
    assertEquals(
        1100.03, inFrame(TRAVERSE.replace("E 1100", "E 1100.03")).shots.get(1).easting(), 1e-6);
  }

  private Reduced inFrame(String text) throws IOException {
    Reduced reduced = new Reduced();
    var options =
        new Reduction.Options(
            ControlPoints.of(List.of()), new LocalFrame(LengthUnit.METRE, 0.99, false, 0));
    try (var book =
        FieldBook.open(Files.writeString(folder.resolve("book"), text), Reduced.PLAIN)) {
      Reduction.of(book, options).run(reduced);
    }
    return reduced;
  }
}
