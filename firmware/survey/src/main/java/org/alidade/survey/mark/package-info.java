/** When two positions are of the same mark, and what several of them come to. */
@NullMarked
package org.alidade.survey.mark;

import org.jspecify.annotations.NullMarked;
