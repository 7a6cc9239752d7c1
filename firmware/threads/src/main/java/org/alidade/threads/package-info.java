/** The life of the firmware's few threads. */
@NullMarked
package org.alidade.threads;

import org.jspecify.annotations.NullMarked;
