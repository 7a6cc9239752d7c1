package org.alidade.geodesy.grid;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.alidade.geodesy.grid.Parameters.spell;

import org.alidade.InputException;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.projection.Albers;
import org.alidade.geodesy.projection.CassiniSoldner;
import org.alidade.geodesy.projection.GaussSchreiber;
import org.alidade.geodesy.projection.Krovak;
import org.alidade.geodesy.projection.LambertAzimuthal;
import org.alidade.geodesy.projection.LambertConic;
import org.alidade.geodesy.projection.Mercator;
import org.alidade.geodesy.projection.ObliqueMercator;
import org.alidade.geodesy.projection.ObliqueMercator.Anchor;
import org.alidade.geodesy.projection.ObliqueStereographic;
import org.alidade.geodesy.projection.Origin;
import org.alidade.geodesy.projection.PolarStereographic;
import org.alidade.geodesy.projection.Polyconic;
import org.alidade.geodesy.projection.TransverseMercator;

/** Reads each method's own parameters from a PROJ string, with PROJ's defaults. */
final class Methods {
  private static final String NAMES =
      "tmerc, utm, gstmerc, lcc, aea, cass, merc, laea, poly, sterea, stere, ups, omerc, somerc or krovak";

  private final Parameters given;
  private final Ellipsoid ellipsoid;

  Methods(Parameters given, Ellipsoid ellipsoid) {
    this.given = given;
    this.ellipsoid = ellipsoid;
  }

  Method read(String proj) {
    return switch (proj) {
      case "tmerc", "etmerc" -> transverseMercator(origin(latitude("lat_0"), "lon_0", scale(1)));
      case "utm" -> transverseMercator(utmOrigin());
      case "gstmerc" -> gaussSchreiber();
      case "lcc" -> lambert();
      case "aea" -> albers();
      case "cass" -> cassini();
      case "merc" -> mercator();
      case "laea" -> azimuthal();
      case "poly" -> polyconic();
      case "sterea" -> obliqueStereographic();
      case "stere" -> polar(polarOrigin());
      case "ups" -> polar(upsOrigin());
      case "omerc" -> hotine();
      case "somerc" -> swiss();
      case "krovak" -> krovak();
      case "" -> throw new InputException("+proj is missing. Begin with, say, +proj=tmerc");
      case "longlat", "latlong", "lonlat", "latlon" ->
          throw new InputException("+proj=" + proj + " is latitude and longitude, not a grid");
      default -> throw new InputException("+proj=" + proj + " is not supported. Use " + NAMES);
    };
  }

  // In Proj4J only etmerc is Krüger's series; PROJ takes it as another name for tmerc.
  private Method transverseMercator(Origin origin) {
    return new Method(
        "Transverse Mercator",
        origin,
        new TransverseMercator(ellipsoid, origin),
        words("etmerc", origin, "lon_0"),
        alongMeridian(origin));
  }

  private Origin utmOrigin() {
    double zone = given.number("zone", 0);
    if (zone < 1 || zone > 60 || zone != Math.rint(zone)) {
      throw new InputException("+proj=utm needs a +zone from 1 to 60");
    }
    return new Origin(0, meridian(6 * zone - 183), 0.9996, 5e5, given.flag("south") ? 1e7 : 0);
  }

  private Method gaussSchreiber() {
    Origin origin = origin(latitude("lat_0"), "lon_0", scale(1));
    return new Method(
        "Gauss Schreiber Transverse Mercator",
        origin,
        new GaussSchreiber(ellipsoid, origin),
        words("gstmerc", origin, "lon_0"),
        alongMeridian(origin));
  }

  private Method lambert() {
    given.require("lat_1", "the standard parallel");
    double first = latitude("lat_1");
    boolean two = given.has("lat_2");
    double second = two ? latitude("lat_2") : first;
    Origin origin =
        origin(two || given.has("lat_0") ? latitude("lat_0") : first, "lon_0", scale(1));
    return new Method(
        "Lambert Conic Conformal",
        origin,
        new LambertConic(ellipsoid, origin, first, second),
        words("lcc", origin, "lon_0") + parallels(first, second),
        (first + second) / 2);
  }

