package org.alidade.job.report;

import java.util.List;
import org.alidade.job.export.HeldRecord;
import org.alidade.protocol.Topic;
import org.jspecify.annotations.Nullable;

/** Takes the parts of a report in order: for paper, or for a view in the office. */
public interface ReportPages {
  /** How something has turned out, from the best to the worst. */
  enum Outcome {
    PLAIN,
    PASSED,
    DOUBTFUL,
    FAILED;

    /** Its name in a page's styles. */
    public String tone() {
      return switch (this) {
        case PLAIN -> "";
        case PASSED -> "good";
        case DOUBTFUL -> "warn";
        case FAILED -> "bad";
      };
    }
  }

  /**
   * The headings of a table. The columns from {@code numbersFrom} up to {@code numbersTo} hold
   * numbers.
   */
  record Headings(List<String> titles, int numbersFrom, int numbersTo) {
    Headings(int numbersFrom, int numbersTo, String... titles) {
      this(List.of(titles), numbersFrom, numbersTo);
    }

    /** Whether a column holds numbers. */
    public boolean isNumber(int column) {
      return column >= numbersFrom && column < numbersTo;
    }
  }

  /**
   * The record behind a heading or a row, by which it can be corrected or withdrawn.
   *
   * @param targets the points that a setup or sets sighted
   */
  record Subject(Topic kind, String store, long seq, List<String> targets) {
    static Subject of(HeldRecord record, List<String> targets) {
      return new Subject(record.kind(), record.store(), record.seq(), targets);
    }
  }

  /** Begins one setup, traverse or the like. */
  void heading(String title, String verdict, Outcome outcome, @Nullable Subject subject);

  /** Adds a paragraph. */
  void paragraph(String text, Outcome outcome);

  /** Adds a row, which begins a table unless it follows one with the same headings. */
  void row(Headings headings, List<String> cells, Outcome outcome, @Nullable Subject subject);

  /** Adds a row that has no verdict and no record of its own. */
  default void row(Headings headings, String... cells) {
    row(headings, List.of(cells), Outcome.PLAIN, null);
  }
}
