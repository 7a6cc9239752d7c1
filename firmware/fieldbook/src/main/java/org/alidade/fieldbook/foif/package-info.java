/** The measurement files of FOIF total stations. */
@NullMarked
package org.alidade.fieldbook.foif;

import org.jspecify.annotations.NullMarked;
