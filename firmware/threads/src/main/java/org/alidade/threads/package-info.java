/**
 * The life of the firmware's few threads, with nothing of the work that they do.
 *
 * <p>Start at {@code DutyCycle}, the loop of one thread. {@code Watchdog} notices one that is
 * stuck, {@code StartedParts} closes what was started, and {@code Shutdown} ends the process in
 * order.
 */
@NullMarked
package org.alidade.threads;

import org.jspecify.annotations.NullMarked;
