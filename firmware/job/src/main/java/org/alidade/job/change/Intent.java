package org.alidade.job.change;

import java.util.Set;

/**
 * How far one revision may go.
 *
 * @param rereads whether edited files count, as they do for {@code recompute} alone
 * @param newControl the names that it gives control for
 * @param replaces whether that takes the place of a stored point however far away
 * @param strict whether a setup that cannot be solved again stops it, rather than being flagged
 */
record Intent(boolean rereads, Set<String> newControl, boolean replaces, boolean strict) {
  static final Intent FOLLOW = new Intent(false, Set.of(), false, false);
  static final Intent CORRECT = new Intent(false, Set.of(), false, true);
  static final Intent RECOMPUTE = new Intent(true, Set.of(), false, false);
}
