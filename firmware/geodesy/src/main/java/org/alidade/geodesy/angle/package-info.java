/** Arithmetic on angles, for every module. It is no part of the promised API. */
@NullMarked
package org.alidade.geodesy.angle;

import org.jspecify.annotations.NullMarked;
