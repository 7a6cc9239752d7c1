/** Autodesk's field book, FBK. */
@NullMarked
package org.alidade.fieldbook.autodesk;

import org.jspecify.annotations.NullMarked;
