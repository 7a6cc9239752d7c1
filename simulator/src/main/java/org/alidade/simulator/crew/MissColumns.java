package org.alidade.simulator.crew;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.geodesy.Decimals;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.alidade.survey.station.Mark;

/** Sets a point that the firmware found beside its truth, as columns of CSV. */
final class MissColumns {
  private MissColumns() {}

  /** Aims at a mark and measures it under its own name. */
  static JsonIn measure(Crew crew, Mark mark, double targetHeight) {
    Command measure = new Command.Measure(mark.name(), "", crew.units().length(targetHeight));
    return crew.order("Point " + mark.name(), measure, mark, targetHeight, false);
  }

  /** The name, found minus true along each axis, and the three standard deviations. */
  static String of(Crew crew, JsonIn point, Mark truth) {
    Coordinates found = Coordinates.read(point);
    Coordinates right = crew.units().coordinates(truth);
    Coordinates sigma = Coordinates.read(point.object("sigma"));
    return DoubleStream.of(
            found.easting() - right.easting(),
            found.northing() - right.northing(),
            found.height() - right.height(),
            sigma.easting(),
            sigma.northing(),
            sigma.height())
        .mapToObj(value -> Double.isNaN(value) ? "" : Decimals.of(value, MessageFormat.LENGTH))
        .collect(Collectors.joining(",", text(truth.name()) + ",", ""));
  }

  static String text(String name) {
    return PointCsv.appendText(new StringBuilder(), name).toString();
  }
}
