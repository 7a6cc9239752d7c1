package org.alidade.job.report;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.Distortion;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.job.export.JobSystem;
import org.alidade.job.report.ReportPages.Headings;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.alidade.survey.station.Mark;

/** What a job's setups say of its grid, its scale and its instrument. */
final class JobFacts {
  private static final Headings HEADINGS = new Headings(0, 0, "Item", "As used");

  private final ReportUnits units;
  private final Set<String> instruments = new LinkedHashSet<>();
  private final Set<String> stations = new HashSet<>();
  private final TreeSet<String> days = new TreeSet<>();
  private final TreeSet<Double> scales = new TreeSet<>();
  private final TreeSet<Double> refractions = new TreeSet<>();
  private final TreeSet<Double> separations = new TreeSet<>();

  JobFacts(JobSource source, ReportUnits units) {
    this.units = units;
    source.forEachCurrent(
        Topic.SETUP,
        held -> {
          JsonIn in = held.fields();
          instruments.add(in.text("instrument", "Not recorded"));
          stations.add(in.text("station"));
          days.add(Wording.measured(source, held).replaceFirst(" .*", ""));
          keep(scales, scaleAt(held, units.system()));
          keep(refractions, in.numberOrNaN("refraction"));
          keep(separations, in.numberOrNaN("geoid_separation_m"));
        });
  }

  /** The grid's point scale factor at a setup's station, or a local job's own. */
  static double scaleAt(HeldRecord setup, JobSystem system) {
    Grid grid = system.grid();
    if (grid == null) {
      return setup.fields().numberOrNaN("scale");
    }
    Mark at = system.units().mark("", Coordinates.read(setup.fields()));
    GeoPoint place = new GeoPoint();
    Distortion distortion = new Distortion();
    grid.projection().inverse(at.easting(), at.northing(), place);
    grid.projection().distortion(place.latitude(), place.longitude(), distortion);
    return distortion.scale();
  }

  Set<String> stations() {
    return stations;
  }

  void write(ReportPages pages) {
    Grid grid = units.system().grid();
    pages.row(HEADINGS, "Grid", grid == null ? "Local" : grid.name() + " (" + grid.crs() + ")");
    if (grid != null) {
      pages.row(HEADINGS, "Projection", grid.method());
    }
    pages.row(HEADINGS, "Unit of length", units.unit().symbol());
    if (days.isEmpty()) {
      return;
    }
    pages.row(
        HEADINGS,
        grid == null ? "Scale factor" : "Grid scale factor at the stations",
        range(scales, 8));
    if (!separations.isEmpty()) {
      pages.row(HEADINGS, "Geoid above the ellipsoid", range(separations, 3) + " m");
    }
    pages.row(HEADINGS, "Coefficient of refraction", range(refractions, 2));
    pages.row(HEADINGS, "Instrument", String.join("; ", instruments));
    pages.row(HEADINGS, "Set up", range(days.first(), days.last()) + ". All times are UTC");
  }

  private static void keep(Set<Double> values, double value) {
    if (Double.isFinite(value)) {
      values.add(value);
    }
  }

  private static String range(SortedSet<Double> values, int decimals) {
    return values.isEmpty()
        ? "Not recorded"
        : range(Decimals.of(values.first(), decimals), Decimals.of(values.last(), decimals));
  }

  private static String range(String least, String most) {
    return least.equals(most) ? least : least + " to " + most;
  }
}
