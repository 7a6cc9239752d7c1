package org.alidade.controller.program.aiming;

import org.alidade.controller.measuring.Drives;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.geodesy.angle.Angles;
import org.alidade.instruments.Motor;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.sets.FacePair;

/**
 * Measures a prism in either face with the motor. It is told where to look by the circle readings
 * of face one, and takes the nearest prism in view, so the caller checks that it was the right one.
 * With none in view it throws a {@link org.alidade.controller.measuring.FaultException}.
 */
public record TwoFaces(Drives instrument) {
  /** The shots of face one and face two. */
  public record Pair(MeasuredShot one, MeasuredShot two) {
    /** The sights of the two shots. */
    public FacePair sights() {
      return new FacePair(one.sight(), two.sight());
    }
  }

  /** Measures in face one, and then in face two where face one found the prism. */
  public Pair measure(double direction, double zenith) {
    centre(direction, zenith, false);
    MeasuredShot one = instrument.measure();
    Sight found = one.sight();
    centre(found.direction(), found.zenith(), true);
    return new Pair(one, instrument.measure());
  }

  /** Turns in one face and centres on the prism, reading nothing. */
  public void centre(double direction, double zenith, boolean faceTwo) {
    double horizontal = Angles.positive(faceTwo ? direction + Math.PI : direction);
    double vertical = Angles.positive(faceTwo ? -zenith : zenith);
    instrument.drive(motor -> motor.turnTo(horizontal, vertical));
    instrument.drive(Motor::fineAdjust);
  }
}
