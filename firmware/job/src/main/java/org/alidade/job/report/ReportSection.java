package org.alidade.job.report;

import org.alidade.job.export.JobSource;

/** The sections of a report, in order. The office shows the same ones as its views. */
public enum ReportSection {
  SETUPS("Setups", "Residuals are measured less known."),
  CHECKS("Checks", "Differences are measured less known."),
  SETS("Sets of angles", "Means of both faces, with their standard deviations."),
  TRAVERSES("Traverses", "Misclosures are measured less known."),
  ADJUSTMENTS("Adjustment", "Residuals are adjusted less observed."),
  STAKEOUT(
      "Stake-out",
      "Differences are as staked less design. The tolerance applies in plan; cut and fill lead from the peg to the design height."),
  FLAGGED("Flagged points", "These may be wrong, for the reasons given."),
  CORRECTIONS("Corrections", "What was changed after it was measured, with all that followed.");

  private final String title;
  private final String legend;

  ReportSection(String title, String legend) {
    this.title = title;
    this.legend = legend;
  }

  /** Its heading. */
  public String title() {
    return title;
  }

  /** How to read its tables. */
  public String legend() {
    return legend;
  }

  /** Writes it, and says what it comes to. */
  public ReportFinding write(JobSource source, ReportUnits units, ReportPages pages) {
    return switch (this) {
      case SETUPS -> new StationTables(source, units, pages).setups();
      case CHECKS -> new StationTables(source, units, pages).checks();
      case SETS -> new StationTables(source, units, pages).sets();
      case TRAVERSES -> new NetworkTables(source, units, pages).traverses();
      case ADJUSTMENTS -> new NetworkTables(source, units, pages).adjustments();
      case STAKEOUT -> new PointTables(source, units, pages).stakeOut();
      case FLAGGED -> new PointTables(source, units, pages).flagged();
      case CORRECTIONS -> new CorrectionTable(source, units).write(pages);
    };
  }
}
