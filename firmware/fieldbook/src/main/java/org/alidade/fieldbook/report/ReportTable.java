package org.alidade.fieldbook.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table of the report. A column that is empty throughout is not shown. */
final class ReportTable {
  private record Row(boolean suspect, List<Object> cells) {}

  private final int wordColumns;
  private final List<Object> headings;
  private final List<Row> rows = new ArrayList<>();

  /** The first {@code wordColumns} are set to the left, and the numbers after them to the right. */
  ReportTable(int wordColumns, Object... headings) {
    this.wordColumns = wordColumns;
    this.headings = List.of(headings);
  }

  void row(boolean suspect, Object... cells) {
    rows.add(new Row(suspect, List.of(cells)));
  }

  void write(Markup page) {
    int[] shown =
        IntStream.range(0, headings.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.cells.get(column).equals("")))
            .toArray();
    page.line("<div class=\"table\"><table>");
    page.line("<thead><tr>" + gaps("th", shown) + "</tr></thead><tbody>", pick(headings, shown));
    String cells = gaps("td", shown) + "</tr>";
    for (Row row : rows) {
      page.line((row.suspect ? "<tr class=\"suspect\">" : "<tr>") + cells, pick(row.cells, shown));
    }
    page.line("</tbody></table></div>");
  }

  private String gaps(String tag, int[] shown) {
    StringBuilder gaps = new StringBuilder();
    for (int column : shown) {
      gaps.append(
          "<%1$s%2$s>{}</%1$s>".formatted(tag, column < wordColumns ? " class=\"words\"" : ""));
    }
    return gaps.toString();
  }

  private static Object[] pick(List<Object> cells, int[] shown) {
    return Arrays.stream(shown).mapToObj(cells::get).toArray();
  }
}
