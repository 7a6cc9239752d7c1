/** The commands that reduce, adjust and export surveys. */
@NullMarked
package org.alidade.cli.survey;

import org.jspecify.annotations.NullMarked;
