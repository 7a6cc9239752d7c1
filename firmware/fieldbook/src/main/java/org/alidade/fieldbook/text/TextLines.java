package org.alidade.fieldbook.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.alidade.InputException;
import org.jspecify.annotations.Nullable;

/** One pass over the lines of a {@link TextFile}, for one thread. */
public final class TextLines {
  static final int MAX_LENGTH = 65_536;

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private int number;
  private int emptyLinesDue;
  private boolean unfinished;

  TextLines(String name, Reader reader) {
    this.name = name;
    this.reader = reader;
  }

  /** The next line, or null at the end. A line ends in LF, in CR, or in several CRs and an LF. */
  public @Nullable String next() {
    if (emptyLinesDue == 0 && peek() < 0) {
      return null;
    }
    number++;
    if (emptyLinesDue > 0) {
      emptyLinesDue--;
      return "";
    }
    String plain = plainLine();
    String text = plain == null ? anyLine() : plain;
    passLineEnd();
    return text;
  }

  /** The usual line, which ends within the buffer and has nothing to drop or refuse; else null. */
  private @Nullable String plainLine() {
    int end = position;
    while (end < limit && (buffer[end] >= ' ' || buffer[end] == '\t')) {
      end++;
    }
    if (end == limit
        || (buffer[end] != '\n' && buffer[end] != '\r')
        || buffer[position] == '\uFEFF') {
      return null;
    }
    String text = new String(buffer, position, end - position);
    position = end;
    return text;
  }

  private String anyLine() {
    line.setLength(0);
    for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
      position++;
      append((char) c);
    }
    unfinished = peek() < 0 && !line.toString().isBlank();
    return line.toString();
  }

  /** The number of the line last returned, from 1. */
  public int number() {
    return number;
  }

  /** Whether the file stopped in a line, with no line end after it. */
  public boolean stoppedInALine() {
    return unfinished;
  }

  /** The file and the line last returned, as {@code day.gsi:7}. */
  public String place() {
    return name + ":" + number;
  }

  private void append(char c) {
    // Joined files have a byte-order mark inside; serial downloads leave NUL, STX, ETX and Ctrl-Z.
    if (line.isEmpty() && (c == '\uFEFF' || c == 0 || c == 2 || c == 3 || c == 0x1A)) {
      return;
    }
    if (c == 0) {
      throw new InputException(place() + ": a zero byte: the file is damaged or is not text");
    }
    if (line.length() == MAX_LENGTH) {
      throw new InputException(
          place() + ": the line is longer than the limit of " + MAX_LENGTH + " characters");
    }
    line.append(c);
  }

  private void passLineEnd() {
    int returns = 0;
    for (; peek() == '\r'; position++) {
      returns++;
    }
    if (peek() == '\n') {
      position++;
    } else if (returns > 1) {
      emptyLinesDue = returns - 1;
    }
  }

  private int peek() {
    if (position == limit) {
      try {
        limit = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw new UncheckedIOException(name + ": " + e.getMessage(), e);
      }
      position = 0;
    }
    return position < limit ? buffer[position] : -1;
  }
}
