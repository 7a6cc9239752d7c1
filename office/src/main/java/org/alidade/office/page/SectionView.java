package org.alidade.office.page;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.job.report.ReportPages;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/** The last parts of one section of the report, for the page. */
final class SectionView implements ReportPages {
  private static final int MOST_PARTS = 3_000;

  private final Deque<Consumer<JsonOut>> parts = new ArrayDeque<>();
  private boolean more;

  @Override
  public void heading(String title, String verdict, Outcome outcome, @Nullable Subject subject) {
    add(outcome, subject, out -> out.text("heading", title).text("verdict", verdict));
  }

  @Override
  public void paragraph(String text, Outcome outcome) {
    add(outcome, null, out -> out.text("text", text));
  }

  @Override
  public void row(
      Headings headings, List<String> cells, Outcome outcome, @Nullable Subject subject) {
    add(
        outcome,
        subject,
        out ->
            out.texts("cells", cells)
                .texts("titles", headings.titles())
                .integer("numbers_from", headings.numbersFrom())
                .integer("numbers_to", headings.numbersTo()));
  }

  void write(JsonOut out) {
    out.bool("more", more).objects("parts", parts, Consumer::accept);
  }

  private void add(Outcome outcome, @Nullable Subject subject, Consumer<JsonOut> fields) {
    if (parts.size() == MOST_PARTS) {
      parts.removeFirst();
      more = true;
    }
    parts.add(
        out -> {
          fields.accept(out.text("tone", outcome.tone()));
          if (subject != null) {
            out.object(
                "subject",
                one ->
                    one.text("kind", subject.kind().level())
                        .text("store", subject.store())
                        .integer("seq", subject.seq())
                        .texts("targets", subject.targets()));
          }
        });
  }
}
