package org.alidade.fieldbook.jobxml;

import java.math.BigDecimal;
import org.alidade.InputException;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.geodesy.grid.Grid;

/** Spells a Projection element as a PROJ string. */
final class ProjStrings {
  private ProjStrings() {}

  /**
   * The grid, in metres.
   *
   * @throws InputException if it is not one that can be followed
   */
  static Grid grid(XmlElement projection, XmlElement ellipsoid, boolean southWest) {
    return Grid.of(
        "+proj="
            + method(projection)
            + word("a", ellipsoid, "EarthRadius")
            + word("f", ellipsoid, "Flattening")
            + (southWest ? " +axis=wsu" : ""));
  }

  /** The national grids have no parameters in the file; theirs are those of the EPSG Dataset. */
  private static String method(XmlElement p) {
    return switch (p.text("Type")) {
      case "TransverseMercator", "UniversalTransverseMercator" -> "tmerc" + origin(p, "lon_0");
      case "Lambert1Parallel" -> "lcc" + origin(p, "lon_0") + word("lat_1", p, "CentralLatitude");
      case "Lambert2Parallel" -> "lcc" + origin(p, "lon_0") + parallels(p);
      case "AlbersEqualAreaConic" -> "aea" + origin(p, "lon_0") + parallels(p);
      case "CassiniSoldner" -> "cass" + origin(p, "lon_0");
      case "ObliqueStereographic", "StereographicDouble" -> "sterea" + origin(p, "lon_0");
      case "PolarStereographic" -> "stere" + origin(p, "lon_0");
      case "UPSNorth" -> "ups";
      case "UPSSouth" -> "ups +south";
      case "ObliqueConformalCylindrical" -> "somerc" + origin(p, "lon_0");
      case "ObliqueMercatorAngle", "RSO" -> "omerc" + origin(p, "lonc") + centralLine(p);
      case "Krovak" -> "krovak";
      case "HungarianEOV" ->
          "somerc +lat_0=47.1443937222 +lon_0=19.0485717778 +k=0.99993 +x_0=650000 +y_0=200000";
      case "RDStereographic" ->
          "sterea +lat_0=52.1561605556 +lon_0=5.3876388889 +k=0.9999079 +x_0=155000 +y_0=463000";
      case "UnitedKingdomNationalGrid" ->
          "tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000";
      default -> throw new InputException("its type is not supported");
    };
  }

  private static String origin(XmlElement p, String longitude) {
    return word("lat_0", p, "CentralLatitude")
        + word(longitude, p, "CentralLongitude")
        + word("k", p.number("Scale", 1))
        + word("x_0", p, "FalseEasting")
        + word("y_0", p, "FalseNorthing");
  }

  private static String parallels(XmlElement p) {
    return word("lat_1", p, "Parallel1") + word("lat_2", p, "Parallel2");
  }

  private static String centralLine(XmlElement p) {
    if (p.text("AzimuthAt").equals("Equator")) {
      throw new InputException("its azimuth is given at the equator");
    }
    return word("alpha", Math.IEEEremainder(required(p, "Azimuth"), 360))
        + (p.flag("Rectify", true) ? "" : " +gamma=0")
        + (p.text("OriginAt").equals("Equator") ? " +no_uoff" : "");
  }

  private static String word(String key, XmlElement element, String child) {
    return word(key, required(element, child));
  }

  private static String word(String key, double value) {
    return " +" + key + "=" + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static double required(XmlElement element, String child) {
    double value = element.number(child);
    if (Double.isNaN(value)) {
      throw new InputException("it has no " + child);
    }
    return value;
  }
}
