/** Sets of angles, and the axis errors that they show. */
@NullMarked
package org.alidade.controller.program.sets;

import org.jspecify.annotations.NullMarked;
