/**
 * Leica's GeoCOM in its ASCII form, after the reference manuals for the TPS1100 (1.05) and TPS1200
 * (1.50).
 */
@NullMarked
package org.alidade.instruments.geocom;

import org.jspecify.annotations.NullMarked;
