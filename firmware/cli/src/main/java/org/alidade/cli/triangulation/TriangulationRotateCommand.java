package org.alidade.cli.triangulation;

import java.io.IOException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.geodesy.triangulation.AxisRotation;
import picocli.CommandLine.Command;

/** {@code alidade triangulation rotate}. */
@Command(
    name = "rotate",
    description = {
      "Turn a survey's coordinates to the meridian of its origin,",
      "given the true azimuth and the adopted direction of one line there.",
      "Reads: " + TriangulationRotateCommand.READS,
      "Prints: easting northing rotation_arcsec"
    })
final class TriangulationRotateCommand extends TriangulationCases {
  static final String READS = "easting northing azimuth direction";

  private final GridPoint point = new GridPoint();

  @Override
  public Integer call() throws IOException {
    return answer(READS, this::rotate);
  }

  private void rotate(double[] given, AnswerWriter line) {
    AxisRotation rotation =
        AxisRotation.between(direction("azimuth", given[2]), direction("direction", given[3]));
    rotation.toMeridian(
        metres("easting", given[0], -1e6, 1e6), metres("northing", given[1], -1e6, 1e6), point);
    decimals.appendLength(line, point.easting()).append(' ');
    decimals.appendLength(line, point.northing()).append(' ');
    appendSeconds(line, rotation.angle());
  }
}
