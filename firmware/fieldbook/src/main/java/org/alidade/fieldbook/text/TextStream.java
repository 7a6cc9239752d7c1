package org.alidade.fieldbook.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;

/** Text that is answered line by line as it arrives, where a {@link TextFile} waits for its end. */
public final class TextStream {
  private TextStream() {}

  /** The lines of a stream of any length, in the encoding that its first bytes show. */
  public static TextLines lines(String name, InputStream in) throws IOException {
    byte[] head = new byte[512];
    int length = Math.max(0, in.read(head));
    int complete = withoutCutCharacter(head, length);
    Charset charset = Encoding.of(name, () -> new ByteArrayInputStream(head, 0, complete));
    InputStream all = new SequenceInputStream(new ByteArrayInputStream(head, 0, length), in);
    return new TextLines(name, new InputStreamReader(all, charset));
  }

  /** Half a character of UTF-8 would look like another encoding. Byte-order marks are kept. */
  private static int withoutCutCharacter(byte[] head, int length) {
    int end = length;
    while (end > 3 && head[end - 1] < 0) {
      end--;
    }
    return end;
  }
}
