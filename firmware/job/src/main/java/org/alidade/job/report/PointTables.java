package org.alidade.job.report;

import java.util.List;
import org.alidade.job.export.FinalMarks;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.job.export.ListedPoints;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.JobRecord;
import org.alidade.job.report.ReportPages.Headings;
import org.alidade.job.report.ReportPages.Outcome;
import org.alidade.job.report.ReportPages.Subject;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.StakedDesign;

/** The lists of points: the cut sheet, those that are flagged, and the final coordinates. */
record PointTables(JobSource source, ReportUnits units, ReportPages pages) {
  ReportFinding stakeOut() {
    Tally tally = new Tally();
    SentDesigns designs = new SentDesigns(source);
    Headings headings =
        new Headings(
            2,
            8,
            "Peg",
            "Design",
            "Design height",
            units.smallHeading("ΔE"),
            units.smallHeading("ΔN"),
            units.smallHeading("In plan"),
            units.smallHeading("Tolerance"),
            "Cut or fill (" + units.unit().symbol() + ")",
            "Result");
    source.forEachCurrent(
        Topic.POINT,
        held -> {
          if (held.fields().has("staked")
              && held.point().entry().origin() instanceof Derivation.Staked staked) {
            peg(held, staked, designs.changedSince(held, staked.design()), headings, tally);
          }
        });
    return tally.finding(
        "Nothing was staked",
        "out of tolerance",
        "flagged, or with a design that has changed",
        "within tolerance",
        "with no tolerance on record");
  }

  private void peg(
      HeldRecord held,
      Derivation.Staked staked,
      boolean redesigned,
      Headings headings,
      Tally tally) {
    PointEntry peg = held.point().entry();
    ReportUnits own = units.in(held);
    StakedDesign design = staked.design();
    StakedDesign.OnLine line = design.line();
    Coordinates miss = peg.position().minus(design.position());
    Outcome outcome =
        StationTables.outcome(
            !peg.flags().contains(Flag.STAKE_OUT_OF_TOLERANCE.text()),
            !Double.isNaN(staked.tolerance()),
            peg.flags());
    if (redesigned && outcome != Outcome.FAILED) {
      outcome = Outcome.DOUBTFUL;
    }
    String earthwork = miss.height() > 0 ? "Cut " : miss.height() < 0 ? "Fill " : "";
    pages.row(
        headings,
        List.of(
            peg.point(),
            line == null
                ? design.name()
                : "Chainage "
                    + own.length(line.chainage())
                    + ", offset "
                    + own.length(line.offset()),
            own.length(design.position().height()),
            own.difference(miss.easting()),
            own.difference(miss.northing()),
            own.small(peg.position().distanceTo(design.position())),
            own.small(staked.tolerance()),
            earthwork + own.length(Math.abs(miss.height())),
            redesigned ? "Its design has changed since" : StationTables.verdict(outcome)),
        tally.add(peg.point(), outcome),
        Subject.of(held, List.of()));
  }

  ReportFinding flagged() {
    Tally tally = new Tally();
    Headings headings = new Headings(2, 4, "Point", "Code", "Easting", "Northing", "Reason");
    ListedPoints points = new ListedPoints(source, units.system());
    points.forEach(
        row -> {
          JobRecord<PointEntry> point = row.point();
          List<String> flags =
              row.alone() ? point.entry().flags() : points.named(point.name()).flagsOf(point);
          // To have no flag is no test: a job that nobody checked has none either.
          tally.add(point.name(), flags.isEmpty() ? Outcome.PLAIN : Outcome.DOUBTFUL);
          if (!flags.isEmpty()) {
            pages.row(
                headings,
                List.of(
                    point.name(),
                    point.entry().code(),
                    units.length(point.position().easting()),
                    units.length(point.position().northing()),
                    Wording.reasons(flags)),
                Outcome.DOUBTFUL,
                new Subject(Topic.POINT, point.store(), point.seq(), List.of()));
          }
        });
    return tally.finding("There are no points", "wrong", "flagged", "passed", "with no flag");
  }

  void coordinates(FinalMarks marks) {
    Headings headings =
        new Headings(
            2,
            7,
            "Point",
            "Code",
            "Easting",
            "Northing",
            "Height",
            units.smallHeading("σ plan"),
            units.smallHeading("σ H"),
            "Source");
    marks.forEach(
        one -> {
          JobMark mark = one.mark();
          Coordinates at = mark.position();
          // With no shot behind it, it is not in the list of flagged points.
          String doubt = one.shot() == null ? ". " + Wording.reasons(one.flags()) : ", flagged";
          pages.row(
              headings,
              List.of(
                  mark.name(),
                  mark.code(),
                  units.length(at.easting()),
                  units.length(at.northing()),
                  units.length(at.height()),
                  units.small(Math.hypot(mark.sigma().easting(), mark.sigma().northing())),
                  units.small(mark.sigma().height()),
                  Wording.capital(mark.source().text()) + (one.flags().isEmpty() ? "" : doubt)),
              one.flags().isEmpty() ? Outcome.PLAIN : Outcome.DOUBTFUL,
              null);
        });
  }
}
