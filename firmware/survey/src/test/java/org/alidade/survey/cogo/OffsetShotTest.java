package org.alidade.survey.cogo;

import static org.alidade.survey.cogo.Grids.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;
import org.alidade.survey.station.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OffsetShotTest {
  private static final Precision MODEL = Precision.DEFAULT;
  private static final int TRIALS = 4000;

  private final Random random = new Random(3);

  private static OffsetShot from(Grids site) {
    Setup setup = new Setup(site.mark("S", 0, 0, -1.6), 1.6, 1, SetupSigma.NONE);
    return new OffsetShot(site.frame(), setup, Station.of(site.frame(), setup, MODEL), MODEL);
  }

  private static Sight sight(Grids site, Place prism) {
    return site.earth().sight(site.origin(), 1, prism);
  }

  /** The step from a pole due north of the instrument to another place. */
  private static PoleMove taped(Grids site, Place pole, Place point) {
    Sight step = site.earth().sight(pole, 0, point.moved(0, 0, pole.height() - point.height()));
    return new PoleMove(
        step.slope() * Math.cos(step.direction()),
        step.slope() * Math.sin(step.direction()),
        point.height() - pole.height());
  }

  @ParameterizedTest
  @MethodSource(Grids.ALL)
  void recoversATapedPointAndOneOverhead(Grids site) {
    OffsetShot shots = from(site);
    Place pole = site.origin().moved(0, 400, 40);
    Place corner = pole.moved(-6, 8, 0.7);
    assertAt(
        site.earth().mark("", corner),
        shots.taped(sight(site, pole.moved(0, 0, 2)), 2, taped(site, pole, corner)),
        1e-5);
    Place top = pole.moved(0, 0, 300);
    Sight up = sight(site, top);
    Mark base = site.earth().mark("B", pole);
    assertAt(
        site.earth().mark("", top),
        shots.aimed(up, shots.levelDistance(base, up.zenith()), 0),
        1e-6);
    refuses("too steep", () -> shots.levelDistance(base, 0.05));
    refuses("at the station", () -> shots.levelDistance(site.mark("S", 0, 0, 0), 1));
  }

  /** Of 4,000 trials the share is known to 0.35 %. */
  @Test
  void theRegionsOfNinetyFivePercentHoldTheTruthThatOften() {
    Grids site = Grids.all().findFirst().orElseThrow();
    OffsetShot shots = from(site);
    Place pole = site.origin().moved(0, 80, 2);
    Place corner = pole.moved(3, 2, 0.4);
    Place top = pole.moved(0, 0, 90);
    double[] inside = new double[6];
    for (int i = 0; i < TRIALS; i++) {
      Place prism =
          pole.moved(
              error(MODEL.targetCentring()),
              error(MODEL.targetCentring()),
              error(MODEL.targetHeight()));
      Sight toPole = noisy(sight(site, prism));
      OffsetShot.Result taped = shots.taped(toPole, 0, taped(site, pole, corner));
      count(site.earth().mark("", corner), taped, inside, 0);
      Mark base = shots.taped(toPole, 0, new PoleMove(0, 0, 0)).mark();
      Sight up = noisy(sight(site, top));
      OffsetShot.Result aimed = shots.aimed(up, shots.levelDistance(base, up.zenith()), 0);
      count(site.earth().mark("", top), aimed, inside, 3);
    }
    System.out.println("axis shares " + Arrays.toString(inside));
    for (double percent : inside) {
      assertEquals(95, percent, 1.2);
    }
  }

  private double error(double sigma) {
    return sigma * random.nextGaussian();
  }

  private Sight noisy(Sight sight) {
    sight.set(
        sight.direction() + error(MODEL.direction()),
        sight.zenith() + error(MODEL.zenith()),
        sight.slope() + error(MODEL.distance(sight.slope())));
    return sight;
  }

  private static void count(Mark truth, OffsetShot.Result found, double[] inside, int first) {
    double[] z = {
      (found.mark().easting() - truth.easting()) / found.sigmaEasting(),
      (found.mark().northing() - truth.northing()) / found.sigmaNorthing(),
      (found.mark().height() - truth.height()) / found.sigmaHeight()
    };
    for (int axis = 0; axis < 3; axis++) {
      inside[first + axis] += Math.abs(z[axis]) < 1.96 ? 100.0 / TRIALS : 0;
    }
  }

  private static void assertAt(Mark truth, OffsetShot.Result found, double tolerance) {
    assertEquals(truth.easting(), found.mark().easting(), tolerance);
    assertEquals(truth.northing(), found.mark().northing(), tolerance);
    assertEquals(truth.height(), found.mark().height(), tolerance);
  }
}
