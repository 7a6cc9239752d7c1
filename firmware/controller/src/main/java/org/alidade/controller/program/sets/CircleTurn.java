package org.alidade.controller.program.sets;

import java.util.List;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.geodesy.angle.Angles;
import org.alidade.job.mark.JobMark;
import org.alidade.job.solve.CheckSolver;
import org.alidade.survey.setup.Tolerances;

/**
 * Sees from a pointing of sets that the circle has been turned, as it may be between sets, under
 * the setup in force.
 */
record CircleTurn(OpenJob job) {
  /** What the errors of the axes may put between the faces. */
  private static final double BETWEEN_FACES = Math.toRadians(2.0 / 60);

  private static final double SIGMAS = 6;

  /**
   * Puts the orientation in doubt if {@code shot}, the series' next, shows a turn; and then warns
   * of it.
   */
  List<String> notice(SetSeries series, MeasuredShot shot) {
    ActiveSetup setup = job.setups().inForce();
    if (setup == null || !hasTurned(setup, series, shot)) {
      return List.of();
    }
    job.setups().doubt("The circle has been turned during the sets");
    return List.of(
        "the circle has been turned since the setup. Set up again after the sets, or points are flagged");
  }

  private boolean hasTurned(ActiveSetup setup, SetSeries series, MeasuredShot shot) {
    Tolerances most = job.settings().tolerances();
    double limit = Math.max(most.direction(), SIGMAS * job.precision().direction());
    double direction = shot.sight().direction();
    if (!series.complete().isEmpty()) {
      return Math.abs(
              Angles.signed(
                  direction
                      - series.complete().get(0).get(series.begun().size()).sight().direction()))
          > limit;
    }
    if (series.faceTwo()) {
      return series
          .expected()
          .filter(
              one -> Math.abs(Angles.signed(direction - one.direction())) > limit + BETWEEN_FACES)
          .isPresent();
    }
    JobMark target = job.marks().onTheGround(series.target().point()).orElse(null);
    double away =
        target == null
            ? 0
            : job.units().metres(target.position().distanceTo(setup.entry().position()));
    return target != null
        && away > most.distance()
        && Math.abs(
                Angles.ofArcseconds(
                    new CheckSolver(job.model(), setup.record())
                        .onPoint(target, shot.pointing(series.target().height()))
                        .directionArcsec()))
            > limit + most.distance() / away;
  }
}
