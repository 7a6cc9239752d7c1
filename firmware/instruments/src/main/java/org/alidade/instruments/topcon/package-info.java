/** The serial protocol of Topcon's GTS total stations. */
@NullMarked
package org.alidade.instruments.topcon;

import org.jspecify.annotations.NullMarked;
