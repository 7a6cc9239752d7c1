/** The commands that run a device and check its configuration. */
@NullMarked
package org.alidade.cli.device;

import org.jspecify.annotations.NullMarked;
