/** The guided commissioning and self-calibration of a sensor head. */
@NullMarked
package org.alidade.controller.program.head;

import org.jspecify.annotations.NullMarked;
