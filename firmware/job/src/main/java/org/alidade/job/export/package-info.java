/** A job's lists and files, made in one way from a device's store and from the office's. */
@NullMarked
package org.alidade.job.export;

import org.jspecify.annotations.NullMarked;
