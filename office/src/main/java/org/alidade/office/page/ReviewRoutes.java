package org.alidade.office.page;

import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.export.JobSource;
import org.alidade.job.report.JobReport;
import org.alidade.job.report.MonitoringResults;
import org.alidade.job.report.ReportFinding;
import org.alidade.job.report.ReportSection;
import org.alidade.job.report.ReportUnits;
import org.alidade.office.Office;
import org.alidade.office.store.OfficeJob;
import org.alidade.web.WebReply;
import org.alidade.web.WebRequest;

/** The routes by which a job is checked: its report, one section of it, and its monitoring. */
record ReviewRoutes(Office office, StoreRoutes store) {
  WebReply report(WebRequest request) {
    return WebReply.document(
        out -> {
          OfficeJob job = store.jobOf(request);
          office
              .reader()
              .read(
                  job,
                  source ->
                      new JobReport(source, units(source, request), office.notes(job))
                          .writeTo(out));
        });
  }

  WebReply section(WebRequest request) {
    String name = request.query("section");
    ReportSection section =
        Stream.of(ReportSection.values())
            .filter(one -> one.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new InputException("section: there is none called " + name));
    OfficeJob job = store.jobOf(request);
    return WebReply.json(
        out ->
            office
                .reader()
                .read(
                    job,
                    source -> {
                      SectionView view = new SectionView();
                      ReportFinding finding = section.write(source, units(source, request), view);
                      view.write(
                          out.text("finding", finding.words())
                              .text("tone", finding.outcome().tone())
                              .text("legend", section.legend())
                              .texts("notes", office.notes(job)));
                    }));
  }

  WebReply monitoring(WebRequest request) {
    OfficeJob job = store.jobOf(request);
    return WebReply.download(
        job.name() + "-" + job.device() + "-monitoring.csv",
        "text/csv; charset=utf-8",
        out -> office.reader().read(job, source -> new MonitoringResults(source).writeTo(out)));
  }

  private static ReportUnits units(JobSource source, WebRequest request) {
    return ReportUnits.of(source.header(), request.query("angles", "").equals("gon"));
  }
}
