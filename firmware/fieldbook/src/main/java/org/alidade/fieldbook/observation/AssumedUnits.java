package org.alidade.fieldbook.observation;

import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of the units that a file leaves open.
 *
 * @param length the unit of bare lengths; if it is the US survey foot, so are a file's "feet"
 * @param angle the unit of bare angles, or null if the user did not say
 */
public record AssumedUnits(LengthUnit length, @Nullable AngleUnit angle) {}
