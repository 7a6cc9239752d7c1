/** Correcting and withdrawing records, and taking control and design points. */
@NullMarked
package org.alidade.controller.program.correction;

import org.jspecify.annotations.NullMarked;
