package org.alidade.cli.grid;

import static java.lang.Math.toRadians;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.design.CentralScale;
import org.alidade.geodesy.design.GridDesign;
import org.alidade.geodesy.design.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade grid design}. */
@Command(
    name = "design",
    description = {
      "A grid for one site, in which grid distances are ground distances.",
      "Prints: least_ppm greatest_ppm, the distortion that remains, then the PROJ string"
    })
final class GridDesignCommand implements Callable<Integer> {
  private static final int PPM_DECIMALS = 2;

  @Spec private CommandSpec spec;

  @Option(
      names = "--ellipsoid",
      paramLabel = "NAME",
      description = "That of the site's datum, by PROJ's name (default GRS80).")
  private String ellipsoidName = "GRS80";

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Of the grid and of the heights: m (the default), ft, us-ft and so on.")
  private String unitName = "m";

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The rule for the central scale: ${COMPLETION-CANDIDATES} (default balanced).")
  private CentralScale rule = CentralScale.BALANCED;

  @Parameters(
      paramLabel = "SOUTH WEST NORTH EAST LOWEST HIGHEST",
      hideParamSyntax = true,
      description =
          "The site's limits in decimal degrees, and its heights above the ellipsoid (not the sea)."
              + " If left out, a site a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Ellipsoid ellipsoid = Ellipsoid.named(ellipsoidName);
    LengthUnit unit = LengthUnit.named(unitName);
    CaseReader.Calculation design =
        (given, text) -> print(GridDesign.of(site(given, unit), ellipsoid, unit, rule), text);
    new CaseReader(spec, design, "south", "west", "north", "east", "lowest", "highest")
        .run(arguments);
    return 0;
  }

  private static Site site(double[] given, LengthUnit unit) {
    return new Site(
        toRadians(given[0]),
        toRadians(given[1]),
        toRadians(given[2]),
        toRadians(given[3]),
        given[4] * unit.metres(),
        given[5] * unit.metres());
  }

  private static void print(GridDesign design, AnswerWriter text) {
    text.append(design.leastPpm(), PPM_DECIMALS).append(' ');
    text.append(design.greatestPpm(), PPM_DECIMALS).append(' ');
    text.append(design.grid().crs());
  }
}
