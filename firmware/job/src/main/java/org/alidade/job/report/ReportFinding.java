package org.alidade.job.report;

import org.alidade.job.report.ReportPages.Outcome;

/** What one section comes to, in a sentence. */
public record ReportFinding(Outcome outcome, String words) {}
