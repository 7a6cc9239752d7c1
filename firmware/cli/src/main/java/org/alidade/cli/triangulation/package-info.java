/** The commands of classical triangulation. */
@NullMarked
package org.alidade.cli.triangulation;

import org.jspecify.annotations.NullMarked;
