package org.alidade.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alidade.drawing.Figure;
import org.alidade.job.export.FinalMarks;
import org.alidade.job.export.JobPlan;
import org.alidade.job.export.JobSource;
import org.alidade.job.export.ListedPoints;
import org.alidade.job.report.ReportPages.Headings;
import org.alidade.job.report.ReportPages.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A job's report as one printable HTML file, the same from a device and from the office. It keeps
 * no points: the job is read once for the verdicts, which come first, and again for the tables.
 *
 * @param warnings what its holder knows to be amiss, such as records that are missing
 */
public record JobReport(JobSource source, ReportUnits units, List<String> warnings) {
  private static final Headings VERDICTS = new Headings(0, 0, "Part", "Finding", "Verdict");

  private static final String STYLE =
      """
      @page { size: A4; margin: 15mm; @bottom-right { content: counter(page) " of " counter(pages); font: 8pt sans-serif; } }
      body { max-width: 180mm; margin: auto; font: 9pt/1.35 system-ui, sans-serif; color: #14212e; }
      @media screen { body { padding: 1rem; } }
      h1 { margin: 0 0 3mm; font-size: 18pt; overflow-wrap: anywhere; }
      h2 { margin: 7mm 0 1.5mm; border-bottom: 1.5pt solid; font-size: 12.5pt; }
      h3 { display: flex; justify-content: space-between; margin: 4mm 0 1mm; font-size: 10pt; }
      h2, h3, h2 + p { break-after: avoid; }
      p { margin: 1mm 0; }
      article, figure, tr { break-inside: avoid; }
      article:has(tr:nth-child(12)) { break-inside: auto; }
      table { width: 100%; margin: 1.5mm 0; border-collapse: collapse; font-size: 8.5pt; font-variant-numeric: tabular-nums; }
      th, td { padding: 0.6mm 1.4mm; border-bottom: 0.5pt solid #ccd2d8; text-align: left; vertical-align: top; overflow-wrap: break-word; }
      td { max-width: 110mm; }
      th { border-color: #14212e; vertical-align: bottom; }
      .n { text-align: right; }
      td.n { white-space: nowrap; }
      :is(span, p).good, tr.good > :last-child { color: #13692f; }
      :is(span, p).warn, tr.warn > :last-child { color: #8a5200; font-weight: 600; }
      :is(span, p).bad, tr.bad > * { color: #b3161b; font-weight: 600; }
      .overall { padding: 2.5mm; border: 1.5pt solid; font-size: 11pt; font-weight: 600; }
      figure { margin: 0; }
      figcaption { margin-top: 1.5mm; }
      .frame { fill: none; stroke: currentcolor; stroke-width: 0.25; }
      svg { display: block; width: 100%; font-size: 2.2px; }
      .grid { stroke: #ccd2d8; stroke-width: 0.15; }
      .line { fill: none; stroke: #475569; stroke-width: 0.25; stroke-linejoin: round; }
      .station { fill: #0b62c4; }
      .flag { fill: none; stroke: #b3161b; stroke-width: 0.35; }
      """;

  /** Counts what a section would write. */
  private static final class Rehearsal implements ReportPages {
    boolean empty = true;

    @Override
    public void heading(String title, String verdict, Outcome outcome, @Nullable Subject subject) {
      empty = false;
    }

    @Override
    public void paragraph(String text, Outcome outcome) {
      empty = false;
    }

    @Override
    public void row(
        Headings headings, List<String> cells, Outcome outcome, @Nullable Subject subject) {
      empty = false;
    }
  }

  /** Writes it in UTF-8. A job that cannot be read is refused before the first byte. */
  public void writeTo(OutputStream stream) {
    Map<String, ReportFinding> findings = new LinkedHashMap<>();
    List<ReportSection> filled = new ArrayList<>();
    for (ReportSection section : ReportSection.values()) {
      Rehearsal rehearsal = new Rehearsal();
      findings.put(section.title(), section.write(source, units, rehearsal));
      if (!rehearsal.empty) {
        filled.add(section);
      }
    }
    new MonitoringResults(source).finding().ifPresent(one -> findings.put("Monitoring", one));
    JobFacts facts = new JobFacts(source, units);
    ListedPoints points = new ListedPoints(source, units.system());
    FinalMarks marks = new FinalMarks(points);
    List<String> codeNotes = new ArrayList<>();
    List<Figure> lines = JobPlan.lines(source, codeNotes::add);
    List<String> doubts = new ArrayList<>(warnings);
    points.leftBehind().ifPresent(doubts::add);

    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    HtmlPages pages = new HtmlPages(out);
    begin(pages);
    verdicts(findings, doubts, pages);
    pages.section("Grid and instrument");
    facts.write(pages);
    pages.section("Plan");
    new PlanSheet(marks, facts.stations(), units, pages).write(lines);
    codeNotes.forEach(note -> pages.paragraph(note, Outcome.PLAIN));
    for (ReportSection section : filled) {
      pages.section(section.title());
      pages.paragraph(section.legend(), Outcome.PLAIN);
      section.write(source, units, pages);
    }
    pages.section("Final coordinates");
    pages.paragraph("One position for each name, in " + units.unit().symbol() + ".", Outcome.PLAIN);
    new PointTables(source, units, pages).coordinates(marks);
    pages.endEntry();
    pages.markup("</body></html>\n");
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void begin(HtmlPages pages) {
    String title = "Survey report: " + HtmlPages.escaped(source.header().name());
    pages.markup(
        """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=720">
        <link rel="icon" href="data:,"><title>%s</title><style>
        %s</style></head><body><h1>%s</h1>
        """
            .formatted(title, STYLE, title));
  }

  private static void verdicts(
      Map<String, ReportFinding> findings, List<String> doubts, HtmlPages pages) {
    Outcome worst =
        findings.values().stream()
            .map(ReportFinding::outcome)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    if (!doubts.isEmpty() && worst != Outcome.FAILED) {
      worst = Outcome.DOUBTFUL;
    }
    String overall =
        switch (worst) {
          case FAILED -> "This job has results that are out of tolerance.";
          case DOUBTFUL -> "No test has failed, but this job has results that need a second look.";
          case PASSED -> "No test has failed, and no point is flagged.";
          case PLAIN -> "Nothing in this job has been tested. No point is flagged.";
        };
    pages.markup("<p class=\"overall " + worst.tone() + "\">" + overall + "</p>\n");
    doubts.forEach(words -> pages.paragraph(Wording.capital(words), Outcome.DOUBTFUL));
    findings.forEach(
        (title, finding) -> {
          String verdict =
              switch (finding.outcome()) {
                case FAILED -> "Failed";
                case DOUBTFUL -> "Review";
                case PASSED -> "Passed";
                case PLAIN -> "";
              };
          pages.row(VERDICTS, List.of(title, finding.words(), verdict), finding.outcome(), null);
        });
  }
}
