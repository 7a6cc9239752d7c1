package org.alidade.job.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.job.record.Flags;
import org.alidade.job.report.ReportPages.Headings;
import org.alidade.job.report.ReportPages.Outcome;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Closure;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Flag;

/** Traverses, triangles and adjustments. */
record NetworkTables(JobSource source, ReportUnits units, ReportPages pages) {
  private static final int MOST_RESIDUALS = 20;
  private static final Headings CLOSURES =
      new Headings(1, 4, "Closure", "Misclosure", "Expected σ", "Limit", "Result");

  ReportFinding traverses() {
    Tally tally = new Tally();
    NetworkResult.all(source, Topic.TRAVERSE).forEach(one -> traverse(one, tally));
    source.forEachCurrent(Topic.TRIANGLE, held -> triangle(held, tally));
    return tally.finding(
        "None were computed", "out of tolerance", "flagged", "closed within tolerance", "untested");
  }

  private void traverse(NetworkResult result, Tally tally) {
    JsonIn in = result.first().fields();
    ReportUnits own = units.in(result.first());
    List<String> stations = in.texts("stations");
    String name = stations.get(0) + " to " + stations.get(stations.size() - 1);
    boolean closes =
        Stream.of("angular_arcsec", "linear", "vertical")
            .anyMatch(one -> in.object(one).has("misclosure"));
    Outcome outcome =
        tally.add(name, StationTables.outcome(in.bool("passed", false), closes, in.texts("flags")));
    pages.heading("Traverse " + name, StationTables.verdict(outcome), outcome, result.subject());
    pages.paragraph(
        "%s. Length %s %s%s. Adjusted by %s, %s. %s"
            .formatted(
                String.join(" – ", stations),
                own.length(in.numberOrNaN("length")),
                units.unit().symbol(),
                in.has("ratio")
                    ? ", closing to 1 : " + ReportUnits.number(in.number("ratio"), 0)
                    : "",
                in.has("variance_factor") ? "least squares" : "the compass rule",
                Wording.time(result.first()),
                use(result)),
        Outcome.PLAIN);
    Wording.doubts(
        Flags.without(in.texts("flags"), Flags.texts(Flag.TRAVERSE_OUT_OF_TOLERANCE)), pages);
    closure("Angles", in.object("angular_arcsec"), own::smallAngle);
    closure(own.smallHeading("Position"), in.object("linear"), own::small);
    closure(own.smallHeading("Height"), in.object("vertical"), own::small);
    points(result.rows("adjusted"), own);
  }

  private void triangle(HeldRecord held, Tally tally) {
    JsonIn in = held.fields();
    String name =
        in.objects("angles").stream()
            .map(one -> one.text("station"))
            .collect(Collectors.joining(" – "));
    Outcome outcome =
        tally.add(name, StationTables.outcome(in.bool("passed", false), true, in.texts("flags")));
    pages.heading("Triangle " + name, StationTables.verdict(outcome), outcome, null);
    Wording.doubts(in.texts("flags"), pages);
    closure("Angles", in.object("angular_arcsec"), units::smallAngle);
  }

  private void closure(String title, JsonIn in, DoubleFunction<String> words) {
    Closure closure =
        new Closure(in.numberOrNaN("misclosure"), in.numberOrNaN("sigma"), in.numberOrNaN("limit"));
    Outcome outcome =
        StationTables.outcome(!closure.fails(), !Double.isNaN(closure.misclosure()), List.of());
    pages.row(
        CLOSURES,
        List.of(
            title,
            words.apply(closure.misclosure()),
            words.apply(closure.sigma()),
            words.apply(closure.limit()),
            StationTables.verdict(outcome)),
        outcome,
        null);
  }

