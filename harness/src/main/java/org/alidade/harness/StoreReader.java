package org.alidade.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.SQLiteConfig;

/** Reads a store without the code under trial, and without writing to it. */
final class StoreReader {
  private static final int PATIENCE_MILLIS = 30_000;

  private StoreReader() {}

  static boolean hasTable(Path file, String table) {
    return Files.exists(Path.of(file + "-wal"))
        && !texts(file, "SELECT name FROM sqlite_schema WHERE name = ?", table).isEmpty();
  }

  /** The first column of each row. */
  static List<String> texts(Path file, String query, String... parameters) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setBusyTimeout(PATIENCE_MILLIS);
    try (Connection connection = config.createConnection("jdbc:sqlite:" + file);
        PreparedStatement statement = connection.prepareStatement(query)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setString(i + 1, parameters[i]);
      }
      List<String> texts = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          texts.add(rows.getString(1));
        }
      }
      return texts;
    } catch (SQLException e) {
      throw new IllegalStateException(file + ": " + e.getMessage(), e);
    }
  }
}
