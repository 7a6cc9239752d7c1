/** Staking out points, lines and arcs. */
@NullMarked
package org.alidade.controller.program.stakeout;

import org.jspecify.annotations.NullMarked;
