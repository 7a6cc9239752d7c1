package org.alidade.office.collector;

import java.util.List;
import org.alidade.office.store.OfficePoint;
import org.alidade.office.store.OfficeRecord;

/**
 * What is new since the last change, all of it committed. With every list empty, it is the link or
 * the messages set aside that have changed.
 *
 * @param records the new ones of every kind
 * @param points the new and the corrected, each once
 * @param removed the withdrawn; none of them is in {@code points}
 * @param devices those that were heard, or have fallen silent
 * @param tracks the newest position of each prism that has one
 */
public record OfficeChange(
    List<OfficeRecord> records,
    List<OfficePoint> points,
    List<OfficePoint> removed,
    List<DeviceView> devices,
    List<LiveTrack> tracks) {
  /** Copies the lists. */
  public OfficeChange {
    records = List.copyOf(records);
    points = List.copyOf(points);
    removed = List.copyOf(removed);
    devices = List.copyOf(devices);
    tracks = List.copyOf(tracks);
  }
}
