/**
 * The {@code alidade} command, with a package for each subject: {@code device}, {@code doctor} and
 * {@code bench} for the instrument, {@code survey} for field books and jobs, and {@code grid},
 * {@code geodesic} and {@code triangulation} for calculations. {@code console} holds what they
 * share, and knows none of them.
 *
 * <p>Start at {@code Alidade}, which lists the commands and turns failures into exit codes. A new
 * command is one file, and one line there or in the {@code Subcommands} of its group. {@code
 * Service} is the entry of the Debian package.
 */
@NullMarked
package org.alidade.cli;

import org.jspecify.annotations.NullMarked;
