package org.alidade.fieldbook.jobxml;

import static java.lang.Math.toRadians;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.fieldbook.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the points of a JobXML file. A shot names its station, orientation and target by ID, and a
 * setup begins wherever the first two change.
 */
final class JobXmlReader extends EntryReader {
  private static final int TARGETS_KEPT = 20_000;

  private record Target(double prismConstant, double height) {}

  private final XmlReader xml;
  private final JobXmlLookahead job;
  private final PointRecordChoice positions;
  private final RecordsById<Target> targets = new RecordsById<>("TargetRecord", TARGETS_KEPT);
  private final Set<String> occupied = new HashSet<>();
  private @Nullable StationRecord station;
  private @Nullable BackBearingRecord orientation;
  private boolean begun;

  JobXmlReader(XmlReader xml, JobXmlLookahead job) {
    this.xml = xml;
    this.job = job;
    positions = new PointRecordChoice(job, this::emit);
  }

  @Override
  protected boolean advance() {
    if (!begun) {
      begun = true;
      job.system.entries().forEach(this::emit);
      job.damaged.forEach(this::emit);
      xml.next(); // The root.
      return xml.next();
    }
    if (!xml.next()) {
      return xml.next(); // Into the next section.
    }
    switch (xml.name()) {
      case "PointRecord" -> {
        XmlElement record = xml.read();
        try {
          point(record);
        } catch (InputException e) {
          reject(
              record.line(),
              job.isSetupPoint(record.text("Name")) ? Set.of(Basis.POINT) : Set.of(),
              e);
        }
      }
      case "Point" -> {
        XmlElement record = xml.read();
        try {
          positions.reduced(record);
        } catch (InputException e) {
          reject(record.line(), Set.of(Basis.POINT), e);
        }
      }
      case "TargetRecord" -> {
        XmlElement record = xml.read();
        try {
          targets.replaceOldest(
              record, new Target(record.number("PrismConstant", 0), record.number("TargetHeight")));
        } catch (InputException e) {
          targets.markDamaged(record);
          reject(record.line(), Set.of(), e);
        }
      }
      case "NoteRecord" -> pass("notes");
      default -> {
        if (xml.name().contains("Scan") || xml.name().contains("Level")) {
          pass("records of scans and levelling");
        } else {
          xml.skip();
        }
      }
    }
    return true;
  }

  private void pass(String kind) {
    emit(new BookEntry.Skipped(xml.line(), kind));
    xml.skip();
  }

  private void point(XmlElement record) {
    if (record.flag("Deleted", false)) {
      emit(new BookEntry.Skipped(record.line(), "deleted points"));
    } else if (record.find("Circle").isPresent()) {
      shot(record, record.child("Circle"));
    } else if (record.find("MTA").isPresent()) {
      shot(record, record.child("MTA"));
    } else if (record.find("Azimuth").isEmpty()) {
      // A keyed-in azimuth is already in the BackBearingRecord.
      positions.stored(record);
    }
  }

  private void shot(XmlElement record, XmlElement reading) {
    StationRecord from = job.stations.get(record.text("StationID"), record);
    String bearingId = record.text("BackBearingID");
    BackBearingRecord bearing =
        bearingId.isEmpty() ? null : job.backBearings.get(bearingId, record);
    AtmosphereRecord air = atmosphere(from, record);
    Target target = targets.get(record.text("TargetID"), record);
    double vertical = angle(reading, "VerticalCircle");
    double horizontal = direction(reading, vertical, bearing);
    double slope = slope(record, reading, target.prismConstant(), ppm(record, from, air));
    if (Double.isNaN(horizontal) || (slope > 0 && Double.isNaN(vertical))) {
      emit(new BookEntry.Skipped(record.line(), "sights that lack a circle reading"));
      return;
    }
    setUp(from, bearing, air);
    double stretch = job.system.stretch(from);
    if (stretch != 1 && slope > 0) {
      emit(new BookEntry.Remark(from.line(), "a setup's own scale factor applies with --crs too"));
      double level = stretch * slope * Math.sin(vertical);
      double rise = slope * Math.cos(vertical);
      slope = Math.hypot(level, rise);
      vertical = Math.atan2(level, rise) + (level < 0 ? 2 * Math.PI : 0);
    }
    String name = record.text("Name");
    var sighting =
        new BookEntry.Sighting(
            record.line(),
            name,
            record.text("Code"),
            from.height(),
            target.height(),
            horizontal,
            vertical,
            slope);
    boolean mean = reading.name().equals("MTA") || record.text("Method").startsWith("MatchedPair");
    emit(mean ? new BookEntry.Mean(record.line(), sighting) : sighting);
    if (slope > 0) {
      positions.measured(record, occupied.contains(name));
    }
  }

  private AtmosphereRecord atmosphere(StationRecord from, XmlElement shot) {
    if (from.atmosphereId().isEmpty()) {
      emit(new BookEntry.Remark(from.line(), "a setup names no atmosphere, so it gets no ppm"));
      return AtmosphereRecord.NONE;
    }
    return job.atmospheres.get(from.atmosphereId(), shot);
  }

  private void setUp(
      StationRecord from, @Nullable BackBearingRecord bearing, AtmosphereRecord air) {
    if (from.equals(station) && Objects.equals(bearing, orientation)) {
      return;
    }
    station = from;
    orientation = bearing;
    occupied.add(from.name());
    emit(new BookEntry.Occupation(from.line(), from.name(), null));
    emit(job.system.plane(from, air));
    if (bearing == null) {
      return;
    }
    double correction = job.system.countsFromNorth() ? bearing.correction() : Double.NaN;
    if (Double.isNaN(bearing.circle()) && !Double.isNaN(correction)) {
      emit(new BookEntry.Bearing(bearing.line(), 0, correction));
    } else {
      double circle = bearing.circle();
      emit(new BookEntry.Bearing(bearing.line(), bearing.target(), circle, circle + correction));
    }
  }

  /** The circle reading, free of the collimation that the backsight showed. */
  private static double direction(
      XmlElement reading, double vertical, @Nullable BackBearingRecord back) {
    double horizontal = angle(reading, "HorizontalCircle");
    if (reading.name().equals("MTA")) {
      // A mean turned angle counts from the backsight.
      return back == null ? Double.NaN : horizontal + back.circle();
    }
    double collimation = back == null ? 0 : back.collimation();
    if (Double.isNaN(vertical) && reading.text("Face").equals("Face2")) {
      return horizontal - collimation + Math.PI;
    }
    return horizontal + (vertical > Math.PI ? -collimation : collimation);
  }

  private double ppm(XmlElement record, StationRecord from, AtmosphereRecord air) {
    Double factor = job.pressureFactors.find(from.instrumentId(), record);
    return air.ppm(record, factor == null ? Double.NaN : factor);
  }

  private static double slope(XmlElement record, XmlElement reading, double prism, double ppm) {
    double raw = reading.number("EDMDistance", 0);
    if (raw == 0) {
      return Double.NaN;
    }
    if (raw < 0 || raw + prism <= 0 || Math.abs(ppm) > 10_000) {
      throw record.refusal("its distance is negative, or its ppm is over 10,000");
    }
    return (raw + prism) * (1 + ppm / 1e6);
  }

  private static double angle(XmlElement reading, String child) {
    double degrees = reading.number(child);
    if (degrees < 0 || degrees > 360) {
      throw reading.child(child).refusal("JobXML angles are decimal degrees from 0 to 360");
    }
    return toRadians(degrees);
  }
}
