package org.alidade.fieldbook.reduction;

import org.alidade.fieldbook.observation.BookEntry.Sighting;

/**
 * A reduced sighting, in metres.
 *
 * @param sighting what the field book recorded
 * @param height NaN if the height of the station, the instrument or the target is unknown
 */
public record ReducedShot(Sighting sighting, double easting, double northing, double height) {}
