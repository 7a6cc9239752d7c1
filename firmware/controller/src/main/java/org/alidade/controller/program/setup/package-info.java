/** Setting the instrument up, and checking that it still stands so. */
@NullMarked
package org.alidade.controller.program.setup;

import org.jspecify.annotations.NullMarked;
