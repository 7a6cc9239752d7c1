/**
 * What the job store and the office's store share. A {@link org.alidade.sqlite.Database} is one
 * connection, a {@link org.alidade.sqlite.ProcessLock} keeps a second writer out, and a {@link
 * org.alidade.sqlite.Migration} brings an older file up to date. Each store words its own failures.
 */
@NullMarked
package org.alidade.sqlite;

import org.jspecify.annotations.NullMarked;
