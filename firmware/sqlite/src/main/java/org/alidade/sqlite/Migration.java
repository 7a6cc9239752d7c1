package org.alidade.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.sqlite.Database.Access;
import org.tinylog.Logger;

/** Brings a store of any earlier format up to the present one. Safe to kill at any moment. */
public final class Migration {
  /** Where a store keeps its format's version, and how it refuses. */
  public interface Format {
    /** The version that the file has. */
    long version(Database database);

    /** Writes the version, within the open transaction. */
    void setVersion(Database database, int version);

    /** The refusal of a file that a later release made. */
    RuntimeException newer(Path file, long found, int known);

    /** The store's exception for a finished message. */
    RuntimeException refusal(String message, IOException cause);
  }

  private final Format format;
  private final List<Consumer<Database>> steps;

  /** The first step leads from version 1 to 2, the next from 2 to 3, and so on. None commits. */
  public Migration(Format format, List<Consumer<Database>> steps) {
    this.format = format;
    this.steps = List.copyOf(steps);
  }

  /** The present version, which a new file gets. */
  public int version() {
    return steps.size() + 1;
  }

  /** Refuses a file of a newer format. */
  public void requireKnown(Database database) {
    versionOf(database);
  }

  /** Whether the file is older than the present format. A newer one is refused. */
  public boolean isDue(Database database) {
    return versionOf(database) < version();
  }

  /**
   * Sets a copy of an older file aside, then takes all steps in one transaction. The caller holds
   * the store's {@link ProcessLock}. If this throws, the store is as it was.
   */
  public void apply(Database database) {
    apply(database, new StoreCopy());
  }

  void apply(Database database, StoreCopy copier) {
    if (!isDue(database)) {
      return;
    }
    int from = versionOf(database);
    database.atomically(
        () -> {
          // Within the transaction, so that nobody writes between the copy and the steps. SQLite
          // does not copy from a connection that is writing.
          try (Database old = new Database(database.file(), Access.READ, database.options())) {
            Path copy = copier.setAside(old, from);
            Logger.info(
                "Upgrading {} to format {}; the old one is kept as {}",
                old.file(),
                version(),
                copy);
          } catch (IOException e) {
            throw noCopy(database, "beside it", e);
          }
          takeSteps(database, from);
        });
  }

  /**
   * For a reader, which must not change the user's file. Gives {@code source} itself if that is up
   * to date. Otherwise closes it, and gives a migrated temporary copy that closing deletes.
   */
  public Database forReading(Database source) {
    if (!isDue(source)) {
      return source;
    }
    try (source) {
      Path copy = Files.createTempFile("alidade-migrated-", ".sqlite");
      try {
        new StoreCopy().write(source, copy);
        try (Database writer = new Database(copy, Access.WRITE, source.options())) {
          writer.atomically(() -> takeSteps(writer, versionOf(writer)));
        }
        return new Database(copy, Access.IMMUTABLE, source.options())
            .afterClose(() -> StoreCopy.discard(copy));
      } catch (IOException | RuntimeException e) {
        StoreCopy.discard(copy);
        throw e;
      }
    } catch (IOException e) {
      throw noCopy(source, "in the temporary folder", e);
    }
  }

  private int versionOf(Database database) {
    long found = format.version(database);
    if (found > version()) {
      throw format.newer(database.file(), found, version());
    }
    return (int) Math.max(1, found);
  }

  private void takeSteps(Database database, int from) {
    // The savepoint keeps a step from committing.
    database.savepoint(
        () -> steps.subList(from - 1, steps.size()).forEach(step -> step.accept(database)));
    format.setVersion(database, version());
  }

  private RuntimeException noCopy(Database database, String where, IOException e) {
    return format.refusal(
        "%s: its format is older, and upgrading needs a copy %s, which cannot be made (%s). It is unchanged. Check the free space and the permissions"
            .formatted(database.file(), where, e.getMessage()),
        e);
  }
}
