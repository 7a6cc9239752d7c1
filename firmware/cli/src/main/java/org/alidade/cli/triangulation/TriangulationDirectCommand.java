package org.alidade.cli.triangulation;

import java.io.IOException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.EllipsoidOption;
import org.alidade.geodesy.triangulation.NormalArcs;
import org.alidade.geodesy.triangulation.SectionEnd;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade triangulation direct}. */
@Command(
    name = "direct",
    description = {
      "The end of a normal section, whose azimuths are those that a theodolite reads.",
      "Reads: " + TriangulationDirectCommand.READS,
      "Prints: lat2 lon2 back_azimuth"
    })
final class TriangulationDirectCommand extends TriangulationCases {
  static final String READS = "lat1 lon1 azimuth length";

  @Mixin private EllipsoidOption option;

  @Option(names = "--method", paramLabel = "NAME", description = METHODS)
  private Method method = Method.EXACT;

  private final SectionEnd end = new SectionEnd();

  @Override
  public Integer call() throws IOException {
    NormalArcs sections = new NormalArcs(option.ellipsoid());
    return answer(READS, (given, line) -> follow(sections, given, line));
  }

  private void follow(NormalArcs sections, double[] given, AnswerWriter line) {
    double latitude = latitude("lat1", given[0]);
    double longitude = direction("lon1", given[1]);
    double azimuth = direction("azimuth", given[2]);
    double length = metres("length", given[3], 0, NormalArcs.MAX_LENGTH);
    if (method == Method.EXACT) {
      sections.direct(latitude, longitude, azimuth, length, end);
    } else {
      sections.directByBohnenberger(latitude, longitude, azimuth, length, end);
    }
    decimals.appendDegrees(line, end.latitude()).append(' ');
    decimals.appendDegrees(line, end.longitude()).append(' ');
    decimals.appendDegrees(line, end.backAzimuth());
  }
}
