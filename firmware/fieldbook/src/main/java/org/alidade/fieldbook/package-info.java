/**
 * Survey files: reading them, reducing them to coordinates, and writing the results.
 *
 * <p>Start at {@code FieldBook}, which recognises a file by its content. Each format has a package
 * whose reader, built on {@code text} or {@code xml}, gives a stream of {@code
 * observation.BookEntry}. {@code reduction} turns the stream into points, with the known ones from
 * {@code control}, and {@code export} writes them. For an adjustment, {@code network} or {@code
 * gama} gives the input and {@code report} sets out the result.
 */
@NullMarked
package org.alidade.fieldbook;

import org.jspecify.annotations.NullMarked;
