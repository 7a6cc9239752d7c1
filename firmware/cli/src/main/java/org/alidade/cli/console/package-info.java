/** What all commands share: cases from arguments or stdin, answers and output files. */
@NullMarked
package org.alidade.cli.console;

import org.jspecify.annotations.NullMarked;
