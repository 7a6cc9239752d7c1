/** What the measuring thread asks of any instrument, and what a driver may ask of the machine. */
@NullMarked
package org.alidade.instruments;

import org.jspecify.annotations.NullMarked;
