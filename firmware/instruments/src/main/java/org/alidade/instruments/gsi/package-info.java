/** Leica GSI Online: an instrument that is polled, listened to, or both on one line. */
@NullMarked
package org.alidade.instruments.gsi;

import org.jspecify.annotations.NullMarked;
