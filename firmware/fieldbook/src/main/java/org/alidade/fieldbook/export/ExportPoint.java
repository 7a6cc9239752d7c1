package org.alidade.fieldbook.export;

import java.util.List;
import org.alidade.survey.mark.MarkSource;

/**
 * A surveyed point, in metres. Texts may be empty, and what is unknown is NaN.
 *
 * @param station where it was measured from
 * @param flags the reasons to doubt it
 * @param yieldsName whether its name means another point, which gets it where names must be unique
 * @param frame the name of its own frame, or empty if it is in the job's
 */
public record ExportPoint(
    String name,
    String code,
    double easting,
    double northing,
    double height,
    String station,
    List<String> flags,
    MarkSource source,
    boolean yieldsName,
    String frame) {
  /** Copies the list. */
  public ExportPoint {
    flags = List.copyOf(flags);
  }

  /** A point in the job's frame. */
  public ExportPoint(
      String name,
      String code,
      double easting,
      double northing,
      double height,
      String station,
      List<String> flags,
      MarkSource source,
      boolean yieldsName) {
    this(name, code, easting, northing, height, station, flags, source, yieldsName, "");
  }

  /** A shot with no flags. */
  public ExportPoint(
      String name, String code, double easting, double northing, double height, String station) {
    this(name, code, easting, northing, height, station, List.of(), MarkSource.MEASURED, false);
  }

  /** The same, leaving its name to another point. */
  public ExportPoint yieldingName() {
    return new ExportPoint(
        name, code, easting, northing, height, station, flags, source, true, frame);
  }

  boolean isFlagged() {
    return !flags.isEmpty();
  }

  /** The flags with spaces between them. */
  String flagText() {
    return String.join(" ", flags);
  }

  boolean hasHeight() {
    return !Double.isNaN(height);
  }
}
