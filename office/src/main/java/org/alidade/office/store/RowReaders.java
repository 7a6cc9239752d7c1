package org.alidade.office.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.alidade.protocol.record.Coordinates;

/** How rows of the store become records. Each query is to be followed by its conditions. */
final class RowReaders {
  static final String POINTS =
      """
      SELECT fid, job_id, device, store, seq, origin, time, point, code, easting, northing, height,
        sigma_easting, sigma_northing, sigma_height, setup, flags FROM points
      """;
  static final String RECORDS =
      "SELECT job_id, device, store, seq, kind, state, body FROM records ";

  private RowReaders() {}

  static OfficePoint point(ResultSet row) throws SQLException {
    String flags = row.getString(17);
    return new OfficePoint(
        row.getLong(1),
        row.getLong(2),
        row.getString(3),
        row.getString(4),
        row.getLong(5),
        row.getLong(6),
        row.getString(7),
        row.getString(8),
        row.getString(9),
        coordinates(row, 10),
        coordinates(row, 13),
        row.getLong(16),
        flags.isEmpty() ? List.of() : List.of(flags.split(" ", -1)));
  }

  static OfficeRecord record(ResultSet row) throws SQLException {
    return new OfficeRecord(
        row.getLong(1),
        row.getString(2),
        row.getString(3),
        row.getLong(4),
        row.getString(5),
        OfficeRecord.State.valueOf(row.getString(6).toUpperCase(Locale.ROOT)),
        row.getString(7));
  }

  static SetAside.Cause cause(String text) {
    return SetAside.Cause.valueOf(text.toUpperCase(Locale.ROOT));
  }

  static Coordinates coordinates(ResultSet row, int first) throws SQLException {
    return new Coordinates(number(row, first), number(row, first + 1), number(row, first + 2));
  }

  private static double number(ResultSet row, int column) throws SQLException {
    double value = row.getDouble(column);
    return row.wasNull() ? Double.NaN : value;
  }
}
