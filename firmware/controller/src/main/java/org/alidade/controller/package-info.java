/**
 * The firmware as a whole.
 *
 * <p>Start at {@link org.alidade.controller.Firmware}, which makes the parts. {@code measuring}
 * owns the instrument, {@code CommandThread} the job and the {@code store}, and {@code uplink} the
 * link to the broker. {@code Programs} lists which field program, each a package under {@code
 * program}, carries out which command.
 */
@NullMarked
package org.alidade.controller;

import org.jspecify.annotations.NullMarked;
