/** The real machine's buses, serial ports and clock. */
@NullMarked
package org.alidade.instruments.board;

import org.jspecify.annotations.NullMarked;
