package org.alidade.instruments.wirelog;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** How a wire log spells bytes: printable ASCII that no editor changes, and no terminal obeys. */
public final class ByteEscapes {
  private static final HexFormat HEX = HexFormat.of();

  private ByteEscapes() {}

  /** The text of the bytes from {@code from} up to {@code to}, on this bus. */
  public static String write(String bus, byte[] bytes, int from, int to) {
    if (!bus.equals(WireEvent.SERIAL)) {
      return HEX.formatHex(bytes, from, to);
    }
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      byte each = bytes[i];
      boolean innerBlank = each == ' ' && i > from && i < to - 1;
      if (each == '\r' || each == '\n') {
        text.append(each == '\r' ? "\\r" : "\\n");
      } else if (innerBlank || (each > ' ' && each < 0x7f && each != '\\')) {
        text.append((char) each);
      } else {
        text.append("\\x").append(HEX.toHexDigits(each));
      }
    }
    return text.toString();
  }

  /** The bytes that {@code text} spells on this bus, or an {@link IllegalArgumentException}. */
  public static byte[] read(String bus, String text) {
    if (!bus.equals(WireEvent.SERIAL)) {
      return HEX.parseHex(text);
    }
    var bytes = new ByteArrayOutputStream();
    for (int i = 0; i < text.length(); ) {
      char each = text.charAt(i);
      if (text.startsWith("\\r", i) || text.startsWith("\\n", i)) {
        bytes.write(text.charAt(i + 1) == 'r' ? '\r' : '\n');
        i += 2;
      } else if (text.startsWith("\\x", i) && i + 4 <= text.length()) {
        bytes.write(HexFormat.fromHexDigits(text, i + 2, i + 4));
        i += 4;
      } else if (each >= ' ' && each < 0x7f && each != '\\') {
        bytes.write(each);
        i++;
      } else {
        throw new IllegalArgumentException("not a byte: " + each);
      }
    }
    return bytes.toByteArray();
  }
}
