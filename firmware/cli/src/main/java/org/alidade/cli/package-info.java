/** The command line of the firmware. */
@NullMarked
package org.alidade.cli;

import org.jspecify.annotations.NullMarked;
