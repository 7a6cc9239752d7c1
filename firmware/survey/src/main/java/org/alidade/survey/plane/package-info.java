/** Vectors, lines and circles in a plane, for COGO and for starting values. */
@NullMarked
package org.alidade.survey.plane;

import org.jspecify.annotations.NullMarked;
