package org.alidade.fieldbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.gsi.GsiCodes;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.reduction.ListedPoint;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.reduction.ResultDifference;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** All that the reduction of a field book gave. */
public final class Reduced implements Reduction.Listener {
  public static final AssumedUnits PLAIN = new AssumedUnits(LengthUnit.METRE, null);

  public final List<ReducedShot> shots = new ArrayList<>();
  public final List<ResultDifference> differences = new ArrayList<>();
  public final List<ListedPoint> stored = new ArrayList<>();
  public String notes = "";

  public static Reduced of(Path folder, String text, Mark... control) throws IOException {
    return of(Files.writeString(folder.resolve("book"), text), PLAIN, control);
  }

  public static Reduced of(Path file, AssumedUnits units, Mark... control) {
    return of(file, new FieldBook.Options(units, true, GsiCodes.USUAL), control);
  }

  /** With bad records left out, rather than refused. */
  public static Reduced leniently(Path folder, String text) throws IOException {
    return of(
        Files.writeString(folder.resolve("book"), text),
        new FieldBook.Options(PLAIN, false, GsiCodes.USUAL));
  }

  private static Reduced of(Path file, FieldBook.Options reading, Mark... control) {
    Reduced reduced = new Reduced();
    var options =
        new Reduction.Options(ControlPoints.of(List.of(control)), null, Double.NaN, false);
    try (FieldBook book = FieldBook.open(file, reading, null)) {
      Reduction.of(book, options).run(reduced);
    }
    return reduced;
  }

  @Override
  public void shot(ReducedShot shot) {
    shots.add(shot);
  }

  @Override
  public void stored(ListedPoint point, boolean isShot, @Nullable Grid grid) {
    stored.add(point);
  }

  /** The shots, or the stored points of a file that has none. */
  public List<?> rows() {
    return shots.isEmpty() ? stored : shots;
  }

  @Override
  public void compared(ResultDifference difference) {
    differences.add(difference);
  }

  @Override
  public void note(String message) {
    notes += message + "\n";
  }

  public void assertLast(double easting, double northing, double height) {
    ReducedShot last = shots.get(shots.size() - 1);
    assertEquals(easting, last.easting(), 1e-5);
    assertEquals(northing, last.northing(), 1e-5);
    assertEquals(height, last.height(), 1e-5);
  }

  public void assertNoted(String words) {
    assertTrue(notes.contains(words), notes);
  }
}
