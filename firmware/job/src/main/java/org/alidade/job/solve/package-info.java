/**
 * Works setups, shots, intersections, traverses and adjustments out from records, for the first
 * time or again.
 */
@NullMarked
package org.alidade.job.solve;

import org.jspecify.annotations.NullMarked;
