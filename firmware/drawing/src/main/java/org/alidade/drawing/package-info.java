/**
 * Field to finish: a library of codes, and the lines that coded points make. No I/O, no threads.
 */
@NullMarked
package org.alidade.drawing;

import org.jspecify.annotations.NullMarked;
