/** The page that the operator works the device from, and its server. */
@NullMarked
package org.alidade.panel;

import org.jspecify.annotations.NullMarked;
