/** Surfaces of triangles: heights, areas and volumes. */
@NullMarked
package org.alidade.drawing.surface;

import org.jspecify.annotations.NullMarked;
