package org.alidade.job.solve;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.Construction;
import org.alidade.protocol.record.Construction.Clue;
import org.alidade.protocol.record.Coordinates;
import org.alidade.survey.cogo.Course;
import org.alidade.survey.cogo.Intersection;
import org.alidade.survey.station.Mark;

/** Finds where two clues agree, from points that {@code marks} gives by name. */
public record IntersectionSolver(Job job, Function<String, JobMark> marks) {
  /** One solution or two. */
  public List<Intersection> solutions(Clue a, Clue b) {
    return Intersection.of(job.frame(), course(a), course(b));
  }

  /** The word by which a solution is chosen. */
  public static String nameOf(Intersection one) {
    return one.which().name().toLowerCase(Locale.ROOT);
  }

  /** Where the chosen solution is, with this height in the job's unit. */
  public Coordinates solve(Construction construction, double height) {
    JobUnits units = job.units();
    return solutions(construction.a(), construction.b()).stream()
        .filter(one -> nameOf(one).equals(construction.solution()))
        .findFirst()
        .map(
            one ->
                new Coordinates(units.length(one.easting()), units.length(one.northing()), height))
        .orElseThrow(
            () -> new InputException("there is no " + construction.solution() + " solution"));
  }

  private Course course(Clue clue) {
    Mark from = marks.apply(clue.from()).in(job.units());
    if (clue instanceof Construction.Bearing bearing) {
      return Course.bearing(from, Math.toRadians(bearing.degrees()));
    }
    if (clue instanceof Construction.Distance distance) {
      return new Course.Distance(from, job.units().metres(distance.length()), distance.onGround());
    }
    return Course.line(from, marks.apply(((Construction.Line) clue).toward()).in(job.units()));
  }
}
