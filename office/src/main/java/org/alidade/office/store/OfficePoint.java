package org.alidade.office.store;

import java.util.List;
import org.alidade.protocol.record.Coordinates;

/**
 * A current point, in its job's grid and unit.
 *
 * @param id its feature id, which a correction keeps
 * @param job the {@link OfficeJob#id}
 * @param seq its current record
 * @param origin the first record of its line
 * @param time of the measurement, as on the wire
 * @param setup the {@code seq} of its setup, or 0
 */
public record OfficePoint(
    long id,
    long job,
    String device,
    String store,
    long seq,
    long origin,
    String time,
    String name,
    String code,
    Coordinates position,
    Coordinates sigma,
    long setup,
    List<String> flags) {
  /** Copies the list. */
  public OfficePoint {
    flags = List.copyOf(flags);
  }
}
