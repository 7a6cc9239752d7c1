package org.alidade.controller.program.setup;

import java.util.ArrayList;
import java.util.List;
import org.alidade.config.Tolerances;
import org.alidade.controller.job.OpenJob;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.angle.Angles;
import org.alidade.protocol.command.KnownLine;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.setup.Bearing;
import org.alidade.survey.setup.KnownStation;
import org.alidade.survey.setup.Misclosure;
import org.alidade.survey.setup.OrientedSetup;
import org.alidade.survey.station.Mark;

/** Orients on one sight, as a check does, and judges the fit of any setup. */
record SightOrientation(OpenJob job, Mark station, double instrumentHeight) {
  OrientedSetup on(Mark target, double targetHeight, Sight sight) {
    Backsight backsight = new Backsight(target, targetHeight, LineOfSight.of(sight));
    return KnownStation.onBacksights(
        job.settings().frame(), job.precision(), station, instrumentHeight, List.of(backsight));
  }

  OrientedSetup onBearing(KnownLine line, Sight sight) {
    Bearing bearing =
        new Bearing(sight.direction(), Math.toRadians(line.degrees()), line.fromTrueNorth());
    return KnownStation.onBearing(
        job.settings().frame(), job.precision(), station, instrumentHeight, bearing);
  }

  /** Each misclosure that is over its tolerance, in words. */
  static List<String> excesses(OpenJob job, List<Misclosure> misclosures) {
    Tolerances most = job.settings().tolerances();
    List<String> excesses = new ArrayList<>();
    for (Misclosure miss : misclosures) {
      if (Math.abs(miss.direction()) > most.direction()) {
        excesses.add(
            excess("direction", miss, seconds(miss.direction()), seconds(most.direction())));
      }
      if (Math.abs(miss.distance()) > most.distance()) {
        excesses.add(
            excess("distance", miss, length(job, miss.distance()), length(job, most.distance())));
      }
      if (Math.abs(miss.height()) > most.height()) {
        excesses.add(
            excess("height", miss, length(job, miss.height()), length(job, most.height())));
      }
    }
    return excesses;
  }

  private static String excess(String what, Misclosure miss, String by, String tolerance) {
    String of = miss.target().isEmpty() ? "" : " of backsight " + miss.target();
    return "the %s%s misses by %s, over the tolerance of %s".formatted(what, of, by, tolerance);
  }

  private static String length(OpenJob job, double metres) {
    return Decimals.of(job.transcript().length(metres), 4) + " " + job.header().unit();
  }

  private static String seconds(double radians) {
    return Decimals.of(Angles.toArcseconds(radians), 1) + "″";
  }
}
