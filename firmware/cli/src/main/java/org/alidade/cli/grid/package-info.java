/** The commands on map grids. */
@NullMarked
package org.alidade.cli.grid;

import org.jspecify.annotations.NullMarked;
