package org.alidade.fieldbook.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.alidade.InputException;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.csv.CsvReader;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Level sights along the axes, whose answers can be seen on squared paper. */
class ReductionTest {
  private static final Mark S = new Mark("S", 1000, 2000, 50);
  private static final Mark NORTH = new Mark("N", 1000, 2100, 50);
  private static final Mark EAST = new Mark("E", 1100, 2000, 50);

  @TempDir Path folder;

  @Test
  void orientsOnTheMeanOfBacksightsThatComeAfterTheShotAndEitherSideOfNorth() throws IOException {
    Reduced reduced =
        reduce("S,1,P,1,180,90,500/S,1,N,1,359.999,90,/S,1,E,1,270.001,270,", S, NORTH, EAST);
    assertEquals(1, reduced.shots.size());
    reduced.assertLast(1000, 1500, 50);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void countsEverySightOnceHoweverManyThereAre(int rounds) throws IOException {
    String round = "S,1,N,1,0.002,90,100/S,1,N,1,0,90,100/S,1,E,1,89.998,90,100/";
    reduce(round.repeat(rounds) + "S,1,P,1,180,90,500", S, NORTH, EAST).assertLast(1000, 1500, 50);
  }

  @Test
  void solvesAStationThatIsNotInTheControl() throws IOException {
    Reduced reduced =
        reduce("F,1.6,N,1.6,30,90,100/F,1.6,E,1.6,120,90,100/F,1.6,P,1,210,90,10", NORTH, EAST);
    reduced.assertLast(1000, 1990, 50.6);
    reduced.assertNoted("free station at 1000.0000, 2000.0000, 50.0000 m");
  }

  @Test
  void followsATraverseOnTheMeanOfBothFaces() throws IOException {
    Reduced reduced =
        reduce(
            "S,1,N,1,0,90,100/S,1,T1,1,90,90,49.998/S,1,T1,1,270,270,50.002/"
                + "T1,1,S,1,0,90,50/T1,1,T2,1,270,90,30/T2,1,T1,1,10,90,30/T2,1,P,1,100,90,5",
            S,
            NORTH);
    reduced.assertLast(1055, 1970, 50);
    reduced.assertNoted(":7: station T2 is taken as measured from an earlier setup");
    reduced.assertNoted(":7: station T2 is oriented on T1, occupied earlier");
    assertFalse(reduced.notes.contains("warning"), reduced.notes);
  }

  @Test
  void resectsFromPointsMeasuredEarlier() throws IOException {
    Reduced reduced =
        reduce(
            "S,1,N,1,0,90,100/S,1,A,1,90,90,100/F,1,N,1,270,90,100/F,1,A,1,180,90,100/"
                + "F,1,P,1,0,90,1",
            S,
            NORTH);
    reduced.assertLast(1100, 2101, 50);
    reduced.assertNoted("free station on points outside the control: N, A");
  }

  @Test
  void keepsTheOrientationWhenOnlyTheInstrumentHeightChanges() throws IOException {
    Reduced reduced = reduce("S,1,N,1,10,90,100/S,1.2,P,1,100,90,5", S, NORTH);
    reduced.assertLast(1005, 2000, 50.2);
    reduced.assertNoted("keeps the orientation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S,1,N,1,0,90,100.5                  | backsight N has a misclosure of 0.500 m in distance
          S,1,N,1.3,0,90,100                  | -0.300 m in height
          S,1,N,1,0,90,100/S,1,E,1,90.1,90,   | 0.087 m across the line
          """)
  void warnsOfMisclosures(String rows, String words) throws IOException {
    reduce(rows, S, NORTH, EAST).assertNoted(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S,1,P,1,0,90,10  | :2: station S has no backsight
          F,1,N,1,0,90,10  | :2: station F is not in the control
          """)
  void refusesASetupThatWouldBeAGuess(String rows, String words) {
    String message = assertThrows(InputException.class, () -> reduce(rows, S, NORTH)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void followsAFilesOwnScaleAndEachOfItsOrientations() {
    List<BookEntry> entries =
        List.of(
            new BookEntry.Plane(1, 0.9996, false, 0),
            new BookEntry.Occupation(2, "S", S),
            new BookEntry.Bearing(3, 0, 0),
            new BookEntry.Sighting(4, "A", "", 1, 1, 0, Math.PI / 2, 100),
            new BookEntry.Bearing(5, 1, Math.PI / 2),
            new BookEntry.Sighting(6, "B", "", 1, 1, 1, Math.PI / 2, 100));
    Reduced reduced = reduce(entries);
    assertEquals(2099.96, reduced.shots.get(0).northing(), 1e-6);
    reduced.assertLast(1099.96, 2000, 50);
  }

  @Test
  void leavesOutASetupThatCannotBeSolvedAndGoesOn() throws IOException {
    Reduced reduced =
        reduce(
            "S,1,N,1,0,90,100/X,1,P,1,0,90,5/X,1,Q,1,0,90,5/N,1,S,1,0,90,100/N,1,R,1,90,90,5",
            S,
            NORTH);
    assertEquals(3, reduced.shots.size());
    reduced.assertLast(995, 2100, 50);
    reduced.assertNoted(":3: warning: this setup is left out: station X is not in the control");
    reduced.assertNoted(":3: warning: left out shots of setups that cannot be solved: 2");
  }

  @Test
  void keepsNoOrientationAcrossASetupThatWasLeftOut() throws IOException {
    assertEquals(
        1, reduce("S,1,N,1,0,90,100/X,1,P,1,0,90,5/S,1,Q,1,0,90,5", S, NORTH).shots.size());
  }

  @Test
  void standsOnAnAdoptedMeanAndOrientsOnAFinalPoint() {
    double level = Math.PI / 2;
    Reduced reduced =
        reduce(
            List.of(
                new BookEntry.StoredPoint(1, new Mark("N", 0, 0, 0)),
                new BookEntry.Occupation(2, "S", S),
                new BookEntry.Bearing(3, "N", Double.NaN, Double.NaN),
                new BookEntry.Sighting(4, "N", "", 1, 1, 1, level, Double.NaN),
                new BookEntry.Mean(
                    5, new BookEntry.Sighting(5, "T", "", 1, 1, 1 + level, level, 50)),
                new BookEntry.Adopted(5),
                new BookEntry.Result(5, 1050.001, 2000, 50),
                new BookEntry.Sighting(6, "T", "", 1, 1, 1 + level, level, 50.03),
                new BookEntry.Occupation(7, "T", null),
                new BookEntry.Bearing(8, 0, 0),
                new BookEntry.Sighting(9, "P", "", 1, 1, 0, level, 1),
                new BookEntry.StoredPoint(10, NORTH, true, "", false)));
    assertEquals(2, reduced.shots.size());
    reduced.assertLast(1050, 2001, 50);
    assertEquals(-0.001, reduced.differences.get(0).easting(), 1e-9);
  }

  /** On its central meridian UTM has the scale 0.9996; 637 m of height takes off 100 ppm more. */
  @ParameterizedTest
  @CsvSource({"NONE, 100", "GRID, 99.96", "HEIGHT_AND_GRID, 99.95"})
  void scalesAsTheFilesProjectionSays(BookEntry.Scaling scaling, double length) {
    Reduced reduced =
        reduce(
            List.of(
                new BookEntry.Projection(1, Grid.of("EPSG:25832"), scaling, 0),
                new BookEntry.Occupation(2, "S", new Mark("S", 500_000, 5_300_000, 637)),
                new BookEntry.Bearing(3, 0, 0),
                new BookEntry.Sighting(4, "A", "", 0, 0, 0, Math.PI / 2, 100)));
    assertEquals(5_300_000 + length, reduced.shots.get(0).northing(), 1e-4);
  }

  private static Reduced reduce(List<BookEntry> entries) {
    Reduced reduced = new Reduced();
    var options = new Reduction.Options(ControlPoints.of(List.of()), null, Double.NaN, false);
    new Reduction(new BookEntries("book", () -> reader(entries)), options, Progress.NONE)
        .run(reduced);
    return reduced;
  }

  private static EntryReader reader(List<BookEntry> entries) {
    return new EntryReader() {
      @Override
      protected boolean advance() {
        entries.forEach(this::emit);
        return false;
      }
    };
  }

  private Reduced reduce(String rows, Mark... control) throws IOException {
    return Reduced.of(folder, CsvReader.HEADER + "\n" + rows.replace('/', '\n'), control);
  }
}
