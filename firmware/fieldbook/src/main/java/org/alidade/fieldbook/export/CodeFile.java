package org.alidade.fieldbook.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.drawing.CodeLibrary;
import org.alidade.fieldbook.text.Sheet;
import org.alidade.fieldbook.text.TextFile;

/** Reads a code library from a table, as a spreadsheet saves it. */
public final class CodeFile {
  private static final int MAX_BYTES = 4 << 20;

  private enum Heading implements Sheet.Column {
    CODE,
    KIND,
    DESCRIPTION,
    LAYER,
    COLOUR,
    SYMBOL,
    SURFACE;

    @Override
    public String headings() {
      return switch (this) {
        case KIND -> "kind type";
        case COLOUR -> "colour color";
        default -> name().toLowerCase(Locale.ROOT);
      };
    }
  }

  private CodeFile() {}

  /** The library in this file. */
  public static CodeLibrary read(Path path) {
    try (TextFile file = TextFile.open(path, MAX_BYTES)) {
      Sheet sheet =
          Sheet.withHeader(
                  file,
                  List.of(Heading.values()),
                  found -> found.contains(Heading.CODE) && found.contains(Heading.KIND))
              .orElseThrow(
                  () ->
                      new InputException(
                          path + ": a code library needs a header with the columns code and kind"));
      CodeLibrary.Builder library = new CodeLibrary.Builder();
      while (sheet.next()) {
        var row =
            new CodeLibrary.Row(
                sheet.text(Heading.CODE),
                sheet.text(Heading.KIND),
                sheet.text(Heading.DESCRIPTION),
                sheet.text(Heading.LAYER),
                sheet.text(Heading.COLOUR),
                sheet.text(Heading.SYMBOL),
                sheet.text(Heading.SURFACE));
        try {
          library.add(row);
        } catch (InputException e) {
          throw sheet.refusal(String.valueOf(e.getMessage()));
        }
      }
      try {
        return library.build();
      } catch (InputException e) {
        throw e.at(path.toString());
      }
    }
  }
}
