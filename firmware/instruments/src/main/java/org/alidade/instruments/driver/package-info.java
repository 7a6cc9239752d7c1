/** Picks the driver that the configuration names. */
@NullMarked
package org.alidade.instruments.driver;

import org.jspecify.annotations.NullMarked;
