package org.alidade.cli.console;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.alidade.InputException;

/** Replaces a file whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /** Refuses a place that cannot be written, and any name of one of the {@code inputs}. */
  public static void write(
      String option, Path file, List<Path> inputs, Consumer<OutputStream> content)
      throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Give " + option + " a file's name");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": there is no such folder. Make it first");
    }
    for (Path input : inputs) {
      if (isSame(file, input)) {
        throw new InputException(
            file + " is an input, and would be lost. Choose another " + option);
      }
    }
    try {
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (!Files.isRegularFile(file) || file.toAbsolutePath().startsWith("/dev/stdout")) {
        // A pipe or a device can only be written to.
        try (OutputStream out = Files.newOutputStream(file, APPEND)) {
          content.accept(out);
        }
      } else if (Files.isWritable(file)) {
        replace(file.toRealPath(), content);
      } else {
        throw new AccessDeniedException(file.toString());
      }
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": this user may not write it. Choose another " + option, e);
    }
  }

  private static void replace(Path file, Consumer<OutputStream> content) throws IOException {
    Path draft = file.resolveSibling(".alidade-" + UUID.randomUUID() + ".part");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        keepPermissions(file, draft);
        content.accept(Channels.newOutputStream(channel));
        // Or a power cut could leave the new name on an empty file.
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void keepPermissions(Path file, Path draft) throws IOException {
    var view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(file)) {
      var wanted = Files.getPosixFilePermissions(file);
      // A FAT stick gives all files the same, and refuses any attempt to set them.
      if (!wanted.equals(view.readAttributes().permissions())) {
        view.setPermissions(wanted);
      }
    }
  }

  private static boolean isSame(Path file, Path input) throws IOException {
    return (Files.exists(file) && Files.exists(input))
        ? Files.isSameFile(file, input)
        : file.toAbsolutePath().normalize().equals(input.toAbsolutePath().normalize());
  }
}
