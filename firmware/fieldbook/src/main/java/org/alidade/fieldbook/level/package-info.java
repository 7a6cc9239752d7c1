/** Lines of levels, and how they close. */
@NullMarked
package org.alidade.fieldbook.level;

import org.jspecify.annotations.NullMarked;
