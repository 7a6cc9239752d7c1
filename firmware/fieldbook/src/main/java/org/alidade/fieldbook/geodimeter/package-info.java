/** The JOB and ARE files of Geodimeter and Trimble 5600 instruments. */
@NullMarked
package org.alidade.fieldbook.geodimeter;

import org.jspecify.annotations.NullMarked;
