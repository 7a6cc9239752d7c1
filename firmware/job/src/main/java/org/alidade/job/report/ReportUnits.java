package org.alidade.job.report;

import java.util.Locale;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSystem;
import org.alidade.protocol.record.JobHeader;

/** How a report writes its numbers. What is unknown is a dash. */
public record ReportUnits(JobSystem system, LengthUnit unit, int decimals, boolean gon) {
  private static final String UNKNOWN = "–";

  /**
   * The job's own unit to four decimals, with angles in gon or else in degrees, minutes and
   * seconds.
   */
  public static ReportUnits of(JobHeader job, boolean gon) {
    JobSystem system = JobSystem.of(job.crs(), job.unit());
    return new ReportUnits(system, system.unit(), 4, gon);
  }

  /**
   * The same, for the numbers of one record: a local job's unit may have been changed on the way.
   */
  ReportUnits in(HeldRecord record) {
    return new ReportUnits(
        new JobSystem(system.grid(), system.unitOf(record)), unit, decimals, gon);
  }

  double shown(double length) {
    return length * (system.unit().metres() / unit.metres());
  }

  String length(double length) {
    return number(shown(length), decimals);
  }

  String metres(double metres) {
    return number(metres / unit.metres(), decimals);
  }

  /** A sigma or a limit, in {@link #smallUnit}. */
  String small(double length) {
    return isMetric() ? number(shown(length) * 1000, 1) : number(shown(length), 3);
  }

  String smallMetres(double metres) {
    return small(metres / system.unit().metres());
  }

  String difference(double length) {
    return signed(small(length));
  }

  String smallUnit() {
    return isMetric() ? "mm" : unit.symbol();
  }

  /** A column's heading with the unit of small lengths. */
  String smallHeading(String title) {
    return title + " (" + smallUnit() + ")";
  }

  String angle(double degrees) {
    if (!Double.isFinite(degrees)) {
      return UNKNOWN;
    }
    if (gon) {
      return number(Math.floorMod(Math.round(degrees / 0.9 * 1e4), 4_000_000) / 1e4, 4) + " gon";
    }
    long tenths = Math.floorMod(Math.round(degrees * 36_000), 360 * 36_000L);
    return String.format(
        Locale.ROOT, "%d°%02d′%04.1f″", tenths / 36_000, tenths / 600 % 60, tenths % 600 / 10.0);
  }

  String smallAngle(double arcseconds) {
    if (!Double.isFinite(arcseconds)) {
      return UNKNOWN;
    }
    return gon ? number(arcseconds / 3.24, 2) + " mgon" : number(arcseconds, 1) + "″";
  }

  String angleDifference(double arcseconds) {
    return signed(smallAngle(arcseconds));
  }

  static String number(double value, int decimals) {
    return Double.isFinite(value) ? Decimals.of(value, decimals) : UNKNOWN;
  }

  private static String signed(String number) {
    return number.startsWith("-") || number.chars().noneMatch(c -> c >= '1' && c <= '9')
        ? number
        : "+" + number;
  }

  private boolean isMetric() {
    return unit.equals(LengthUnit.METRE);
  }
}
