/**
 * The random crew: seeded days of field work on the real firmware and office, judged after every
 * command by a model that knows the simulator's truth and nothing of the firmware's reasoning.
 */
@NullMarked
package org.alidade.harness.crew;

import org.jspecify.annotations.NullMarked;
