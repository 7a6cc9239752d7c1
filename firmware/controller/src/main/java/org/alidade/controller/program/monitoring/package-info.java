/** Measuring prisms in cycles, and judging whether they have moved. */
@NullMarked
package org.alidade.controller.program.monitoring;

import org.jspecify.annotations.NullMarked;
