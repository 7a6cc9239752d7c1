/** A job's report, and the tables that the office shows of it. */
@NullMarked
package org.alidade.job.report;

import org.jspecify.annotations.NullMarked;
