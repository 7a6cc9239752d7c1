/** The simulator's page: the site from above, and the means to disturb it. */
@NullMarked
package org.alidade.simulator.page;

import org.jspecify.annotations.NullMarked;
