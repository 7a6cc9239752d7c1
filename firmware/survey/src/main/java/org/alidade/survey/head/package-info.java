/** Finds how a home-built head is mounted and what its errors are, from its own readings. */
@NullMarked
package org.alidade.survey.head;

import org.jspecify.annotations.NullMarked;
