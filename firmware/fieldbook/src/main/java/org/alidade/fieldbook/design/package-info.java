/** Reads designs from other programs' files, in each file's own unit. */
@NullMarked
package org.alidade.fieldbook.design;

import org.jspecify.annotations.NullMarked;
