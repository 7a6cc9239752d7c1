/** Points on their way from the office to a device. */
@NullMarked
package org.alidade.office.sending;

import org.jspecify.annotations.NullMarked;
