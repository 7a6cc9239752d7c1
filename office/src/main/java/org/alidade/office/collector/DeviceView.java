package org.alidade.office.collector;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the office knows of a device.
 *
 * @param online whether it says so, and has been heard lately on the present link
 * @param lastSeen by the office's clock; null if only the broker's memory of it has been heard
 * @param status the JSON of its last status while online, with battery and level; or null
 * @param backlog the records that it last said it had yet to deliver
 * @param stores its present job store first, then any earlier ones
 */
public record DeviceView(
    String id,
    boolean online,
    @Nullable HeardAt lastSeen,
    @Nullable String status,
    long backlog,
    List<Completeness> stores) {
  /** Copies the list. */
  public DeviceView {
    stores = List.copyOf(stores);
  }
}
