package org.alidade.fieldbook.jobxml;

import static java.lang.Math.toRadians;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.survey.station.Mark;

/**
 * Chooses among the records of one point. The controller computes every shot from the final
 * positions of the stations, and Reductions names the record that gives each.
 */
final class PointRecordChoice {
  /** From worst to best, for a file without Reductions. Of equals the first stands. */
  private static final List<String> CLASSES =
      List.of(
          "Check",
          "BackSight",
          "Stakeout",
          "Construction",
          "Normal",
          "MTA",
          "NetworkAdjusted",
          "Adjusted",
          "Averaged",
          "Control");

  private static final int CHOSEN = Integer.MAX_VALUE;

  private final JobXmlLookahead job;
  private final Consumer<BookEntry> out;
  private final Map<String, Integer> ranks = new HashMap<>();

  PointRecordChoice(JobXmlLookahead job, Consumer<BookEntry> out) {
    this.job = job;
    this.out = out;
  }

  /** After the sighting or mean of {@code record}, which has a distance. */
  void measured(XmlElement record, boolean occupiedBefore) {
    result(record);
    if (job.isSetupPoint(record.text("Name")) && outranks(record, false)) {
      out.accept(new BookEntry.Adopted(record.line()));
      if (occupiedBefore && isChosen(record)) {
        remark(
            record,
            "warning: a station takes its final position from a later shot; the setups before that"
                + " shot use the position that it had then. See --compare");
      }
    }
  }

  /** A record that is no total-station shot. */
  void stored(XmlElement record) {
    String name = record.text("Name");
    boolean setupPoint = job.isSetupPoint(name);
    boolean gridded = hasPlan(record.child("Grid"));
    XmlElement place = place(record);
    boolean projected = job.system.projects() && !Double.isNaN(place.number("Latitude"));
    if (!gridded && !projected && !(setupPoint && hasPlan(record.child("ComputedGrid")))) {
      out.accept(new BookEntry.Skipped(record.line(), "points with no shot or grid position"));
    } else if (setupPoint && (isPassedOver(record) || !outranks(record, true))) {
      out.accept(new BookEntry.Skipped(record.line(), "superseded positions"));
    } else if (gridded) {
      store(record, "Grid", setupPoint);
    } else if (projected) {
      project(record, place);
    } else {
      remark(record, "GNSS and computed points of setups have the controller's grid coordinates");
      store(record, "ComputedGrid", true);
    }
  }

  /**
   * A point of Reductions; it serves only where the field book has nothing, as for linked files.
   */
  void reduced(XmlElement point) {
    String name = point.text("Name");
    if (job.isSetupPoint(name) && !ranks.containsKey(name) && hasPlan(point.child("Grid"))) {
      remark(point, "a station or backsight with no record of its own is taken from Reductions");
      store(point, "Grid", true);
    }
  }

  private XmlElement place(XmlElement record) {
    return record.child(
        record.find("WGS84").isPresent() && job.system.isOnWgs84() ? "WGS84" : "Local");
  }

  private void project(XmlElement record, XmlElement place) {
    double latitude = place.number("Latitude");
    double longitude = place.number("Longitude");
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
      throw place.refusal("this is no latitude and longitude in degrees");
    }
    // An elevation needs the geoid and the antenna's calibration, which only the controller has.
    boolean plain = job.system.hasEllipsoidalHeights() && record.text("AntennaID").isEmpty();
    double height =
        plain ? place.number("Height") : record.child("ComputedGrid").number("Elevation");
    out.accept(
        new BookEntry.GeographicPoint(
            record.line(),
            record.text("Name"),
            toRadians(latitude),
            toRadians(longitude),
            height,
            record.text("Code")));
    result(record);
  }

  private void result(XmlElement record) {
    XmlElement grid = record.child("ComputedGrid");
    if (hasPlan(grid)) {
      out.accept(
          new BookEntry.Result(
              grid.line(), grid.number("East"), grid.number("North"), grid.number("Elevation")));
    }
  }

  private void store(XmlElement record, String child, boolean isFinal) {
    XmlElement grid = record.child(child);
    if (Math.abs(grid.number("East")) + Math.abs(grid.number("North")) > 1e9) {
      throw grid.refusal("the coordinates are too large for any grid");
    }
    Mark mark =
        new Mark(
            record.text("Name"),
            grid.number("East"),
            grid.number("North"),
            grid.number("Elevation"));
    out.accept(new BookEntry.StoredPoint(record.line(), mark, isFinal, record.text("Code"), false));
  }

  /** Takes the record as the best so far, if it is. Coordinates beat shots of their class. */
  private boolean outranks(XmlElement record, boolean coordinates) {
    int byClass = 2 * CLASSES.indexOf(record.text("Classification")) + (coordinates ? 3 : 0);
    int rank = isChosen(record) ? CHOSEN : byClass;
    Integer best = ranks.get(record.text("Name"));
    if (best != null && best >= rank) {
      return false;
    }
    ranks.put(record.text("Name"), rank);
    return true;
  }

  private boolean isChosen(XmlElement record) {
    String id = job.finalId(record.text("Name"));
    return !id.isEmpty() && id.equals(RecordsById.key(record.attribute("ID")));
  }

  private boolean isPassedOver(XmlElement record) {
    return !job.finalId(record.text("Name")).isEmpty() && !isChosen(record);
  }

  private static boolean hasPlan(XmlElement grid) {
    return !Double.isNaN(grid.number("East") + grid.number("North"));
  }

  private void remark(XmlElement record, String text) {
    out.accept(new BookEntry.Remark(record.line(), text));
  }
}
