/** Creating, opening and listing jobs and their points. */
@NullMarked
package org.alidade.controller.program.jobs;

import org.jspecify.annotations.NullMarked;
