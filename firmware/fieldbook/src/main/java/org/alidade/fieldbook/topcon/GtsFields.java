package org.alidade.fieldbook.topcon;

import org.alidade.InputException;
import org.alidade.fieldbook.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The fields of a GTS stream: each is an underscore, a tag and its text. */
final class GtsFields {
  private static final String TAGS = "'()+*, ?<";
  private static final int MAX_LENGTH = 1000;

  private final String name;
  private final GtsBlocks blocks;
  private int tag = ' ';
  private int line = 1;

  GtsFields(TextFile file) {
    name = file.name();
    blocks = new GtsBlocks(file);
  }

  /** The next field from its tag on, or null at the end. */
  @Nullable String next() {
    if (tag < 0) {
      return null;
    }
    line = Math.max(1, blocks.line());
    StringBuilder field = new StringBuilder().append((char) tag);
    for (tag = blocks.next(); tag >= 0; ) {
      int c = tag;
      tag = blocks.next();
      // An underscore before anything but a tag belongs to a name or a code.
      if (c == '_' && (tag < 0 || TAGS.indexOf(tag) >= 0)) {
        break;
      }
      if (field.append((char) c).length() > MAX_LENGTH) {
        throw new InputException(
            name
                + ":"
                + line
                + ": a field is longer than the limit of "
                + MAX_LENGTH
                + " characters");
      }
    }
    // Downloads that were joined leave the closing underscore of one before the next.
    return field.charAt(field.length() - 1) == '_'
        ? field.substring(0, field.length() - 1)
        : field.toString();
  }

  /** The line on which the last field began. */
  int line() {
    return line;
  }

  /** The line of the block after the latest that is missing. */
  int gapLine() {
    return blocks.gapLine();
  }

  /** The line of the first block so far whose checksum is wrong, or 0. */
  int firstBadLine() {
    return blocks.firstBadLine();
  }
}
