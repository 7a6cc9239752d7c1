/** Checks a device before it goes to work, and says how to mend what fails. */
@NullMarked
package org.alidade.cli.doctor;

import org.jspecify.annotations.NullMarked;
