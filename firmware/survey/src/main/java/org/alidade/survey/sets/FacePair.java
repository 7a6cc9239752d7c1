package org.alidade.survey.sets;

import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Sight;

/** One target in both faces, each already corrected and turned into face one. */
public record FacePair(Sight one, Sight two) {
  /** The mean, which is free of the errors of the axes. It has a distance if both faces do. */
  public Sight mean() {
    Sight mean = new Sight();
    mean.set(
        Angles.positive(Angles.towards(two.direction(), one.direction(), 0.5)),
        (one.zenith() + two.zenith()) / 2,
        (one.slope() + two.slope()) / 2);
    return mean;
  }

  /** Face one minus face two, by the shorter way round. */
  public double directionDifference() {
    return Angles.signed(one.direction() - two.direction());
  }

  /** Face one minus face two: twice the index error that is left. */
  public double zenithDifference() {
    return one.zenith() - two.zenith();
  }
}
