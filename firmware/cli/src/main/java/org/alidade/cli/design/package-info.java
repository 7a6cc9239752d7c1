/** The {@code design} commands. */
@NullMarked
package org.alidade.cli.design;

import org.jspecify.annotations.NullMarked;
