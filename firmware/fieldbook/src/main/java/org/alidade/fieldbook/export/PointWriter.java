package org.alidade.fieldbook.export;

import java.io.Closeable;
import java.io.IOException;
import org.alidade.drawing.Figure;

/** One output format, for one thread. It neither flushes nor closes the stream that it is given. */
interface PointWriter extends Closeable {
  default void setUp(ExportSetup standpoint) throws IOException {}

  default void direction(String target, double reading) throws IOException {}

  void write(ExportPoint point) throws IOException;

  /** Adds a line, after the last point. */
  default void draw(Figure line) throws IOException {}

  /** Completes the document. */
  default void finish() throws IOException {}

  /** Lets go of temporary files, whether the document is complete or not. */
  @Override
  default void close() throws IOException {}
}
