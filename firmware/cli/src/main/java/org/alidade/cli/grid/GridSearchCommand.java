package org.alidade.cli.grid;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.grid.GridSearch;
import org.alidade.geodesy.grid.Listed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade grid search}. */
@Command(
    name = "search",
    description = {
      "Find grids by name, or by a place in their area of use.",
      "Prints, separated by tabs: crs name unit area"
    })
final class GridSearchCommand implements Runnable {
  private static final String NUMBER = "([-+]?[0-9]{1,9}(?:\\.[0-9]+)?)";
  private static final Pattern PLACE = Pattern.compile(NUMBER + "[ ,;]+" + NUMBER);
  private static final Pattern ONLY_NUMBERS = Pattern.compile("[-+0-9.,;° ]+");

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "WORDS | LAT LON",
      hideParamSyntax = true,
      description = "Words of a name or area, or a place in decimal degrees.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public void run() {
    List<Listed> found = find(String.join(" ", arguments).strip());
    PrintWriter out = spec.commandLine().getOut();
    for (Listed grid : found) {
      out.println(
          String.join("\t", grid.crs(), grid.name(), grid.unit().symbol(), grid.area().name()));
    }
    if (found.isEmpty()) {
      spec.commandLine()
          .getErr()
          .println("No current, supported grid matches. Try fewer words, or LAT LON");
    }
  }

  private static List<Listed> find(String query) {
    Matcher place = PLACE.matcher(query);
    if (!place.matches()) {
      if (ONLY_NUMBERS.matcher(query).matches() && !query.matches("[0-9]+")) {
        throw new InputException("A place is two numbers with decimal points, such as 48.1 11.6");
      }
      return GridSearch.named(query);
    }
    double latDegrees = Decimals.parse(place.group(1));
    double lonDegrees = Decimals.parse(place.group(2));
    if (Math.abs(latDegrees) > 90 || Math.abs(lonDegrees) > 360) {
      throw new InputException(
          "A place is a latitude from -90 to 90 degrees, then a longitude, such as 48.1 11.6");
    }
    return GridSearch.at(Math.toRadians(latDegrees), Math.toRadians(lonDegrees));
  }
}
