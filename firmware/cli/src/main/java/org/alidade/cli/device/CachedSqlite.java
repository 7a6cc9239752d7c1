package org.alidade.cli.device;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.util.LibraryLoaderUtil;
import org.tinylog.Logger;

/**
 * SQLite's native library, unpacked once into the folder that the launcher keeps for this jar. Left
 * to itself, the driver would run {@code uname}, and unpack and compare a megabyte, at each start.
 */
final class CachedSqlite {
  private static final String NAME = "libsqlitejdbc.so";

  private CachedSqlite() {}

  /** Call before the first store is opened. If false, the driver must unpack its own. */
  static boolean load() {
    String cache = System.getProperty("alidade.cache", "");
    if (cache.isEmpty() || System.getProperty("org.sqlite.lib.path") != null) {
      return false;
    }
    Path library = Path.of(cache, NAME).toAbsolutePath();
    try {
      if (!Files.exists(library)) {
        unpack(library);
      }
      System.load(library.toString());
    } catch (IOException | UnsatisfiedLinkError e) {
      Logger.warn("{} cannot be used, which slows the start: {}", library, e);
      return false;
    }
    System.setProperty("org.sqlite.lib.path", cache);
    System.setProperty("org.sqlite.lib.name", NAME);
    return true;
  }

  /** A power cut leaves all of it or none. */
  private static void unpack(Path library) throws IOException {
    String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + NAME;
    Path part = library.resolveSibling(NAME + ".part");
    try (InputStream in = LibraryLoaderUtil.class.getResourceAsStream(resource);
        FileOutputStream out = new FileOutputStream(part.toFile())) {
      if (in == null) {
        throw new FileNotFoundException(resource);
      }
      in.transferTo(out);
      out.getFD().sync();
    }
    Files.move(part, library, ATOMIC_MOVE);
  }
}
