/** A total station made of bare sensors: a driver for each chip, and the shot that joins them. */
@NullMarked
package org.alidade.instruments.head;

import org.jspecify.annotations.NullMarked;
