/** What all commands share: cases from arguments or stdin, answers, output files and progress. */
@NullMarked
package org.alidade.cli.console;

import org.jspecify.annotations.NullMarked;
