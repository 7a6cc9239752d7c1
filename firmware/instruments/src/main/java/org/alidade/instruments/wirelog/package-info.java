/** The record of every byte between a driver and its instrument. */
@NullMarked
package org.alidade.instruments.wirelog;

import org.jspecify.annotations.NullMarked;
