/** Leica's IDEX text, as the TPS300 to TPS800 write it. */
@NullMarked
package org.alidade.fieldbook.idx;

import org.jspecify.annotations.NullMarked;
