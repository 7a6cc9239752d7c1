package org.alidade.fieldbook.jobxml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;

/** The job's final settings as entries, with a warning for each that cannot be followed. */
final class JobXmlCoordinateSystem {
  static final Set<String> PARTS =
      Set.of(
          "Ellipsoid",
          "Projection",
          "LocalSite",
          "Datum",
          "HorizontalAdjustment",
          "VerticalAdjustment",
          "Corrections",
          "Units");

  /** Their coordinates follow from the file alone; the others may hide a grid file or a variant. */
  private static final Set<String> FULLY_STATED =
      Set.of(
          "TransverseMercator",
          "UniversalTransverseMercator",
          "Lambert1Parallel",
          "Lambert2Parallel",
          "AlbersEqualAreaConic",
          "StereographicDouble");

  private static final XmlElement ABSENT = new XmlElement("", 1, "", Map.of(), "", List.of());

  private final Map<String, XmlElement> parts;
  private final List<BookEntry> entries = new ArrayList<>();
  private final boolean southWest;
  private final boolean fromNorth;
  private double scale = 1;
  private boolean onEllipsoid;
  private boolean projects;

  /** {@code separation} is WGS 84 height minus elevation at a point of the job, or NaN. */
  JobXmlCoordinateSystem(Map<String, XmlElement> parts, double separation) {
    this.parts = parts;
    XmlElement axes = switches("GridOrientation").child("GridOrientation");
    southWest = axes.text().equals("IncreasingSouthWest");
    if (!southWest && !axes.text().isEmpty() && !axes.text().equals("IncreasingNorthEast")) {
      throw axes.refusal("mirrored axes are not supported, only north-east and south-west");
    }
    fromNorth = !southWest && !switches("SouthAzimuth").flag("SouthAzimuth", false);
    entries.add(new BookEntry.Unit(1, LengthUnit.METRE));
    follow(part("Projection"), separation);
    remarkOnTheRest();
  }

  /** A scale factor, which is 1 where none is given. */
  static double scale(XmlElement record, String child) {
    double scale = record.number(child, 1);
    if (scale < 0.5 || scale > 2) {
      throw record.child(child).refusal("a scale factor must lie between 0.5 and 2");
    }
    return scale;
  }

  List<BookEntry> entries() {
    return entries;
  }

  /** The scale and switches of one setup. */
  BookEntry.Plane plane(StationRecord station, AtmosphereRecord air) {
    // The ellipsoid brings its own curvature, which a refraction of 1 takes out again.
    return onEllipsoid
        ? new BookEntry.Plane(station.line(), 1, true, air.bend() + 1)
        : new BookEntry.Plane(station.line(), scale * station.scale(), false, air.bend());
  }

  /**
   * What {@link #plane} leaves out of a setup's own scale, since a projection has no room for it.
   */
  double stretch(StationRecord station) {
    return onEllipsoid ? station.scale() : 1;
  }

  /** Whether azimuths and coordinates both count from north. */
  boolean countsFromNorth() {
    return fromNorth;
  }

  /** Whether the projection alone takes latitude and longitude on the job's datum to its grid. */
  boolean projects() {
    return projects;
  }

  boolean isOnWgs84() {
    XmlElement datum = part("Datum");
    return !datum.text("Type").contains("Grid")
        && Math.abs(part("Ellipsoid").number("EarthRadius") - 6_378_137) < 1e-3
        && datum.number("Scale", 1) == 1
        && Stream.of("X", "Y", "Z")
            .allMatch(
                axis ->
                    datum.number("Translation" + axis, 0) == 0
                        && datum.number("Rotation" + axis, 0) == 0);
  }

  boolean hasEllipsoidalHeights() {
    return isPlain("VerticalAdjustment", "NoAdjustment");
  }

  private void follow(XmlElement projection, double separation) {
    String type = projection.text("Type");
    boolean seaLevel = switches("ApplySeaLevelCorrection").flag("ApplySeaLevelCorrection", true);
    if (type.isEmpty() || type.equals("ScaleOnly") || type.equals("NoProjection")) {
      scale = scale(projection, "Scale");
      if (switches("ApplySeaLevelCorrection").flag("ApplySeaLevelCorrection", false)) {
        remark(projection, "the job has no projection, so no sea-level correction is applied");
      }
    } else if (!isPlain("HorizontalAdjustment", "NoAdjustment")) {
      cannotFollow(part("HorizontalAdjustment"), "the site calibration");
    } else if (!isPlain("LocalSite", "Grid")) {
      cannotFollow(part("LocalSite"), "the ground coordinate system");
    } else {
      try {
        project(ProjStrings.grid(projection, part("Ellipsoid"), southWest), seaLevel, separation);
      } catch (InputException e) {
        cannotFollow(projection, "the projection " + type + " (" + e.getMessage() + ")");
      }
    }
  }

  private void project(Grid grid, boolean seaLevel, double separation) {
    XmlElement projection = part("Projection");
    onEllipsoid = seaLevel;
    projects =
        FULLY_STATED.contains(projection.text("Type"))
            && projection.text("ShiftGridFileName").isEmpty()
            && !southWest;
    boolean known = isOnWgs84() && Math.abs(separation) < 200;
    if (seaLevel && !known && !hasEllipsoidalHeights()) {
      remark(
          part("VerticalAdjustment"),
          "warning: the job's geoid is not in the file, so elevations are taken as ellipsoidal:"
              + " 1.6 ppm for each 10 m of separation. Give --crs with --geoid-separation");
    }
    BookEntry.Scaling scaling =
        seaLevel ? BookEntry.Scaling.HEIGHT_AND_GRID : BookEntry.Scaling.GRID;
    entries.add(new BookEntry.Projection(projection.line(), grid, scaling, known ? separation : 0));
  }

  private void remarkOnTheRest() {
    if (!fromNorth) {
      remark(
          switches("GridOrientation"),
          "the job counts from south, so each setup is oriented by its backsight's coordinates");
    }
    XmlElement vertical = part("VerticalAdjustment");
    if (vertical.number("SlopeNorthPerUnit", 0) != 0
        || vertical.number("SlopeEastPerUnit", 0) != 0) {
      remark(vertical, "warning: the calibration's inclined plane is not applied to the shots");
    }
    if (part("Corrections").child("NeighbourhoodAdjustment").flag("Applied", false)) {
      remark(part("Corrections"), "warning: the neighbourhood adjustment is not applied");
    }
    if (part("Units").text("DistanceUnits").contains("Feet")) {
      boolean survey = part("Units").text("DistanceUnits").startsWith("US");
      remark(
          part("Units"),
          "the file is in metres; for the feet that the controller showed, give --unit "
              + (survey ? "us-ft" : "ft"));
    }
  }

  private void cannotFollow(XmlElement where, String what) {
    remark(
        where,
        "warning: "
            + what
            + " cannot be followed: without --crs, distances get no grid or sea-level scale."
            + " See what that costs with --compare");
  }

  /** Environment has the switches in its projection, the field book in a record of their own. */
  private XmlElement switches(String name) {
    return part(part("Projection").find(name).isPresent() ? "Projection" : "Corrections");
  }

  private boolean isPlain(String name, String plain) {
    String type = part(name).text("Type");
    return type.isEmpty() || type.equals(plain);
  }

  private XmlElement part(String name) {
    return parts.getOrDefault(name, ABSENT);
  }

  private void remark(XmlElement where, String text) {
    entries.add(new BookEntry.Remark(where.line(), text));
  }
}
