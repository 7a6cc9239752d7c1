package org.alidade.fieldbook.jobxml;

import org.alidade.fieldbook.xml.XmlElement;

/** A StationRecord. It has no coordinates: they are those of the point of its name. */
record StationRecord(
    int line, String name, double height, double scale, String atmosphereId, String instrumentId) {
  static StationRecord of(XmlElement record) {
    return new StationRecord(
        record.line(),
        record.text("StationName"),
        record.number("TheodoliteHeight"),
        JobXmlCoordinateSystem.scale(record, "ScaleFactor"),
        RecordsById.key(record.text("AtmosphereID")),
        RecordsById.key(record.text("InstrumentID")));
  }
}