  /** Those that points come from, and the last one even if it was only a trial. */
  ReportFinding adjustments() {
    Tally tally = new Tally();
    List<NetworkResult> all = NetworkResult.all(source, Topic.ADJUSTMENT);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).applied() || i == all.size() - 1) {
        adjustment(all.get(i), tally);
      }
    }
    return tally.finding(
        "None was computed",
        "failed",
        "better than the stated precision allows",
        "passed",
        "not applied, or with no redundancy");
  }

  private void adjustment(NetworkResult result, Tally tally) {
    JsonIn in = result.first().fields();
    ReportUnits own = units.in(result.first());
    double ratio = in.numberOrNaN("ratio");
    long suspects = in.integer("suspects");
    Outcome outcome = Double.isNaN(ratio) ? Outcome.PLAIN : Outcome.PASSED;
    String verdict = Double.isNaN(ratio) ? "No redundancy" : "Passed";
    if (suspects > 0 || ratio > in.numberOrNaN("highest_ratio")) {
      outcome = Outcome.FAILED;
      verdict = suspects > 0 ? "Suspect observations: " + suspects : "Residuals too large";
    } else if (ratio < in.numberOrNaN("lowest_ratio")) {
      outcome = Outcome.DOUBTFUL;
      verdict = "Residuals smaller than expected";
    }
    // A trial is not repeated after a correction, and vouches for none of the final coordinates.
    if (!result.applied()) {
      outcome = outcome == Outcome.PASSED ? Outcome.PLAIN : outcome;
      verdict += ", not applied";
    }
    String time = Wording.time(result.first());
    pages.heading(
        "Least-squares adjustment of " + time,
        verdict,
        tally.add(time + (result.applied() ? "" : ", not applied"), outcome),
        result.subject());
    pages.paragraph(
        "%d observations, %d degrees of freedom. Standard deviation of unit weight %s; the test passes from %s to %s. %s"
            .formatted(
                in.integer("observations"),
                in.integer("freedom"),
                ReportUnits.number(ratio, 2),
                ReportUnits.number(in.numberOrNaN("lowest_ratio"), 2),
                ReportUnits.number(in.numberOrNaN("highest_ratio"), 2),
                use(result)),
        Outcome.PLAIN);
    in.texts("warnings")
        .forEach(words -> pages.paragraph(Wording.capital(words), Outcome.DOUBTFUL));
    points(result.rows("points"), own);
    residuals(result.rows("residuals"), suspects, own);
  }

  private void residuals(List<JsonIn> worstFirst, long suspects, ReportUnits own) {
    int shown = (int) Math.min(worstFirst.size(), Math.max(MOST_RESIDUALS, suspects));
    if (shown < worstFirst.size()) {
      pages.paragraph(
          "The worst %d of %d residuals:".formatted(shown, worstFirst.size()), Outcome.PLAIN);
    }
    Headings headings =
        new Headings(3, 6, "Observation", "From", "To", "Residual", "Redundancy", "Standardised");
    for (JsonIn one : worstFirst.subList(0, shown)) {
      pages.row(
          headings,
          Wording.capital(one.text("kind").replace('_', ' ')),
          one.text("from"),
          one.text("to"),
          one.has("arcsec")
              ? own.angleDifference(one.number("arcsec"))
              : own.difference(one.numberOrNaN("length")) + " " + own.smallUnit(),
          ReportUnits.number(one.numberOrNaN("redundancy"), 2),
          ReportUnits.number(one.numberOrNaN("w"), 2));
    }
  }

  private void points(List<JsonIn> points, ReportUnits own) {
    List<String> titles =
        new ArrayList<>(
            List.of(
                "Point",
                "Easting",
                "Northing",
                "Height",
                own.smallHeading("σ E"),
                own.smallHeading("σ N"),
                own.smallHeading("σ H")));
    boolean ellipses = points.stream().allMatch(one -> one.has("ellipse95"));
    if (ellipses) {
      titles.add(own.smallHeading("95 % ellipse"));
    }
    Headings headings = new Headings(titles, 1, titles.size());
    for (JsonIn one : points) {
      Coordinates at = Coordinates.read(one);
      Coordinates sigma = Coordinates.readSigma(one);
      List<String> cells =
          new ArrayList<>(
              List.of(
                  one.text("point"),
                  own.length(at.easting()),
                  own.length(at.northing()),
                  own.length(at.height()),
                  own.small(sigma.easting()),
                  own.small(sigma.northing()),
                  own.small(sigma.height())));
      if (ellipses) {
        JsonIn ellipse = one.object("ellipse95");
        cells.add(
            own.small(ellipse.numberOrNaN("major"))
                + " × "
                + own.small(ellipse.numberOrNaN("minor")));
      }
      pages.row(headings, cells, Outcome.PLAIN, null);
    }
  }

  private static String use(NetworkResult result) {
    return result.applied() ? "It is applied to the job." : "No final coordinates come from it.";
  }
}
