package org.alidade.fieldbook.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void decodesEveryEncodingAndLineEnd(String charset, boolean mark) throws IOException {
    String text = (mark ? "\uFEFF" : "") + "Höhe €\r\nb\r\rc\r\r\nd\ne";
    Path file = Files.writeString(folder.resolve("a"), text, Charset.forName(charset));
    assertEquals("Höhe €\nb\n\nc\nd\ne", TextFile.read(file, 100));
    assertEquals(List.of("Höhe €", "b", "", "c", "d", "e"), lines(file));
  }

  @Test
  void refusesWhatIsPastALimitOrNotText() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "a\n" + "x".repeat(65_537));
    assertRefused(file, ":2: the line is longer than the limit");
    assertThrows(InputException.class, () -> TextFile.read(file, 65_538));
    assertRefused(Files.writeString(file, "PK\3\4"), "workbook");
    assertRefused(folder.resolve("absent"), "no such file");
    assertRefused(folder, "folder");
  }

  private static void assertRefused(Path file, String words) {
    String message = assertThrows(InputException.class, () -> lines(file)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static List<String> lines(Path path) {
    List<String> all = new ArrayList<>();
    try (TextFile file = TextFile.open(path, 1 << 20)) {
      TextLines lines = file.lines();
      for (String line = lines.next(); line != null; line = lines.next()) {
        all.add(line);
      }
    }
    return all;
  }
}
