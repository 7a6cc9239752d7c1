package org.alidade.config;

import static org.alidade.config.toml.KeyUnit.ARCSECOND;
import static org.alidade.config.toml.KeyUnit.MILLIMETRE;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.config.toml.ConfigTable;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.datum.Geoid;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;

/** Reads {@code [job]}, {@code [reduction]} and {@code [tolerances]}. */
final class JobTables {
  private static final int LONGEST_NAME = 64;

  private JobTables() {}

  static JobSettings read(ConfigTable top) {
    ConfigTable job = top.table("job");
    String name = job.require("name", "\"bridge\"").text("name", "unnamed");
    if (name.length() > LONGEST_NAME) {
      job.problem("name", "is too long. Use at most " + LONGEST_NAME + " characters");
    }
    Frame frame = frame(job, top.table("reduction"));
    ControlPoints control = control(job, frame);
    control.marks().stream()
        .map(frame::warning)
        .<String>mapMulti(Optional::ifPresent)
        .findFirst()
        .ifPresent(warning -> job.warning("control", "point " + warning));
    String codes = job.text("codes", "");
    // The panel and the office do not see this key, and draw by the standard library.
    if (!codes.isEmpty() && !codes.equalsIgnoreCase("standard")) {
      job.problem("codes", "can only be \"standard\". For another library, send create_job");
    }
    return new JobSettings(
        name, frame, control, tolerances(top.table("tolerances")), !codes.isEmpty());
  }

  private static Frame frame(ConfigTable job, ConfigTable reduction) {
    job.require("crs", "\"EPSG:25832\"");
    boolean local = job.text("crs", "").equalsIgnoreCase("local");
    Optional<Grid> grid = local ? Optional.empty() : job.parsed("crs", Grid::of);
    Optional<LengthUnit> unit = job.parsed("unit", LengthUnit::named);
    double refraction = reduction.number("refraction", 0.13, -5, 5);
    double separation = reduction.number("geoid_separation", 0, -500, 500);
    double scale = reduction.number("scale", 1, 0.9, 1.1);
    boolean curvature = reduction.flag("curvature", true);
    if (local && separation != 0) {
      reduction.problem("geoid_separation", "a local job has no ellipsoid. Remove the line");
    }
    Optional<Geoid> model = geoidFile(reduction, local);
    if (grid.isEmpty()) {
      return new LocalFrame(unit.orElse(LengthUnit.METRE), scale, curvature, refraction);
    }
    LengthUnit own = grid.get().unit();
    if (!unit.orElse(own).equals(own)) {
      job.problem("unit", "this grid is in " + own + ". Remove the line, or choose another grid");
    }
    for (String key : List.of("scale", "curvature")) {
      if (reduction.has(key)) {
        reduction.problem(key, "is for crs = \"local\" only; a grid has its own. Remove the line");
      }
    }
    var frame = new GridFrame(grid.get(), refraction, model.orElse(new Geoid.Constant(separation)));
    frame.geoidWarning().ifPresent(warning -> reduction.warning("geoid", warning));
    return frame;
  }

  private static Optional<Geoid> geoidFile(ConfigTable reduction, boolean local) {
    Optional<Path> file = reduction.path("geoid");
    if (file.isPresent() && local) {
      reduction.problem("geoid", "a local job has no ellipsoid. Remove the line");
    } else if (file.isPresent() && reduction.has("geoid_separation")) {
      reduction.problem("geoid", "conflicts with geoid_separation. Keep one");
    } else {
      try {
        return file.map(Geoid::read);
      } catch (InputException e) {
        reduction.problem("geoid", String.valueOf(e.getMessage()));
      }
    }
    return Optional.empty();
  }

  private static ControlPoints control(ConfigTable job, Frame frame) {
    Optional<Path> file = job.path("control");
    Optional<ControlPoints.Order> order =
        job.choice("control_order", List.of("PENZD", "PNEZD")).map(ControlPoints.Order::valueOf);
    var options =
        new ControlPoints.Options(
            frame.unit(),
            order.orElse(null),
            frame instanceof GridFrame onGrid ? onGrid.grid() : null,
            job.parsed("control_encoding", TextFile::codePage).orElse(null),
            ControlPoints.Asking.BY_SETTING);
    try {
      if (file.isPresent()) {
        ControlPoints control = ControlPoints.read(file.get(), options);
        control.assumptions().forEach(assumption -> job.warning("control", assumption));
        return control;
      }
    } catch (InputException e) {
      job.problems("control", String.valueOf(e.getMessage()).lines().toList());
    }
    return ControlPoints.of(List.of());
  }

  private static Tolerances tolerances(ConfigTable table) {
    return new Tolerances(
        table.measure("direction", ARCSECOND, Tolerances.USUAL.direction(), 0.1, 36_000),
        table.measure("distance", MILLIMETRE, Tolerances.USUAL.distance(), 0.1, 10_000),
        table.measure("height", MILLIMETRE, Tolerances.USUAL.height(), 0.1, 10_000),
        table.measure("stake", MILLIMETRE, Tolerances.USUAL.stake(), 0.1, 10_000));
  }
}
