package org.alidade.geodesy.grid;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.GridPoint;

/**
 * A grid from WKT 1, Esri's WKT or WKT 2. The parameters count: people edit them and leave the EPSG
 * code, so the code is believed only where it gives the same coordinates.
 */
final class WktGrid {
  private static final int MAX_LENGTH = 20_000;
  private static final Pattern START = Pattern.compile("\\s*\\w+\\s*[\\[(]");
  private static final String[] UNITS = {"UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"};

  private WktGrid() {}

  static boolean isMeant(String text) {
    return START.matcher(text).lookingAt();
  }

  static Grid of(String text, Consumer<String> notes) {
    if (text.length() > MAX_LENGTH) {
      throw new InputException("A WKT may have at most " + MAX_LENGTH + " characters");
    }
    WktNode crs = WktNode.parse(text);
    if (crs.keyword().startsWith("COMP") || text.contains("VERTCS[")) {
      notes.accept(HorizontalPart.leftOut("the WKT's height system"));
      crs = crs.find("PROJCS", "PROJCRS").orElse(crs);
    }
    if (!crs.keyword().startsWith("PROJ")) {
      throw unsupported(crs.keyword());
    }
    Grid stated = Grid.of(projString(crs));
    Optional<WktNode> id = crs.find("AUTHORITY", "ID").filter(node -> node.key().equals("epsg"));
    if (id.isEmpty()) {
      return stated;
    }
    String code = "EPSG:" + id.get().text(1);
    Optional<Grid> listed = listed(code).filter(grid -> agree(grid, stated));
    if (listed.isEmpty()) {
      notes.accept("Note: the WKT is not the catalogue's " + code + ". Its parameters are used");
    }
    return listed.orElse(stated);
  }

  private static Optional<Grid> listed(String code) {
    try {
      return Optional.of(Grid.of(code));
    } catch (InputException unknown) {
      return Optional.empty();
    }
  }

  /** To 0.1 mm, at the middle and some 60 km from it. */
  static boolean agree(Grid listed, Grid stated) {
    GeoPoint centre = listed.centre();
    GridPoint a = new GridPoint();
    GridPoint b = new GridPoint();
    double unitA = listed.unit().metres();
    double unitB = stated.unit().metres();
    for (double step : new double[] {0, -0.01}) {
      listed.projection().forward(centre.latitude() + step, centre.longitude() + step, a);
      stated.projection().forward(centre.latitude() + step, centre.longitude() + step, b);
      double east = a.easting() / unitA - b.easting() / unitB;
      double north = a.northing() / unitA - b.northing() / unitB;
      if (!(Math.hypot(east, north) * unitA <= 1e-4)) {
        return false;
      }
    }
    return true;
  }

  private static String projString(WktNode crs) {
    WktNode base = crs.get("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS");
    WktNode conversion = crs.find("CONVERSION").orElse(crs);
    String method = method(conversion.get("PROJECTION", "METHOD"));
    // Producers disagree on the unit of a prime meridian's longitude.
    if (base.find("PRIMEM").filter(meridian -> meridian.number(1) != 0).isPresent()) {
      throw unsupported("prime meridian " + base.get("PRIMEM").text(0));
    }
    for (WktNode axis : crs.all("AXIS")) {
      if (!axis.text(1).toLowerCase(Locale.ROOT).matches("east|north|up")) {
        throw unsupported("axis to the " + axis.text(1));
      }
    }
    double metres = crs.find(UNITS).orElseGet(() -> crs.get("AXIS").get(UNITS)).number(1);
    StringBuilder words = new StringBuilder("+proj=" + method);
    for (WktNode parameter : conversion.all("PARAMETER")) {
      String name = parameter(parameter);
      double value = parameter.number(1);
      if (name.startsWith("l")) {
        double radians = parameter.find(UNITS).orElseGet(() -> base.get(UNITS)).number(1);
        double degrees = Math.toDegrees(radians);
        value *= Math.abs(degrees - 1) < 1e-8 ? 1 : degrees;
      } else {
        value *= unit(parameter, name.equals("k") ? 1 : metres);
      }
      words.append(Parameters.spell(name, value));
    }
    if (method.equals("lcc") && words.indexOf("+lat_1=") < 0) {
      words.append(words.toString().replaceFirst(".* \\+lat_0=(\\S+).*|.+", " +lat_1=$1"));
    }
    WktNode datum = base.get("DATUM", "ENSEMBLE");
    WktNode figure = datum.get("SPHEROID", "ELLIPSOID");
    double axis = figure.number(1) * unit(figure, 1);
    words.append(
        figure.number(2) == 0
            ? Parameters.spell("R", axis)
            : Parameters.spell("a", axis) + Parameters.spell("rf", figure.number(2)));
    datum
        .find("TOWGS84")
        .ifPresent(tie -> words.append(" +towgs84=" + String.join(",", tie.values())));
    return words + Parameters.spell("to_meter", metres);
  }

  private static double unit(WktNode node, double otherwise) {
    return node.find(UNITS).map(unit -> unit.number(1)).orElse(otherwise);
  }

  private static String method(WktNode method) {
    return switch (method.key()) {
      case "transversemercator", "gausskruger" -> "tmerc";
      case "lambertconformalconic",
          "lambertconformalconic1sp",
          "lambertconformalconic2sp",
          "lambertconicconformal1sp",
          "lambertconicconformal2sp" ->
          "lcc";
      case "albers", "albersconicequalarea", "albersequalarea" -> "aea";
      case "cassini", "cassinisoldner" -> "cass";
      case "obliquestereographic", "doublestereographic" -> "sterea";
      default -> throw unsupported("method " + method.text(0));
    };
  }

  private static String parameter(WktNode parameter) {
    return switch (parameter.key()) {
      case "latitudeoforigin",
          "latitudeofcenter",
          "latitudeofnaturalorigin",
          "latitudeoffalseorigin" ->
          "lat_0";
      case "centralmeridian",
          "longitudeofcenter",
          "longitudeofnaturalorigin",
          "longitudeoffalseorigin" ->
          "lon_0";
      case "standardparallel1", "latitudeof1ststandardparallel" -> "lat_1";
      case "standardparallel2", "latitudeof2ndstandardparallel" -> "lat_2";
      case "scalefactor", "scalefactoratnaturalorigin" -> "k";
      case "falseeasting", "eastingatfalseorigin" -> "x_0";
      case "falsenorthing", "northingatfalseorigin" -> "y_0";
      default -> throw unsupported("parameter " + parameter.text(0));
    };
  }

  private static InputException unsupported(String what) {
    return new InputException(
        "The WKT's " + what + " is not supported. Give the EPSG code or a PROJ string");
  }
}
