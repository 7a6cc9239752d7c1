package org.alidade.fieldbook.jobxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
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

  /** The records of those kinds that cannot be read. */
  final List<BookEntry.BadRecord> damaged = new ArrayList<>();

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
        keep(stations, record, StationRecord::of)
            .ifPresent(station -> addSetupPoint(station.name(), record));
      }
      case "BackBearingRecord" -> {
        XmlElement record = xml.read();
        keep(backBearings, record, BackBearingRecord::of)
            .ifPresent(bearing -> addSetupPoint(bearing.target(), record));
      }
      case "AtmosphereRecord" -> keep(atmospheres, xml.read(), AtmosphereRecord::of);
      case "InstrumentRecord" ->
          keep(pressureFactors, xml.read(), record -> record.number("CarrierWavelength"));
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

  private <T> Optional<T> keep(
      RecordsById<T> kind, XmlElement record, Function<XmlElement, T> reading) {
    T value;
    try {
      value = reading.apply(record);
    } catch (InputException e) {
      kind.markDamaged(record);
      damaged.add(new BookEntry.BadRecord(record.line(), String.valueOf(e.getMessage()), false));
      return Optional.empty();
    }
    return Optional.of(kind.put(record, value));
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
      try {
        separation =
            point.child("WGS84").number("Height") - point.child("Grid").number("Elevation");
      } catch (InputException e) {
        // The next point with both heights serves as well.
      }
    }
  }
}
