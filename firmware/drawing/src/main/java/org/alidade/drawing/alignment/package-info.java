/** Alignments with their stations and profiles: immutable, and a query allocates nothing. */
@NullMarked
package org.alidade.drawing.alignment;

import org.jspecify.annotations.NullMarked;
