/**
 * What a name means: one mark, found by one rule on the device, in the office and in every export.
 */
@NullMarked
package org.alidade.job.mark;

import org.jspecify.annotations.NullMarked;
