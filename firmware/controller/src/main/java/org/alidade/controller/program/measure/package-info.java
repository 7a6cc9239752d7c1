/** Shots to a pole, offsets, and records from the keypad. */
@NullMarked
package org.alidade.controller.program.measure;

import org.jspecify.annotations.NullMarked;
