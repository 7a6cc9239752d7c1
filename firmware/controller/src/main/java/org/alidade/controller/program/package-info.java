/** What all field programs share. Each has a package below, and runs on the command thread. */
@NullMarked
package org.alidade.controller.program;

import org.jspecify.annotations.NullMarked;
