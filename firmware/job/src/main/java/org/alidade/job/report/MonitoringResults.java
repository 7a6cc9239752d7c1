package org.alidade.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.geodesy.Decimals;
import org.alidade.job.export.JobSource;
import org.alidade.job.report.ReportPages.Outcome;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;

/**
 * All of a job's monitoring as CSV: a row for each prism and cycle, and then one for each cycle
 * that failed.
 */
public record MonitoringResults(JobSource source) {
  private static final String HEADER =
      "time,cycle,point,role,state,alarm,easting,northing,height,d_easting,d_northing,d_height,"
          + "sigma_easting,sigma_northing,sigma_height,length,threshold,unit,flags,message\n";
  private static final int DECIMALS = 5;

  /** Writes it in UTF-8. */
  public void writeTo(OutputStream stream) {
    try {
      write(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the prisms come to, if any were monitored. An alarm counts even when it has ended. */
  Optional<ReportFinding> finding() {
    Map<String, Outcome> prisms = new LinkedHashMap<>();
    source.forEachEver(
        Topic.DISPLACEMENT,
        held ->
            prisms.merge(
                held.fields().text("point"),
                outcome(held.fields()),
                (was, now) -> was == Outcome.FAILED ? was : now));
    Tally tally = new Tally();
    prisms.forEach(tally::add);
    return prisms.isEmpty()
        ? Optional.empty()
        : Optional.of(
            tally.finding(
                "",
                "with an alarm in some cycle",
                "flagged or not stable when last sought",
                "stable when last measured",
                "with only a baseline"));
  }

  private static Outcome outcome(JsonIn in) {
    String state = in.text("state", "");
    if (in.bool("alarm", false)) {
      return Outcome.FAILED;
    }
    if (!in.texts("flags").isEmpty() || !List.of("stable", "baseline").contains(state)) {
      return Outcome.DOUBTFUL;
    }
    return state.equals("stable") ? Outcome.PASSED : Outcome.PLAIN;
  }

  private void write(Writer out) throws IOException {
    out.write(HEADER);
    source.forEachEver(Topic.DISPLACEMENT, held -> write(held.fields(), out));
    source.forEachEver(
        Topic.CYCLE,
        held -> {
          if (held.fields().has("error")) {
            write(held.fields(), out);
          }
        });
    out.flush();
  }

  private static void write(JsonIn in, Writer out) {
    StringBuilder row = new StringBuilder();
    for (String text :
        List.of(
            in.text("time"),
            Long.toString(in.integer("cycle")),
            in.text("point", ""),
            in.text("role", ""),
            in.text("state", "failed"),
            Boolean.toString(in.bool("alarm", false)))) {
      PointCsv.appendText(row, text).append(',');
    }
    for (String triple : List.of("position", "displacement", "sigma")) {
      for (String axis : List.of("easting", "northing", "height")) {
        append(row, in.has(triple) ? in.object(triple).numberOrNaN(axis) : Double.NaN);
      }
    }
    append(row, in.numberOrNaN("length"));
    append(row, in.numberOrNaN("threshold"));
    for (String text :
        List.of(
            in.text("unit"),
            String.join(" ", in.texts("flags")),
            in.text("message", in.text("error", "")))) {
      PointCsv.appendText(row, text).append(',');
    }
    row.setCharAt(row.length() - 1, '\n');
    try {
      out.append(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void append(StringBuilder row, double value) {
    (Double.isNaN(value) ? row : Decimals.append(row, value, DECIMALS)).append(',');
  }
}
