/** The command that times the kernels on this machine. */
@NullMarked
package org.alidade.cli.bench;

import org.jspecify.annotations.NullMarked;
