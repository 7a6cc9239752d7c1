/** Adjusting the job's sights as one network. */
@NullMarked
package org.alidade.controller.program.adjustment;

import org.jspecify.annotations.NullMarked;
