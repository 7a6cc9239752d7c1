package org.alidade.controller.program.cogo;

import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.geodesy.Decimals;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.CogoCommands;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.survey.cogo.Course;
import org.alidade.survey.cogo.Intersection;
import org.alidade.survey.cogo.Inverse;
import org.alidade.survey.cogo.Parcel;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;

/** Coordinate geometry on the job's points. It needs neither a setup nor the instrument. */
public record CogoProgram(OpenJob job) {
  /** Below this, an error in what was given grows about fourfold or more. */
  private static final double WEAK_CUT = Math.toRadians(15);

  private static final String NO_GROUND = "no point has a height, so the ground is unknown";

  public Outcome inverse(CogoCommands.Inverse command) {
    Inverse line =
        Inverse.between(frame(), job.mark("from", command.from()), job.mark("to", command.to()));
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
        .warning(Double.isNaN(line.ground()) ? List.of(NO_GROUND) : List.of());
  }

  public Outcome area(CogoCommands.Area command) {
    Parcel parcel =
        Parcel.within(
            frame(), command.points().stream().map(name -> job.mark("points", name)).toList());
    JobUnits units = job.transcript();
    return Outcome.done(
            out -> {
              length(out, "grid_area", units.length(parcel.gridArea()));
              length(out, "ellipsoid_area", units.length(parcel.ellipsoidArea()));
              length(out, "ground_area", units.length(parcel.groundArea()));
              length(out, "grid_perimeter", parcel.gridPerimeter());
              length(out, "ellipsoid_perimeter", parcel.ellipsoidPerimeter());
              length(out, "ground_perimeter", parcel.groundPerimeter());
            })
        .warning(Double.isNaN(parcel.groundArea()) ? List.of(NO_GROUND) : List.of());
  }

  public Outcome intersect(CogoCommands.Intersect command, Transaction transaction) {
    List<Intersection> found =
        Intersection.of(frame(), course("a", command.a()), course("b", command.b()));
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
      return shown;
    }
    Intersection chosen =
        found.stream()
            .filter(
                one ->
                    command.solution().isEmpty()
                        ? found.size() == 1
                        : name(one).equals(command.solution()))
            .findFirst()
            .orElse(null);
    if (chosen == null) {
      List<String> names = found.stream().map(one -> '"' + name(one) + '"').toList();
      return shown.failed("solution: give " + String.join(" or ", names));
    }
    PointEntry point = point(command, command.point(), chosen);
    Outcome stored = Outcome.stored(transaction.add(job.header(), point), point, transaction);
    return stored.and(shown);
  }

  private PointEntry point(CogoCommands.Intersect command, String name, Intersection chosen) {
    if (job.marks().find(name).isPresent()) {
      throw new InputException("point: the job already has a \"" + name + "\". Choose a new name");
    }
    JobUnits units = job.transcript();
    List<String> from =
        Stream.of(command.a(), command.b())
            .flatMap(
                clue ->
                    clue instanceof CogoCommands.Line line
                        ? Stream.of(line.from(), line.toward())
                        : Stream.of(clue.from()))
            .distinct()
            .toList();
    String given =
        "%s; %s; %s solution".formatted(words(command.a()), words(command.b()), name(chosen));
    return new PointEntry(
        name,
        command.code(),
        new Coordinates(
            units.length(chosen.easting()), units.length(chosen.northing()), command.height()),
        new Coordinates(Double.NaN, Double.NaN, Double.NaN),
        0,
        null,
        new Derivation.Computed("intersection", from, given),
        List.of());
  }

  private Course course(String field, CogoCommands.Clue clue) {
    Mark from = job.mark(field, clue.from());
    if (clue instanceof CogoCommands.Bearing bearing) {
      return Course.bearing(from, Math.toRadians(bearing.degrees()));
    }
    if (clue instanceof CogoCommands.Distance distance) {
      return new Course.Distance(
          from, job.transcript().metres(distance.length()), distance.onGround());
    }
    return Course.line(from, job.mark(field + "_toward", ((CogoCommands.Line) clue).toward()));
  }

  private static String words(CogoCommands.Clue clue) {
    if (clue instanceof CogoCommands.Bearing bearing) {
      return "grid bearing %s° from %s"
          .formatted(Decimals.of(bearing.degrees(), MessageFormat.DEGREES), clue.from());
    }
    if (clue instanceof CogoCommands.Distance distance) {
      return "%s distance %s from %s"
          .formatted(
              distance.onGround() ? "ground" : "grid",
              Decimals.of(distance.length(), MessageFormat.LENGTH),
              clue.from());
    }
    return "line from " + clue.from() + " toward " + ((CogoCommands.Line) clue).toward();
  }

  private void write(Intersection one, JsonOut out) {
    length(out.text("solution", name(one)), "easting", one.easting());
    length(out, "northing", one.northing());
    out.number("cut_deg", toDegrees(one.cut()), 1);
  }

  private static String name(Intersection one) {
    return one.which().name().toLowerCase(Locale.ROOT);
  }

  private void length(JsonOut out, String name, double metres) {
    out.number(name, job.transcript().length(metres), MessageFormat.LENGTH);
  }

  private Frame frame() {
    return job.settings().frame();
  }
}
