package org.alidade.fieldbook.export;

import java.util.List;
import java.util.function.Predicate;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * What the coordinates mean, and how they are to be written.
 *
 * @param grid null for a local job
 * @param columns for CSV
 * @param shift for GeoJSON, as {@link org.alidade.geodesy.datum.DatumChange} takes it
 * @param joined for DXF: the codes whose points are joined by lines
 * @param control for Gama: the points to hold fixed
 * @param drafting null for no linework by a code library
 */
public record ExportLayout(
    @Nullable Grid grid,
    LengthUnit unit,
    int decimals,
    List<Column> columns,
    String shift,
    Predicate<String> joined,
    ControlPoints control,
    @Nullable Drafting drafting) {
  /** Keeps its own copy of the list. */
  public ExportLayout {
    columns = List.copyOf(columns);
  }

  /** With no code library. */
  public ExportLayout(
      @Nullable Grid grid,
      LengthUnit unit,
      int decimals,
      List<Column> columns,
      String shift,
      Predicate<String> joined,
      ControlPoints control) {
    this(grid, unit, decimals, columns, shift, joined, control, null);
  }

  /** The same, drawn by a code library or by none. */
  public ExportLayout drafted(@Nullable Drafting by) {
    return new ExportLayout(grid, unit, decimals, columns, shift, joined, control, by);
  }

  /** With the usual columns, no shift, every code joined, and no control. */
  public ExportLayout(@Nullable Grid grid, LengthUnit unit, int decimals) {
    this(grid, unit, decimals, Column.USUAL, "", code -> true, ControlPoints.of(List.of()));
  }

  String length(double metres) {
    return Decimals.of(metres / unit.metres(), decimals);
  }
}