  private Method albers() {
    given.require("lat_1", "the first standard parallel");
    given.require("lat_2", "the second standard parallel");
    double first = latitude("lat_1");
    double second = latitude("lat_2");
    Origin origin = origin(latitude("lat_0"), "lon_0", noScale("+proj=aea"));
    return new Method(
        "Albers Equal Area",
        origin,
        new Albers(ellipsoid, origin, first, second),
        words("aea", origin, "lon_0") + parallels(first, second),
        (first + second) / 2);
  }

  private Method cassini() {
    Origin origin = origin(latitude("lat_0"), "lon_0", noScale("+proj=cass"));
    return new Method(
        "Cassini-Soldner",
        origin,
        new CassiniSoldner(ellipsoid, origin),
        words("cass", origin, "lon_0"),
        alongMeridian(origin));
  }

  private Method mercator() {
    expectDegrees("lat_0", 0);
    double parallel = latitude("lat_ts");
    double scale =
        given.has("lat_ts")
            ? noScale("+lat_ts") * ellipsoid.parallelRadius(parallel) / ellipsoid.semiMajorAxis()
            : scale(1);
    Origin origin = origin(0, "lon_0", scale);
    return new Method(
        "Mercator",
        origin,
        new Mercator(ellipsoid, origin),
        words("merc", origin, "lon_0"),
        parallel);
  }

  private Method azimuthal() {
    Origin origin = origin(latitude("lat_0"), "lon_0", noScale("+proj=laea"));
    return new Method(
        "Lambert Azimuthal Equal Area",
        origin,
        new LambertAzimuthal(ellipsoid, origin),
        words("laea", origin, "lon_0"),
        alongMeridian(origin));
  }

  private Method polyconic() {
    Origin origin = origin(latitude("lat_0"), "lon_0", noScale("+proj=poly"));
    return new Method(
        "American Polyconic",
        origin,
        new Polyconic(ellipsoid, origin),
        words("poly", origin, "lon_0"),
        alongMeridian(origin));
  }

  private Method obliqueStereographic() {
    Origin origin = origin(latitude("lat_0"), "lon_0", scale(1));
    return new Method(
        "Oblique Stereographic",
        origin,
        new ObliqueStereographic(ellipsoid, origin),
        words("sterea", origin, "lon_0"),
        origin.latitude());
  }

  private Method polar(Origin origin) {
    return new Method(
        "Polar Stereographic",
        origin,
        new PolarStereographic(ellipsoid, origin),
        words("stere", origin, "lon_0"),
        Math.copySign(toRadians(80), origin.latitude()));
  }

  private Origin polarOrigin() {
    double pole = latitude("lat_0");
    if (Math.abs(pole) != Math.PI / 2) {
      throw new InputException(
          "+proj=stere is supported only with +lat_0=90 or -90. EPSG's oblique stereographic, which"
              + " is a different projection, is +proj=sterea");
    }
    double parallel = given.has("lat_ts") ? latitude("lat_ts") : pole;
    if (parallel == pole) {
      return origin(pole, "lon_0", scale(1));
    }
    if (!(parallel / pole >= 0 && parallel / pole < 1)) {
      throw new InputException("+lat_ts must lie between the equator and the pole of +lat_0");
    }
    noScale("+lat_ts");
    return origin(pole, "lon_0", PolarStereographic.scaleAtPole(ellipsoid, parallel));
  }

  private Origin upsOrigin() {
    return new Origin(toRadians(given.flag("south") ? -90 : 90), meridian(0), 0.994, 2e6, 2e6);
  }

