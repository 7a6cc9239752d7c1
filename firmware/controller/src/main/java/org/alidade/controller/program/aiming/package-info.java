/** Pointing a motorised instrument. */
@NullMarked
package org.alidade.controller.program.aiming;

import org.jspecify.annotations.NullMarked;
