package org.alidade.job.report;

import java.util.List;
import java.util.Objects;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.job.record.Flags;
import org.alidade.job.record.Verdict;
import org.alidade.job.report.ReportPages.Headings;
import org.alidade.job.report.ReportPages.Outcome;
import org.alidade.job.report.ReportPages.Subject;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Differences;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Misclosures;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetsEntry;

/** What was done at each station: setups, checks and sets of angles. */
record StationTables(JobSource source, ReportUnits units, ReportPages pages) {
  ReportFinding setups() {
    Tally tally = new Tally();
    source.forEachCurrent(Topic.SETUP, held -> setup(held, tally));
    return tally.finding(
        "No setups",
        "out of tolerance",
        "flagged",
        "within tolerance",
        "with nothing to check against");
  }

  private void setup(HeldRecord held, Tally tally) {
    JsonIn in = held.fields();
    ReportUnits own = units.in(held);
    List<String> flags = in.texts("flags");
    List<JsonIn> residuals = in.objects("misclosures");
    boolean tested =
        residuals.stream()
            .anyMatch(
                one -> one.has("direction_arcsec") || one.has("distance") || one.has("height"));
    Outcome outcome = outcome(!flags.contains(Flag.SETUP_OUT_OF_TOLERANCE.text()), tested, flags);
    pages.heading(
        "Setup on " + in.text("station"),
        verdict(tally.add(in.text("station"), outcome)),
        outcome,
        Subject.of(held, residuals.stream().map(one -> one.text("point")).distinct().toList()));
    pages.paragraph(
        "%s, %s. Instrument height %s %s. Circle zero at azimuth %s ± %s."
            .formatted(
                method(in.text("method", "")),
                Wording.measured(source, held),
                own.length(in.numberOrNaN("instrument_height")),
                units.unit().symbol(),
                own.angle(in.numberOrNaN("orientation_deg")),
                own.smallAngle(in.numberOrNaN("sigma_orientation_arcsec"))),
        Outcome.PLAIN);
    Wording.doubts(flags, pages);
    Coordinates at = Coordinates.read(in);
    Coordinates sigma = Coordinates.readSigma(in);
    pages.row(
        new Headings(
            0,
            7,
            "Easting",
            "Northing",
            "Height",
            own.smallHeading("σ E"),
            own.smallHeading("σ N"),
            own.smallHeading("σ H"),
            "Scale factor"),
        own.length(at.easting()),
        own.length(at.northing()),
        own.length(at.height()),
        own.small(sigma.easting()),
        own.small(sigma.northing()),
        own.small(sigma.height()),
        ReportUnits.number(JobFacts.scaleAt(held, units.system()), 8));
    Headings headings =
        new Headings(
            1,
            4,
            "Sight to",
            "Direction",
            own.smallHeading("Distance"),
            own.smallHeading("Height"));
    for (JsonIn one : residuals) {
      pages.row(
          headings,
          one.text("point"),
          own.angleDifference(one.numberOrNaN("direction_arcsec")),
          own.difference(one.numberOrNaN("distance")),
          own.difference(one.numberOrNaN("height")));
    }
  }

  ReportFinding checks() {
    Tally tally = new Tally();
    Headings headings =
        new Headings(
            3,
            6,
            "Time",
            "Station",
            "Check on",
            "Direction",
            units.smallHeading("Distance"),
            units.smallHeading("Height"),
            "Result");
    source.forEachCurrent(Topic.CHECK, held -> check(held, headings, tally));
    Headings shots =
        new Headings(
            3,
            6,
            "Time",
            "Station",
            "Shot on known point",
            units.smallHeading("ΔE"),
            units.smallHeading("ΔN"),
            units.smallHeading("ΔH"),
            "Result");
    source.forEachCurrent(
        Topic.POINT,
        held -> {
          if (held.fields().has("differences")) {
            checkShot(held, shots, tally);
          }
        });
    return tally.finding("No checks were made", "failed", "no longer valid", "passed", "untested");
  }

  private void check(HeldRecord held, Headings headings, Tally tally) {
    CheckEntry check = CheckEntry.read(held.fields());
    Misclosures miss = check.misclosures();
    ReportUnits own = units.in(held);
    String target = miss.point().isEmpty() ? "a bearing" : miss.point();
    boolean lapsed = Verdict.of(check, Provenance.read(held.fields())) == Verdict.NONE;
    Outcome outcome = lapsed ? Outcome.DOUBTFUL : check.passed() ? Outcome.PASSED : Outcome.FAILED;
    String result =
        check.passed()
            ? check.onOwnPoint() ? "Passed, on a point of the same setup" : "Passed"
            : "Failed";
    pages.row(
        headings,
        List.of(
            Wording.measured(source, held),
            Wording.station(source, held),
            target,
            own.angleDifference(miss.directionArcsec()),
            own.difference(miss.distance()),
            own.difference(miss.height()),
            lapsed ? "Its setup or target was withdrawn" : result),
        tally.add(target, outcome),
        Subject.of(held, List.of()));
  }

