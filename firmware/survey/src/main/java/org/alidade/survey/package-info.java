/**
 * The computations of surveying, with no I/O and no threads. Angles are radians and lengths metres.
 *
 * <p>Start with the way of one shot: {@code correction} turns a {@code Reading} into a {@code
 * Sight}, and {@code station} turns that into coordinates. {@code setup} finds where the instrument
 * stands and how it is oriented. On these rest {@code sets}, {@code traverse}, {@code cogo}, {@code
 * monitoring} and the least squares of {@code adjustment}, which keep their sights as {@code
 * LineOfSight} values. {@code plane} holds their plane geometry, and {@code bench} the workloads of
 * the command of that name.
 */
@NullMarked
package org.alidade.survey;

import org.jspecify.annotations.NullMarked;
