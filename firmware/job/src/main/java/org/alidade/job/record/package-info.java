/** A job's records, read back: their lines, their units, and what an index keeps of them. */
@NullMarked
package org.alidade.job.record;

import org.jspecify.annotations.NullMarked;
