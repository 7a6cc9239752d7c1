package org.alidade.fieldbook.reduction;

import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.reduction.KnownPoints.Known;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.Distortion;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;

/** Chooses each setup's frame: the user's, else the file's own scale and switches. */
final class FrameChoice {
  private final Reduction.Options options;
  private final LengthUnit unit;
  private final KnownPoints known;
  private boolean saidOverruled;

  FrameChoice(Reduction.Options options, LengthUnit unit, KnownPoints known) {
    this.options = options;
    this.unit = unit;
    this.known = known;
  }

  Frame of(StationVisit visit, Consumer<String> notes) {
    BookEntry.Plane plane = visit.plane();
    BookEntry.Projection own = visit.projection();
    BookEntry.Scaling scaling = own == null ? BookEntry.Scaling.NONE : own.scaling();
    Frame given = options.frame();
    if (given != null) {
      if (!saidOverruled && (plane.scale() != 1 || scaling != BookEntry.Scaling.NONE)) {
        notes.accept("the file's own scale is not applied: " + given.crs() + " takes its place");
        saidOverruled = true;
      }
      return given;
    }
    boolean bent = !Double.isNaN(options.refraction());
    double refraction = bent ? options.refraction() : plane.refraction();
    if (own != null && scaling == BookEntry.Scaling.HEIGHT_AND_GRID) {
      return new GridFrame(own.grid(), refraction, own.geoidSeparation());
    }
    double scale = own != null && scaling == BookEntry.Scaling.GRID ? scale(own.grid(), visit) : 1;
    return new LocalFrame(unit, plane.scale() * scale, bent || plane.curvature(), refraction);
  }

  /**
   * For a free station a target stands in: in a UTM zone the scale changes by under 1 ppm in 100 m.
   */
  private double scale(Grid grid, StationVisit visit) {
    Known named = known.find(visit.occupation().station());
    Mark at = named != null ? named.mark() : visit.occupation().position();
    at = at != null ? at : visit.nearby();
    if (at == null) {
      return 1;
    }
    GeoPoint place = new GeoPoint();
    Distortion distortion = new Distortion();
    grid.projection().inverse(at.easting(), at.northing(), place);
    grid.projection().distortion(place.latitude(), place.longitude(), distortion);
    if (!(distortion.scale() > 0)) {
      throw new InputException(at.name() + " lies outside the file's projection");
    }
    return distortion.scale();
  }
}
