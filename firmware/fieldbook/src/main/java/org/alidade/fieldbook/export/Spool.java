package org.alidade.fieldbook.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/** Keeps text on the disk until its place in the document comes. */
final class Spool implements Closeable {
  private final FileChannel file;
  private final Writer text;

  Spool() throws IOException {
    // On POSIX the name goes at once, so not even a killed process leaves the file behind.
    file = FileChannel.open(Files.createTempFile("alidade", null), READ, WRITE, DELETE_ON_CLOSE);
    text = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(file), UTF_8));
  }

  void write(String more) throws IOException {
    text.write(more);
  }

  void copyTo(Writer out) throws IOException {
    reader().transferTo(out);
  }

  /** Reads from the start. Nothing may be written after it. */
  Reader reader() throws IOException {
    text.flush();
    return Channels.newReader(file.position(0), UTF_8);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