  private void checkShot(HeldRecord held, Headings headings, Tally tally) {
    Differences differences = Differences.read(held.fields().object("differences"));
    Coordinates by = differences.by();
    ReportUnits own = units.in(held);
    String name = held.fields().text("point");
    pages.row(
        headings,
        List.of(
            Wording.measured(source, held),
            Wording.station(source, held),
            name + " (" + differences.source() + ")",
            own.difference(by.easting()),
            own.difference(by.northing()),
            own.difference(by.height()),
            differences.passed() ? "Passed" : "Failed"),
        tally.add(name, differences.passed() ? Outcome.PASSED : Outcome.FAILED),
        Subject.of(held, List.of()));
  }

  ReportFinding sets() {
    Tally tally = new Tally();
    source.forEachCurrent(Topic.SETS, held -> sets(held, tally));
    return tally.finding(
        "None were measured", "out of tolerance", "flagged", "within tolerance", "untested");
  }

  private void sets(HeldRecord held, Tally tally) {
    SetsEntry sets = SetsEntry.read(held.fields());
    String station = Objects.requireNonNullElse(sets.station(), "an unnamed station");
    Outcome outcome = tally.add(station, outcome(sets.exceeded().isEmpty(), true, sets.flags()));
    pages.heading(
        sets.sets() + (sets.sets() == 1 ? " set at " : " sets at ") + station,
        verdict(outcome),
        outcome,
        Subject.of(held, sets.means().stream().map(SetsEntry.Mean::point).toList()));
    pages.paragraph(
        "%s. Repeatability by ISO 17123-3: horizontal %s, vertical %s. Collimation %s, index error %s."
            .formatted(
                Wording.measured(source, held),
                repeatability(sets.hz()),
                repeatability(sets.v()),
                units.angleDifference(sets.axisErrors().collimation().value()),
                units.angleDifference(sets.axisErrors().index().value())),
        Outcome.PLAIN);
    sets.exceeded().forEach(words -> pages.paragraph(Wording.capital(words), Outcome.FAILED));
    Wording.doubts(Flags.without(sets.flags(), Flags.texts(Flag.SETS_OUT_OF_TOLERANCE)), pages);
    Headings headings =
        new Headings(
            1,
            8,
            "Target",
            "Target height",
            "Angle",
            "σ",
            "Zenith angle",
            "σ",
            "Slope distance",
            units.smallHeading("σ"));
    for (SetsEntry.Mean mean : sets.means()) {
      pages.row(
          headings,
          mean.point(),
          units.metres(mean.targetHeightM()),
          units.angle(mean.angle().value()),
          units.smallAngle(mean.angle().sigma()),
          units.angle(mean.v().value()),
          units.smallAngle(mean.v().sigma()),
          units.metres(mean.slope().value()),
          units.smallMetres(mean.slope().sigma()));
    }
  }

  private String repeatability(SetsEntry.Repeatability one) {
    return one.freedom() == 0
        ? "not tested"
        : units.smallAngle(one.sArcsec()) + " (limit " + units.smallAngle(one.limitArcsec()) + ")";
  }

  /** A failure counts before a flag, and a flag before a pass. */
  static Outcome outcome(boolean passed, boolean tested, List<String> flags) {
    if (!passed) {
      return Outcome.FAILED;
    }
    return !flags.isEmpty() ? Outcome.DOUBTFUL : tested ? Outcome.PASSED : Outcome.PLAIN;
  }

  static String verdict(Outcome outcome) {
    return switch (outcome) {
      case PLAIN -> "Not tested";
      case PASSED -> "Within tolerance";
      case DOUBTFUL -> "Flagged";
      case FAILED -> "Out of tolerance";
    };
  }

  private static String method(String word) {
    return switch (word) {
      case "free" -> "Free station";
      case "eccentric" -> "Eccentric station";
      case "bearing" -> "Known point, oriented on a bearing";
      case "azimuth" -> "Known point, oriented on an azimuth";
      default -> "Known point with backsight";
    };
  }
}
