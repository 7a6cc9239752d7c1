package org.alidade.cli.device;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tinylog.Logger;

/**
 * Where a service unpacks SQLite's native library. The driver makes a new megabyte at each start
 * and never removes that of a killed process (sqlite-jdbc's issue 1140), so a service that is
 * restarted often enough would fill the disk. A folder that is named for its process can be cleared
 * by the next one.
 */
public final class NativeFolder {
  private static final String PROPERTY = "org.sqlite.tmpdir";
  private static final String PREFIX = "alidade-native-";
  private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-\\d+");

  private NativeFolder() {}

  /** Call before the first store is opened. A folder that the user has chosen is left alone. */
  public static synchronized void claim() {
    if (System.getProperty(PROPERTY) == null) {
      try {
        Path own = claimIn(Path.of(System.getProperty("java.io.tmpdir")));
        own.toFile().deleteOnExit();
        System.setProperty(PROPERTY, own.toString());
      } catch (IOException | DirectoryIteratorException e) {
        Logger.warn("The temporary folder cannot be used: {}", e);
      }
    }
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
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "sqlite-*")) {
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
