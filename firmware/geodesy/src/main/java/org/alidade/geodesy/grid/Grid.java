package org.alidade.geodesy.grid;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.Origin;
import org.alidade.geodesy.projection.Projection;
import org.alidade.geodesy.projection.TransverseMercator;
import org.jspecify.annotations.Nullable;

/** A projected coordinate reference system. Immutable; equal when {@link #crs} is. */
public final class Grid implements ReferenceSystem {
  static final int MAX_LENGTH = 2_000;
  static final Pattern EPSG =
      Pattern.compile("(?:(?:\\+init=)?EPSG ?: ?)?([0-9]{1,9})", Pattern.CASE_INSENSITIVE);

  private final String crs;
  private final Definition definition;
  private final Projection projection;
  private final Catalogue.@Nullable Entry entry;

  private Grid(String crs, Definition definition, Catalogue.@Nullable Entry entry) {
    this.crs = crs;
    this.definition = definition;
    this.entry = entry;
    projection = definition.projection();
  }

  static Grid of(Catalogue.Entry entry) {
    return new Grid(entry.crs(), Definition.of(entry.definition()), entry);
  }

  /**
   * The grid of a code such as {@code EPSG:25832} or {@code 25832}, or of a PROJ string.
   *
   * @throws InputException naming whatever is unknown or unsupported
   */
  public static Grid of(String crs) {
    if (crs.length() > MAX_LENGTH) {
      throw new InputException("A CRS may have at most " + MAX_LENGTH + " characters");
    }
    String text = String.join(" ", crs.strip().split("[\\s\\h]+", -1));
    Matcher epsg = EPSG.matcher(text);
    if (epsg.matches()) {
      return of(Catalogue.grid(Integer.parseInt(epsg.group(1))));
    }
    if (text.contains("=")) {
      return new Grid(text, Definition.of(text), null);
    }
    throw new InputException(
        "'"
            + text
            + "' is not a grid. Give a code such as EPSG:25832, or a PROJ string such as"
            + " '+proj=tmerc +lon_0=9 +ellps=bessel'");
  }

  /** The text that gives this grid again: {@code EPSG:n}, or the PROJ string singly spaced. */
  @Override
  public String crs() {
    return crs;
  }

  /** EPSG's name for the grid, or else its PROJ string. */
  public String name() {
    return entry == null ? crs : entry.name();
  }

  public Datum datum() {
    return entry == null ? definition.datum() : entry.datum();
  }

  /** EPSG's name for the method of projection; for a PROJ string, without its variant. */
  public String method() {
    return entry == null ? definition.method().name() : entry.method();
  }

  /** The origin, if the grid is a transverse Mercator whose axes point east and north. */
  public Optional<Origin> transverseMercator() {
    return projection instanceof TransverseMercator
        ? Optional.of(definition.method().origin())
        : Optional.empty();
  }

  public Ellipsoid ellipsoid() {
    return definition.ellipsoid();
  }

  /** The projection, which works in metres whatever the grid's {@link #unit}. */
  public Projection projection() {
    return projection;
  }

  public Axes axes() {
    return definition.axes();
  }

  /** The unit of the grid's coordinates. */
  public LengthUnit unit() {
    return definition.unit();
  }

  /**
   * The grid spelt out for PROJ or Proj4J: in its own unit, easting first, longitudes from
   * Greenwich, with no datum.
   */
  public String projString() {
    return definition.projString();
  }

  /** EPSG's area of use; a PROJ string has none. */
  public Optional<Area> area() {
    return Optional.ofNullable(entry).map(Catalogue.Entry::area);
  }

  /** Whether this position, in metres, is in the area of use; always so if there is none. */
  public boolean covers(double easting, double northing) {
    if (entry == null) {
      return true;
    }
    GeoPoint place = new GeoPoint();
    projection.inverse(easting, northing, place);
    return entry.area().contains(place.latitude(), place.longitude());
  }

  /**
   * For a point that the grid does not {@linkplain #covers cover}, a warning that names the likely
   * cause. Finding it may take a pass through the catalogue.
   */
  public Optional<String> warning(String point, double easting, double northing) {
    return entry == null || covers(easting, northing)
        ? Optional.empty()
        : Optional.of(new Stray(this, entry, easting, northing).warning(point));
  }

  /** A place well inside the grid: the middle of its area of use, or else one near its origin. */
  public GeoPoint centre() {
    GeoPoint centre = new GeoPoint();
    if (entry != null) {
      Area area = entry.area();
      centre.set((area.south() + area.north()) / 2, area.middleLongitude());
    } else {
      Method method = definition.method();
      centre.set(
          method.typicalLatitude(), Math.IEEEremainder(method.origin().longitude(), 2 * Math.PI));
    }
    return centre;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid that && crs.equals(that.crs);
  }

  @Override
  public int hashCode() {
    return crs.hashCode();
  }

  @Override
  public String toString() {
    return crs;
  }
}
