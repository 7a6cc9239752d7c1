package org.alidade.instruments.wirelog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import org.alidade.InputException;

/** A log and the one before it, which has ".1" after its name. For one thread. */
final class RotatingFile implements AutoCloseable {
  private final Path file;
  private final Path older;
  private final long maxBytes;
  private OutputStream out = OutputStream.nullOutputStream();
  private long size;

  RotatingFile(Path file, long maxBytes) {
    this.file = file;
    this.maxBytes = maxBytes;
    older = Path.of(file + ".1");
    try {
      refuseUnlessLog(file);
      refuseUnlessLog(older);
      begin(WireEvent.START);
    } catch (IOException e) {
      throw new InputException(
          file + " cannot be written. Check that its folder exists and is open to this user", e);
    }
  }

  void write(String line) throws IOException {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    if (size > 0 && size + bytes.length > maxBytes) {
      begin("continued");
    }
    out.write(bytes);
    size += bytes.length;
  }

  void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private void begin(String how) throws IOException {
    out.close();
    if (Files.exists(file)) {
      Files.move(file, older, StandardCopyOption.REPLACE_EXISTING);
    }
    out = new BufferedOutputStream(Files.newOutputStream(file));
    size = 0;
    write(WireEvent.MAGIC + " " + WireEvent.VERSION + " " + how + " " + Instant.now());
    flush();
  }

  private static void refuseUnlessLog(Path path) throws IOException {
    if (Files.exists(path) && !(Files.isRegularFile(path) && beginsAsLog(path))) {
      throw new InputException(path + " exists and is no wire log. Name another file");
    }
  }

  private static boolean beginsAsLog(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      String head = new String(in.readNBytes(WireEvent.MAGIC.length()), UTF_8);
      return head.isEmpty() || head.equals(WireEvent.MAGIC);
    }
  }
}
