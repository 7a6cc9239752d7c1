/**
 * The figure of the earth, units, and numbers as text; and below, all geodesy, on the JDK alone.
 *
 * <p>Start at {@code grid.Grid}, which gives a coordinate system and its {@code projection}. {@code
 * datum} and {@code conversion} go from one system to another. {@code geodesic} solves lines on the
 * ellipsoid and {@code line} their images in a grid. {@code design} fits a grid to a site, {@code
 * krueger} and {@code triangulation} hold the classical methods, and {@code angle} the arithmetic
 * on angles that the other modules share.
 */
@NullMarked
package org.alidade.geodesy;

import org.jspecify.annotations.NullMarked;
