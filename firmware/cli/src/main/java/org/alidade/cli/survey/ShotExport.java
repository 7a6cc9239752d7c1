package org.alidade.cli.survey;

import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat.Trait;
import org.alidade.fieldbook.export.ExportPoint;
import org.alidade.fieldbook.export.ExportSetup;
import org.alidade.fieldbook.reduction.ListedPoint;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.fieldbook.reduction.Reduction;
import org.alidade.fieldbook.reduction.SolvedSetup;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Writes a reduction's shots. The document begins with the first solved setup, which tells a grid
 * that only the field book knows; an earlier refusal prints nothing.
 */
final class ShotExport implements Reduction.Listener, AutoCloseable {
  private final OutputOptions output;
  private final OutputStream out;
  private final LengthUnit unit;
  private final int decimals;
  private final ControlPoints control;
  private final Consumer<String> notes;
  private @Nullable Export export;
  private String crs = "";
  private String station = "";
  private String localFrame = "";

  ShotExport(
      OutputOptions output,
      OutputStream out,
      LengthUnit unit,
      int decimals,
      ControlPoints control,
      Consumer<String> notes) {
    this.output = output;
    this.out = out;
    this.unit = unit;
    this.decimals = decimals;
    this.control = control;
    this.notes = notes;
  }

  @Override
  public void setUp(SolvedSetup stationing) {
    Frame frame = stationing.frame();
    if (export == null) {
      Grid grid = frame instanceof GridFrame onGrid ? onGrid.grid() : null;
      export = output.begin(out, grid, unit, decimals, control);
    }
    if (crs.isEmpty()) {
      crs = frame.crs();
    } else if (!frame.crs().equals(crs) && !output.format().has(Trait.PLAIN_ROWS)) {
      throw new InputException(
          "The field book changes its grid by line %s. Give one with --crs"
              .formatted(stationing.line()));
    }
    station = stationing.setup().station().name();
    localFrame = stationing.localFrame();
    export.setUp(new ExportSetup(frame, stationing.setup(), stationing.backsights(), true));
  }

  @Override
  public void shot(ReducedShot shot) {
    var point =
        new ListedPoint(
            shot.mark(),
            shot.sighting().code(),
            station,
            MarkSource.MEASURED,
            shot.flags(),
            localFrame);
    Objects.requireNonNull(export).write(exported(point));
  }

  @Override
  public void stored(ListedPoint point, boolean isShot, @Nullable Grid grid) {
    list(point, grid);
  }

  /** Writes a point that is not one observation. */
  void list(ListedPoint point, @Nullable Grid grid) {
    if (export == null) {
      export = output.begin(out, grid, unit, decimals, control);
    }
    export.writeComputed(exported(point));
  }

  private static ExportPoint exported(ListedPoint point) {
    Mark at = point.mark();
    return new ExportPoint(
        at.name(),
        point.code(),
        at.easting(),
        at.northing(),
        at.height(),
        point.station(),
        point.flagTexts(),
        point.source(),
        false,
        point.frame());
  }

  @Override
  public void direction(String target, double reading) {
    Objects.requireNonNull(export).direction(target, reading);
  }

  @Override
  public void note(String message) {
    notes.accept(message);
  }

  /** Completes the document. */
  void finish() {
    if (export == null) {
      throw new InputException("No setup could be placed, so there is nothing to write");
    }
    export.finish();
  }

  @Override
  public void close() {
    if (export != null) {
      export.close();
    }
  }
}
