/** Coordinate geometry on the job's points. */
@NullMarked
package org.alidade.controller.program.cogo;

import org.jspecify.annotations.NullMarked;
