package org.alidade.sqlite;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sqlite.util.LibraryLoaderUtil;
import org.tinylog.Logger;

/**
 * Unpacks and loads SQLite's native library. Left to itself, the driver would run {@code uname} and
 * unpack a megabyte at each start, and never remove that of a killed process (sqlite-jdbc's issue
 * 1140). So it goes once into the folder that the launcher keeps for this jar; or, without one,
 * into a folder that is named for this process, which the next one can clear.
 */
public final class NativeLibrary {
  private static final String LOADED_FROM = "org.sqlite.lib.path";
  private static final String LIBRARY = System.mapLibraryName("sqlitejdbc");
  private static final String PREFIX = "alidade-native-";
  private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-\\d+");

  private NativeLibrary() {}

  /** Call before the first store is opened. A folder that the user has chosen is left alone. */
  public static synchronized void load() {
    String cache = System.getProperty("alidade.cache", "");
    if (System.getProperty(LOADED_FROM) != null
        || (!cache.isEmpty() && loadFrom(Path.of(cache)))
        || System.getProperty("org.sqlite.tmpdir") != null) {
      return;
    }
    try {
      Path own = claimIn(Path.of(System.getProperty("java.io.tmpdir")));
      own.toFile().deleteOnExit();
      own.resolve(LIBRARY).toFile().deleteOnExit();
      loadFrom(own);
    } catch (IOException | DirectoryIteratorException e) {
      Logger.warn("The temporary folder cannot be used: {}", e);
    }
  }

  private static boolean loadFrom(Path folder) {
    Path library = folder.resolve(LIBRARY).toAbsolutePath();
    try {
      if (!Files.exists(library)) {
        unpack(library);
      }
      System.load(library.toString());
    } catch (IOException | UnsatisfiedLinkError e) {
      Logger.warn("{} cannot be used, which slows the start: {}", library, e);
      return false;
    }
    System.setProperty(LOADED_FROM, folder.toString());
    System.setProperty("org.sqlite.lib.name", LIBRARY);
    return true;
  }

  /** A power cut leaves all of it or none. */
  private static void unpack(Path library) throws IOException {
    String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + LIBRARY;
    Path part = library.resolveSibling(LIBRARY + ".part");
    try (InputStream in = LibraryLoaderUtil.class.getResourceAsStream(resource);
        FileOutputStream out = new FileOutputStream(part.toFile())) {
      if (in == null) {
        throw new FileNotFoundException(resource);
      }
      in.transferTo(out);
      out.getFD().sync();
    }
    Files.move(part, library, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Makes this process's folder, and removes those of the same user's dead processes. */
  static Path claimIn(Path parent) throws IOException {
    Path own = Files.createTempDirectory(parent, PREFIX + ProcessHandle.current().pid() + "-");
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path folder : folders) {
        if (!folder.equals(own) && isAbandoned(folder)) {
          remove(folder, own);
        }
      }
    }
    return own;
  }

  /** In a container every life has the same pid, so another folder with ours is abandoned too. */
  private static boolean isAbandoned(Path folder) {
    Matcher name = NAME.matcher(folder.getFileName().toString());
    return name.matches()
        && ProcessHandle.of(Long.parseLong(name.group(1)))
            .filter(process -> !process.equals(ProcessHandle.current()))
            .isEmpty();
  }

  private static void remove(Path folder, Path own) {
    try {
      if (Files.isDirectory(folder, NOFOLLOW_LINKS)
          && Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
        try (DirectoryStream<Path> files =
            Files.newDirectoryStream(folder, "{sqlite-*,*sqlitejdbc*}")) {
          for (Path file : files) {
            Files.deleteIfExists(file);
          }
        }
        Files.deleteIfExists(folder);
      }
    } catch (IOException | DirectoryIteratorException e) {
      Logger.debug("{} is left for the next start: {}", folder, e);
    }
  }
}
