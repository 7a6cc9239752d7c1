package org.alidade.job.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A report's parts as HTML, written as they come. Users' text stays text. */
final class HtmlPages implements ReportPages {
  private final Writer out;
  private @Nullable Headings table;
  private boolean inEntry;

  HtmlPages(Writer out) {
    this.out = out;
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Adds markup of our own. */
  void markup(String html) {
    try {
      out.write(html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void section(String title) {
    endEntry();
    markup("<h2>" + escaped(title) + "</h2>\n");
  }

  @Override
  public void heading(String title, String verdict, Outcome outcome, @Nullable Subject subject) {
    endEntry();
    inEntry = true;
    markup(
        "<article><h3>%s <span class=\"%s\">%s</span></h3>\n"
            .formatted(escaped(title), outcome.tone(), escaped(verdict)));
  }

  @Override
  public void paragraph(String text, Outcome outcome) {
    endTable();
    markup("<p class=\"" + outcome.tone() + "\">" + escaped(text) + "</p>\n");
  }

  @Override
  public void row(
      Headings headings, List<String> cells, Outcome outcome, @Nullable Subject subject) {
    if (!headings.equals(table)) {
      endTable();
      table = headings;
      markup(
          "<table><thead><tr>"
              + cells("th", headings, headings.titles())
              + "</tr></thead><tbody>\n");
    }
    markup(
        (outcome == Outcome.PLAIN ? "<tr>" : "<tr class=\"" + outcome.tone() + "\">")
            + cells("td", headings, cells)
            + "</tr>\n");
  }

  /** Closes what is open. */
  void endEntry() {
    endTable();
    markup(inEntry ? "</article>\n" : "");
    inEntry = false;
  }

  private void endTable() {
    markup(table == null ? "" : "</tbody></table>\n");
    table = null;
  }

  private static StringBuilder cells(String tag, Headings headings, List<String> texts) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      row.append('<').append(tag).append(headings.isNumber(i) ? " class=\"n\">" : ">");
      row.append(escaped(texts.get(i))).append("</").append(tag).append('>');
    }
    return row;
  }
}
