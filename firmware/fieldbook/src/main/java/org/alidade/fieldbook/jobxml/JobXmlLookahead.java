package org.alidade.fieldbook.jobxml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.fieldbook.xml.XmlReader;

/**
 * What must be known before the first shot but may stand after it: the coordinate system, the
 * records of the setups, and which record gives each station its final position.
 */
final class JobXmlLookahead {
  private static final int MAX_SETUPS = 20_000;
  private static final int MAX_NAME = 100;

  final RecordsById<StationRecord> stations = new RecordsById<>("StationRecord", MAX_SETUPS);
  final RecordsById<BackBearingRecord> backBearings =
      new RecordsById<>("BackBearingRecord", MAX_SETUPS);
  final RecordsById<AtmosphereRecord> atmospheres =
      new RecordsById<>("AtmosphereRecord", MAX_SETUPS);
  final RecordsById<Double> pressureFactors = new RecordsById<>("InstrumentRecord", MAX_SETUPS);
  final JobXmlCoordinateSystem system;

  private final Set<String> setupPoints = new HashSet<>();
  private final Map<String, String> finalIds = new HashMap<>();
  private final Map<String, XmlElement> settings = new HashMap<>();
  private double separation = Double.NaN;

  JobXmlLookahead(XmlReader xml) {
    xml.next();
    while (xml.next()) {
      while (xml.next()) {
        take(xml);
      }
    }
    // On to the end, so that a second job pasted after this one is refused rather than lost.
    xml.next();
    system = new JobXmlCoordinateSystem(settings, separation);
  }

  /** Whether a setup stands on the point or is oriented on it. */
  boolean isSetupPoint(String name) {
    return setupPoints.contains(name);
  }

  /** The ID of the record that the controller chose for a setup point, or empty. */
  String finalId(String name) {
    return finalIds.getOrDefault(name, "");
  }

  private void take(XmlReader xml) {
    switch (xml.name()) {
      case "StationRecord" -> {
        XmlElement record = xml.read();
        addSetupPoint(stations.put(record, StationRecord.of(record)).name(), record);
      }
      case "BackBearingRecord" -> {
        XmlElement record = xml.read();
        addSetupPoint(backBearings.put(record, BackBearingRecord.of(record)).target(), record);
      }
      case "AtmosphereRecord" -> {
        XmlElement record = xml.read();
        atmospheres.put(record, AtmosphereRecord.of(record));
      }
      case "InstrumentRecord" -> {
        XmlElement record = xml.read();
        pressureFactors.put(record, record.number("CarrierWavelength"));
      }
      case "ProjectionRecord", "CoordinateSystem" -> xml.read().children().forEach(this::set);
      case "EllipsoidRecord",
          "DatumRecord",
          "HorizontalAdjustmentRecord",
          "VerticalAdjustmentRecord",
          "CorrectionsRecord",
          "UnitsRecord" ->
          set(xml.read());
      case "Point" -> reduced(xml.read());
      default -> xml.skip();
    }
  }

  private void addSetupPoint(String name, XmlElement record) {
    if (name.length() > MAX_NAME) {
      throw record.refusal("a name is longer than the limit of " + MAX_NAME + " characters");
    }
    setupPoints.add(name);
  }

  /** The last setting holds for the whole job, and Environment comes last. */
  private void set(XmlElement setting) {
    String name = setting.name().replace("Record", "");
    if (JobXmlCoordinateSystem.PARTS.contains(name)) {
      settings.put(name, setting);
    }
  }

  private void reduced(XmlElement point) {
    if (isSetupPoint(point.text("Name"))) {
      finalIds.put(point.text("Name"), RecordsById.key(point.text("ID")));
    }
    if (Double.isNaN(separation)) {
      separation = point.child("WGS84").number("Height") - point.child("Grid").number("Elevation");
    }
  }
}
