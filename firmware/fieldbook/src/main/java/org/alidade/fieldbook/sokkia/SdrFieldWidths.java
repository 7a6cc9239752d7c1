package org.alidade.fieldbook.sokkia;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** The widths of an SDR record's fields, which follow its type and origin from column 5. */
enum SdrFieldWidths {
  SDR33(16, 16),
  SDR2X(4, 10);

  private static final int FIRST = 4;
  private static final int CODE_WIDTH = 16;

  private final int nameWidth;
  private final int numberWidth;

  SdrFieldWidths(int nameWidth, int numberWidth) {
    this.nameWidth = nameWidth;
    this.numberWidth = numberWidth;
  }

  /**
   * So many names, so many numbers, and a code; each stripped, and empty past the end of the line.
   *
   * <p>Columns count bytes. But a file whose characters take several may also have been converted
   * later, with its characters in the columns: the numbers, which stand at the left of their
   * fields, show which.
   */
  List<String> cut(String line, Charset charset, int names, int numbers) {
    List<String> fields = columns(line, names, numbers);
    if (!isAligned(fields.subList(names, names + numbers))) {
      Charset narrow = charset.name().startsWith("UTF") ? UTF_8 : charset;
      List<String> bytes = columns(new String(line.getBytes(narrow), ISO_8859_1), names, numbers);
      if (isAligned(bytes.subList(names, names + numbers))) {
        bytes.replaceAll(field -> new String(field.getBytes(ISO_8859_1), narrow));
        fields = bytes;
      }
    }
    fields.replaceAll(String::strip);
    return fields;
  }

  private List<String> columns(String line, int names, int numbers) {
    List<String> fields = new ArrayList<>();
    int start = FIRST;
    for (int i = 0; i <= names + numbers; i++) {
      int end = start + (i < names ? nameWidth : i < names + numbers ? numberWidth : CODE_WIDTH);
      fields.add(line.substring(Math.min(start, line.length()), Math.min(end, line.length())));
      start = end;
    }
    return fields;
  }

  private static boolean isAligned(List<String> numbers) {
    for (String number : numbers) {
      if (number.stripTrailing().indexOf(' ') >= 0) {
        return false;
      }
    }
    return true;
  }
}
