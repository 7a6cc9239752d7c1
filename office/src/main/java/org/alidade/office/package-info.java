/**
 * The office: every device's records, exactly once, in one GeoPackage.
 *
 * <p>Start at {@code Office}, which joins the parts. {@code collector} listens to the broker and
 * asks devices for what is missing, {@code store} files the records and reads them back, and {@code
 * page} shows them in a browser and offers the downloads.
 */
@NullMarked
package org.alidade.office;

import org.jspecify.annotations.NullMarked;