  private Method hotine() {
    given.require("alpha", "the azimuth of the central line");
    double azimuth = given.degrees("alpha", "EW");
    double skew = given.has("gamma") ? given.degrees("gamma", "EW") : azimuth;
    given.atMostOne("no_uoff", "no_off");
    boolean fromEquator = given.flag("no_uoff") || given.flag("no_off");
    Origin centre = origin(latitude("lat_0"), "lonc", scale(1));
    Anchor anchor = fromEquator ? Anchor.EQUATOR : Anchor.CENTRE;
    return new Method(
        "Hotine Oblique Mercator",
        centre,
        new ObliqueMercator(ellipsoid, centre, toRadians(azimuth), toRadians(skew), anchor),
        words("omerc", centre, "lonc")
            + spell("alpha", azimuth)
            + spell("gamma", skew)
            + (fromEquator ? " +no_uoff" : ""),
        centre.latitude());
  }

  private Method swiss() {
    Origin centre = origin(latitude("lat_0"), "lon_0", scale(1));
    return new Method(
        "Hotine Oblique Mercator",
        centre,
        new ObliqueMercator(ellipsoid, centre, Math.PI / 2, Math.PI / 2, Anchor.CENTRE),
        words("somerc", centre, "lon_0"),
        centre.latitude());
  }

  // PROJ computes with Křovák's own ellipsoid and cone whatever the string says. Strings in use
  // round the cone's axis in several ways, which if taken at their word would differ by
  // millimetres.
  private Method krovak() {
    if (Math.abs(ellipsoid.semiMajorAxis() - 6_377_397.155) > 1e-3) {
      throw new InputException("+proj=krovak is on Bessel's ellipsoid. Write +ellps=bessel");
    }
    expectDegrees("alpha", Krovak.AXIS_COLATITUDE_DEGREES);
    expectDegrees("lat_ts", Krovak.PARALLEL_DEGREES);
    Origin origin =
        new Origin(
            given.has("lat_0") ? latitude("lat_0") : toRadians(49.5),
            meridian(given.has("lon_0") ? given.degrees("lon_0", "EW") : 24 + 50 / 60.),
            scale(0.9999),
            given.number("x_0", 0),
            given.number("y_0", 0));
    return new Method(
        "Krovak",
        origin,
        new Krovak(ellipsoid, origin),
        words("krovak", origin, "lon_0"),
        origin.latitude());
  }

  private void expectDegrees(String name, double degrees) {
    if (given.has(name) && Math.abs(given.degrees(name, "NS") - degrees) > 1e-5) {
      throw new InputException("+" + name + " is supported only as" + spell(name, degrees));
    }
  }

  private Origin origin(double latitude, String longitude, double scale) {
    return new Origin(
        latitude,
        meridian(given.degrees(longitude, "EW")),
        scale,
        given.number("x_0", 0),
        given.number("y_0", 0));
  }

  private double latitude(String name) {
    return toRadians(given.degrees(name, "NS"));
  }

  private double meridian(double degreesFromPrime) {
    return toRadians(degreesFromPrime + DatumParameters.primeMeridianDegrees(given));
  }

  private double scale(double otherwise) {
    given.atMostOne("k", "k_0");
    return given.number("k_0", given.number("k", otherwise));
  }

  /** PROJ would ignore a scale here, and whoever wrote one meant something by it. */
  private double noScale(String reason) {
    if (scale(1) != 1) {
      throw new InputException("+k has no meaning with " + reason + ". Remove it");
    }
    return 1;
  }

  // An origin on the equator or a pole says nothing of where the grid is used, except that
  // southern grids have a large false northing.
  private static double alongMeridian(Origin origin) {
    if (origin.latitude() != 0 && Math.abs(origin.latitude()) < Math.PI / 2) {
      return origin.latitude();
    }
    boolean southern = origin.latitude() < 0 || origin.falseNorthing() >= 5e6;
    return southern ? -Math.PI / 4 : Math.PI / 4;
  }

  private static String words(String proj, Origin origin, String longitude) {
    return "+proj="
        + proj
        + spell("lat_0", toDegrees(origin.latitude()))
        + spell(longitude, toDegrees(origin.longitude()))
        + spell("k_0", origin.scale())
        + spell("x_0", origin.falseEasting())
        + spell("y_0", origin.falseNorthing());
  }

  private static String parallels(double first, double second) {
    return spell("lat_1", toDegrees(first)) + spell("lat_2", toDegrees(second));
  }
}
