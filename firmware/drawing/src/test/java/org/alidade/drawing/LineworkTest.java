package org.alidade.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.alidade.InputException;
import org.alidade.drawing.Figure.Vertex;
import org.junit.jupiter.api.Test;

class LineworkTest {
  private final List<String> notes = new ArrayList<>();

  @Test
  void aWordGovernsTheFeatureBeforeIt() {
    assertEquals(
        List.of("0,0 1,0 2,0", "0,5 1,5", "2,0 3,3"),
        plan(
            "0 0 KERB2",
            "0 5 fence",
            "1 0 kerb2/ E",
            "9 9 SPOT",
            "1 5 FENCE",
            "2 0 KERB2 FENCE B",
            "3 3 FENCE LN2 B"));
    assertEquals(List.of("Codes that the library lacks, drawn as points: LN2"), notes);
  }

  @Test
  void closesAndCompletesRectangles() {
    assertEquals(
        List.of("0,0 4,0 4,3 0,0", "0,0 4,0 4,3 0,3 0,0", "0,0 4,0 4,-2 0,-2 0,0"),
        plan(
            "0 0 BLDG",
            "4 0 BLDG",
            "4 3 BLDG CLS",
            "0 0 BLDG",
            "4 0 BLDG",
            "4 3 BLDG RECT",
            "0 0 BLDG",
            "4 0 BLDG RECT 2"));
  }

  @Test
  void joinsToNamedPointsAndSaysWhichAreMissing() {
    assertEquals(
        List.of("7,7 0,0 1,0 8,8"),
        plan("7 7 TREE", "0 0 WALL CPN1", "1 0 WALL CPN4 CPN99", "8 8 TREE"));
    assertEquals(List.of("Joins left out, since there is no such point: 99"), notes);
  }

  @Test
  void offsetsToTheRightWithMitres() {
    String[] shots = {"0 0 KERB B H1 V.15", "5 0 KERB", "5 5 KERB"};
    assertEquals(List.of("0,0 5,0 5,5", "0,-1 6,-1 6,5"), plan(shots));
    assertEquals(10.15, lines(shots).get(1).vertices().get(2).height(), 1e-12);
  }

  @Test
  void curvesThroughPointsOfACircleStayOnIt() {
    for (Figure line :
        lines(
            "5 0 KERB BC",
            "3 4 KERB",
            "-4 3 KERB E",
            "0 5 CL BC",
            "3 4 CL",
            "5 0 CL",
            "4 -3 CL",
            "0 -5 CL EC")) {
      assertTrue(line.chords().size() > 20);
      line.chords().forEach(at -> assertEquals(5, Math.hypot(at.easting(), at.northing()), 1e-9));
    }
  }

  @Test
  void aSmoothCurveHasNoKink() {
    List<Vertex> line =
        lines("0 0 CL BC", "4 2 CL", "9 1 CL", "12 5 CL", "20 4 CL EC").get(0).vertices();
    for (int i = 1; i < line.size() - 1; i++) {
      Vertex at = line.get(i);
      assertEquals(
          line.get(i - 1).along(at, 1 - 1e-6).direction(at),
          at.direction(at.along(line.get(i + 1), 1e-6)),
          1e-5);
    }
  }

  @Test
  void aRectangleMayRestOnAJoinedPoint() {
    assertEquals(
        List.of("0,0 4,0 4,3 0,3 0,0", "0,0 4,0 4,-2 0,-2 0,0"),
        plan("0 0 PEG", "4 0 BLDG CPN1", "4 3 BLDG RECT", "4 0 BLDG CPN1 RECT2"));
  }

  @Test
  void aParallelKeepsItsDistanceAtASharpCorner() {
    assertEquals(
        "0,-10 100,-10 103,10 3,40", plan("0 0 WALL H10", "100 0 WALL", "0 30 WALL").get(1));
  }

  @Test
  void aParallelArcKeepsItsCentreAtAKink() {
    List<Figure> both = lines("15 0 KERB H1", "5 0 KERB BC", "0 5 KERB", "-5 0 KERB", "-15 0 KERB");
    List<Vertex> chords = both.get(1).chords();
    assertEquals(1, chords.get(1).northing(), 1e-5);
    chords
        .subList(1, chords.size() - 1)
        .forEach(at -> assertEquals(6, Math.hypot(at.easting(), at.northing()), 1e-5));
  }

  @Test
  void aClosedLineHasAClosedParallelAndARepeatedOffsetIsOne() {
    assertEquals(
        List.of("0,0 4,0 4,3 0,3 0,0", "-1,-1 5,-1 5,4 -1,4 -1,-1"),
        plan("0 0 BLDG H1", "4 0 BLDG H1", "4 3 BLDG RECT"));
  }

  @Test
  void refusesACurveTooLongForMemory() {
    Linework work = new Linework(CodeLibrary.standard(), 1);
    for (int i = 0; i <= 20_000; i++) {
      work.add("", i == 0 ? "KERB BC" : "KERB", i, 0, 0);
    }
    String said = assertThrows(InputException.class, () -> work.finish(notes::add)).getMessage();
    assertTrue(said.contains("KERB has curves or offsets, and more than 20000"), said);
  }

  private List<String> plan(String... shots) {
    return lines(shots).stream()
        .map(
            line ->
                line.vertices().stream()
                    .map(at -> Math.round(at.easting()) + "," + Math.round(at.northing()))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private List<Figure> lines(String... shots) {
    Linework work = new Linework(CodeLibrary.standard(), 1);
    List<String[]> rows = List.of(shots).stream().map(shot -> shot.split(" ", 3)).toList();
    rows.forEach(
        row -> work.add("", row[2], Double.parseDouble(row[0]), Double.parseDouble(row[1]), 10));
    for (int i = 0; i < rows.size(); i++) {
      work.locate(
          String.valueOf(i + 1),
          Double.parseDouble(rows.get(i)[0]),
          Double.parseDouble(rows.get(i)[1]),
          10);
    }
    return work.finish(notes::add);
  }
}
