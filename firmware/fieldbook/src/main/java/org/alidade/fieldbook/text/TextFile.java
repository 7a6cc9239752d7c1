package org.alidade.fieldbook.text;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, decoded in this one place. It can be read many times, by several readers at
 * once, even when it came from a pipe; what is appended after it was opened is not seen.
 */
public final class TextFile implements AutoCloseable {
  private final String name;
  private final FileChannel channel;
  private final long size;
  private final Charset charset;
  private final boolean guessed;

  private TextFile(String name, FileChannel channel, long maxBytes, @Nullable Charset codePage)
      throws IOException {
    this.name = name;
    this.channel = channel;
    size = channel.size();
    if (size > maxBytes) {
      throw new InputException(
          name + ": the file is larger than the limit of " + maxBytes + " bytes");
    }
    Charset found = Encoding.of(name, this::bytes);
    boolean unicode = !found.equals(Encoding.FALLBACK);
    charset = unicode || codePage == null ? found : codePage;
    guessed = !unicode && codePage == null;
  }

  /** The whole text, without a byte-order mark and with every line end as {@code \n}. */
  public static String read(Path path, int maxBytes) {
    return read(path, maxBytes, guess -> {});
  }

  /** As {@link #read(Path, int)}, and tells {@code guesses} if the encoding had to be guessed. */
  public static String read(Path path, int maxBytes, Consumer<String> guesses) {
    try (TextFile file = open(path, maxBytes)) {
      if (file.guessed) {
        guesses.accept(
            "the file is not UTF-8, so it is read as Windows-1252, which may garble names."
                + " Save it as UTF-8");
      }
      StringWriter text = new StringWriter();
      file.reader().transferTo(text);
      return text.toString().replaceAll("^\uFEFF+|\\x1A\\z", "").replaceAll("\r{1,2}\n|\r", "\n");
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Opens a file or a pipe of at most {@code maxBytes}. */
  public static TextFile open(Path path, long maxBytes) {
    return open(path, maxBytes, null);
  }

  /** As {@link #open(Path, long)}; text that is not Unicode is in {@code codePage}, if given. */
  public static TextFile open(Path path, long maxBytes, @Nullable Charset codePage) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": this is a folder; name a file in it");
    }
    try {
      boolean pipe = !Files.isRegularFile(path);
      FileChannel channel =
          pipe
              ? FileChannel.open(
                  Files.createTempFile("alidade", ".txt"), READ, WRITE, DELETE_ON_CLOSE)
              : FileChannel.open(path);
      try {
        if (pipe) {
          spool(path, channel, maxBytes);
        }
        return new TextFile(path.toString(), channel, maxBytes, codePage);
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** The code page of a name such as {@code windows-1250}, {@code cp852} or plain {@code 1251}. */
  public static Charset codePage(String name) {
    try {
      return Charset.forName(name.matches("\\d+") ? "cp" + name : name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "'"
              + name
              + "' is not a known encoding. Use one such as windows-1250, windows-1251,"
              + " cp850, gbk or shift_jis",
          e);
    }
  }

  /**
   * A warning if {@code text}, read from this file, would be another in another code page.
   *
   * @param option the means by which the user can name the code page
   */
  public Optional<String> garbling(String text, String option) {
    return !guessed || text.chars().allMatch(c -> c < 0x80)
        ? Optional.empty()
        : Optional.of(
            "the file is not Unicode and is read as Windows-1252, which gives \"%s\"; if that is garbled, give %s or the like"
                .formatted(text, option));
  }

  /** The file's name for messages. */
  public String name() {
    return name;
  }

  /** The encoding in which it is read. */
  public Charset charset() {
    return charset;
  }

  /** Whether one of the first 100 lines begins with the pattern. */
  public boolean startsWith(Pattern pattern) {
    TextLines head = lines();
    for (String line; head.number() < 100 && (line = head.next()) != null; ) {
      if (pattern.matcher(line).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  /** Starts to read from the first line. */
  public TextLines lines() {
    return new TextLines(name, reader());
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Not FileChannel.transferFrom, which ends early and in silence when a read fails. */
  private static void spool(Path pipe, FileChannel copy, long maxBytes) throws IOException {
    try (InputStream in = Files.newInputStream(pipe)) {
      OutputStream out = Channels.newOutputStream(copy);
      byte[] buffer = new byte[1 << 16];
      for (int count; copy.position() <= maxBytes && (count = in.read(buffer)) >= 0; ) {
        out.write(buffer, 0, count);
      }
    }
  }

  /** Starts to read from the first character, for a format that is not made of lines. */
  public Reader reader() {
    return new InputStreamReader(bytes(), charset);
  }

  private InputStream bytes() {
    return new InputStream() {
      private long position;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        if (position >= size) {
          return -1;
        }
        int wanted = (int) Math.min(length, size - position);
        int count = channel.read(ByteBuffer.wrap(into, offset, wanted), position);
        if (count < 0) {
          throw new IOException(name + " became shorter while it was being read");
        }
        position += count;
        return count;
      }
    };
  }

  private static InputException unreadable(Path path, IOException e) {
    String cause =
        e instanceof NoSuchFileException
            ? "there is no such file"
            : e instanceof AccessDeniedException
                ? "no permission to read it"
                : "it cannot be read: " + e.getMessage();
    return new InputException(path + ": " + cause, e);
  }
}
