/**
 * The whole product with no hardware: the real firmware, before emulated instruments on a made-up
 * site. Its truth owes nothing to the kernels that it tests.
 *
 * <p>{@code site} is the ground and {@code scene} what sensors would sense there. {@code board},
 * {@code geocom} and {@code manual} emulate chips and instruments, which {@code serial} connects.
 * {@code crew} does the field work and compares it with the truth; {@code live} and {@code page}
 * let someone watch, and {@code network} breaks the link. {@code playback} repeats a wire log.
 *
 * <p>Start at {@code cli.Desktop} for the commands, or at {@code demo.Demo}, which puts it all
 * together.
 */
@NullMarked
package org.alidade.simulator;

import org.jspecify.annotations.NullMarked;
