/** Changes to a job, and the one mechanism by which all that rests on a change follows it. */
@NullMarked
package org.alidade.job.change;

import org.jspecify.annotations.NullMarked;
