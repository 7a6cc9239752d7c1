package org.alidade.survey.traverse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alidade.survey.setup.Bearing;
import org.alidade.survey.station.Precision;

/** The independent errors of {@link Precision}, each at one sigma, as they would change a round. */
final class RoundErrors {
  private RoundErrors() {}

  /**
   * One copy of the round for each error that it can have.
   *
   * @param level about how far away the point of a name is
   */
  static List<Round> of(Round round, Precision precision, ToDoubleFunction<String> level) {
    List<Round> copies = new ArrayList<>();
    for (int i = 0; i < round.aims().size(); i++) {
      Aim aim = round.aims().get(i);
      for (Aim wrong : of(aim, precision, level.applyAsDouble(aim.target()))) {
        List<Aim> aims = new ArrayList<>(round.aims());
        aims.set(i, wrong);
        copies.add(round.with(aims));
      }
    }
    // An instrument off its mark shifts all the targets the same way.
    double off = precision.instrumentCentring();
    for (double way : new double[] {0, Math.PI / 2}) {
      copies.add(
          round.with(
              round.aims().stream()
                  .map(
                      aim ->
                          aim.stepped(
                              off * Math.cos(way - aim.direction()),
                              off * Math.sin(way - aim.direction()),
                              level.applyAsDouble(aim.target())))
                  .toList()));
    }
    double height = round.instrumentHeight();
    Bearing line = round.bearing();
    copies.add(
        new Round(round.station(), height + precision.instrumentHeight(), round.aims(), line));
    if (line != null) {
      Bearing wrong =
          new Bearing(line.direction() + precision.direction(), line.angle(), line.fromTrueNorth());
      copies.add(new Round(round.station(), height, round.aims(), wrong));
    }
    return copies;
  }

  private static List<Aim> of(Aim aim, Precision precision, double level) {
    double pointing = Math.hypot(precision.direction(), aim.tiltSigma() / Math.tan(aim.zenith()));
    return List.of(
        aim.stepped(0, Math.hypot(pointing * level, precision.targetCentring()), level),
        aim.stepped(precision.targetCentring(), 0, level),
        aim.plus(0, Math.hypot(precision.zenith(), aim.tiltSigma()), 0, 0),
        aim.plus(0, 0, precision.distance(aim.slope()), 0),
        aim.plus(0, 0, 0, precision.targetHeight()));
  }
}
