package org.alidade.controller.program.cogo;

import static java.lang.Math.toDegrees;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.alidade.InputException;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.geodesy.Decimals;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.JobUnits;
import org.alidade.job.solve.IntersectionSolver;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.CogoCommands;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Construction;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance;
import org.alidade.survey.cogo.Intersection;
import org.alidade.survey.cogo.Inverse;
import org.alidade.survey.cogo.Parcel;
import org.alidade.survey.station.Frame;

/** Coordinate geometry on the job's points. It needs neither a setup nor the instrument. */
public record CogoProgram(OpenJob job) {
  /** Below this, an error in what was given grows about fourfold or more. */
  private static final double WEAK_CUT = Math.toRadians(15);

  private static final String NO_GROUND = "no point has a height, so the ground is unknown";

  public Outcome inverse(CogoCommands.Inverse command) {
    List<JobMark> ends =
        List.of(
            job.marks().require("from", command.from()), job.marks().require("to", command.to()));
    Inverse line =
        Inverse.between(frame(), ends.get(0).in(job.units()), ends.get(1).in(job.units()));
    return Outcome.done(
            out -> {
              out.number("grid_bearing_deg", toDegrees(line.gridBearing()), MessageFormat.DEGREES)
                  .number("azimuth_deg", toDegrees(line.azimuth()), MessageFormat.DEGREES)
                  .number("back_azimuth_deg", toDegrees(line.backAzimuth()), MessageFormat.DEGREES);
              length(out, "grid_distance", line.grid());
              length(out, "ellipsoid_distance", line.ellipsoid());
              length(out, "ground_distance", line.ground());
              length(out, "slope_distance", line.slope());
              length(out, "height_difference", line.heightDifference());
            })
        .restingOn(ends)
        .warning(Double.isNaN(line.ground()) ? List.of(NO_GROUND) : List.of());
  }

  public Outcome area(CogoCommands.Area command) {
    List<JobMark> corners =
        command.points().stream().map(name -> job.marks().require("points", name)).toList();
    Parcel parcel =
        Parcel.within(frame(), corners.stream().map(corner -> corner.in(job.units())).toList());
    JobUnits units = job.units();
    return Outcome.done(
            out -> {
              length(out, "grid_area", units.length(parcel.gridArea()));
              length(out, "ellipsoid_area", units.length(parcel.ellipsoidArea()));
              length(out, "ground_area", units.length(parcel.groundArea()));
              length(out, "grid_perimeter", parcel.gridPerimeter());
              length(out, "ellipsoid_perimeter", parcel.ellipsoidPerimeter());
              length(out, "ground_perimeter", parcel.groundPerimeter());
            })
        .restingOn(corners)
        .warning(Double.isNaN(parcel.groundArea()) ? List.of(NO_GROUND) : List.of());
  }

  public Outcome intersect(CogoCommands.Intersect command, Transaction transaction) {
    Map<String, JobMark> from = new LinkedHashMap<>();
    lookUp("a", command.a(), from);
    lookUp("b", command.b(), from);
    IntersectionSolver solver =
        new IntersectionSolver(job.model(), name -> Objects.requireNonNull(from.get(name)));
    List<Intersection> found = solver.solutions(command.a(), command.b());
    double cut = found.get(0).cut();
    Outcome shown =
        Outcome.done(out -> out.objects("solutions", found, this::write))
            .warning(
                cut < WEAK_CUT
                    ? List.of(
                        "they cut at only %s°, so a small error moves the point far"
                            .formatted(Decimals.of(toDegrees(cut), 1)))
                    : List.of());
    if (command.point() == null) {
      return shown.restingOn(from.values());
    }
    Intersection chosen =
        found.stream()
            .filter(
                one ->
                    command.solution().isEmpty()
                        ? found.size() == 1
                        : IntersectionSolver.nameOf(one).equals(command.solution()))
            .findFirst()
            .orElse(null);
    if (chosen == null) {
      List<String> names =
          found.stream().map(one -> '"' + IntersectionSolver.nameOf(one) + '"').toList();
      return shown.failed("solution: give " + String.join(" or ", names));
    }
    if (job.marks().find(command.point()).isPresent()) {
      throw new InputException(
          "point: the job already has a \"" + command.point() + "\". Choose a new name");
    }
    Construction how =
        new Construction(command.a(), command.b(), IntersectionSolver.nameOf(chosen));
    PointEntry point =
        new PointEntry(
            command.point(),
            command.code(),
            solver.solve(how, command.height()),
            Coordinates.UNKNOWN,
            0,
            null,
            how.derivation(),
            List.of());
    List<Provenance.Source> sources =
        from.values().stream().flatMap(mark -> mark.sources().stream()).toList();
    return Outcome.stored(job.add(PointEntry.class, point, sources, transaction), job, transaction)
        .and(shown);
  }

  private void lookUp(String field, Construction.Clue clue, Map<String, JobMark> marks) {
    marks.put(clue.from(), job.marks().require(field, clue.from()));
    if (clue instanceof Construction.Line line) {
      marks.put(line.toward(), job.marks().require(field + "_toward", line.toward()));
    }
  }

  private void write(Intersection one, JsonOut out) {
    length(out.text("solution", IntersectionSolver.nameOf(one)), "easting", one.easting());
    length(out, "northing", one.northing());
    out.number("cut_deg", toDegrees(one.cut()), 1);
  }

  private void length(JsonOut out, String name, double metres) {
    out.number(name, job.units().length(metres), MessageFormat.LENGTH);
  }

  private Frame frame() {
    return job.settings().frame();
  }
}
