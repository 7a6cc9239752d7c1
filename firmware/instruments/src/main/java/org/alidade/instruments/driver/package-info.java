/** Lists the kinds of instrument, and makes the one that a configuration names. */
@NullMarked
package org.alidade.instruments.driver;

import org.jspecify.annotations.NullMarked;
