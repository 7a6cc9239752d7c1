/** The commands on lines over the ellipsoid. */
@NullMarked
package org.alidade.cli.geodesic;

import org.jspecify.annotations.NullMarked;
