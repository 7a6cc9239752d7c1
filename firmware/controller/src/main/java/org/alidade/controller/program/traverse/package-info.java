/** Closing traverses and triangles. */
@NullMarked
package org.alidade.controller.program.traverse;

import org.jspecify.annotations.NullMarked;
